// A simulated task on which a classifier is right and sure for most rows, and can only guess at the rest.
import { generator } from "@kit/autograd";
import { createRandom } from "@kit/core";
import { textOf } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { z } from "zod";
import { exactMatch } from "../src/index.js";

export const QUEUES = ["account", "billing", "bug"];
const WORDS = { account: ["password", "login"], billing: ["invoice", "refund"], bug: ["crash", "freeze"] };
const FILLERS = "please today again team quickly thanks hello yesterday still help about this".split(" ");

/** A ticket's true queue. One without a telling word has a queue that only a simulated model knows. */
export const queueOf = (text) =>
  QUEUES.find((queue) => WORDS[queue].some((word) => text.includes(word))) ?? createRandom(text).pick(QUEUES);

/** A share of the tickets, `hard`, have no telling word. */
export function tickets(count, { hard = 0, name = "t" } = {}) {
  const random = createRandom(name);
  return Array.from({ length: count }, (_, index) => {
    const word = random.next() < hard ? "something" : random.pick(WORDS[QUEUES[index % 3]]);
    const text = `${word} ${random.shuffle(FILLERS).slice(0, 3).join(" ")} ${name}${index}`;
    return { input: { text }, target: { queue: queueOf(text) } };
  });
}

export const otherQueue = (queue) => QUEUES[(QUEUES.indexOf(queue) + 1) % 3];

/** A simulated model that is right on a share of the rows, whatever its prompt. `dollars` is for a million tokens. */
export function solver(id, { right = 1, dollars, ...facts } = {}) {
  function reply({ messages, schema }) {
    const text = /\w+ \w+ \w+ \w+ [a-z]+\d+/.exec(textOf(messages.at(-1)))?.[0];
    const usage = { inputTokens: Math.ceil(messages.map(textOf).join("").length / 4), outputTokens: 5 };
    if (!schema || !text) return { text: "<proposed_variable>Route the ticket well.</proposed_variable>", usage };
    const answer = { queue: createRandom(`${id} ${text}`).next() < right ? queueOf(text) : otherQueue(queueOf(text)) };
    return { text: JSON.stringify(schema.properties.reasoning ? { reasoning: "So.", answer } : answer), usage };
  }
  const price = dollars === undefined ? undefined : { input: dollars, output: dollars };
  return scriptedModel(reply, { id, price, ...facts });
}

export const triageOn = (model) =>
  generator({
    model,
    instructions: "Route the ticket.",
    input: z.object({ text: z.string() }),
    output: z.object({ queue: z.enum(QUEUES) }),
  });

/** 400 training, 60 validation and 60 test rows. */
export const ticketTask = ({ hard = 0.3, ...options } = {}) => ({
  data: tickets(400, { hard }),
  val: tickets(60, { hard, name: "v" }),
  test: tickets(60, { hard, name: "x" }),
  metric: exactMatch("queue"),
  ...options,
});

/** Everything that a scripted model was sent, as one text. */
export const sentTo = (model) => JSON.stringify(model.requests.map(({ messages }) => messages));
