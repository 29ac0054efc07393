// A simulated task for tests. No real model is involved: the replies follow rules that the tests can reason about.
import { generator } from "@kit/autograd";
import { textOf } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { z } from "zod";
import { exactMatch } from "../src/index.js";

const QUEUES = { refund: "billing", crash: "bug", login: "account" };
const TOPICS = Object.keys(QUEUES);
const usage = { inputTokens: 100, outputTokens: 10 };

export const RULES = "A refund is billing. A crash is bug. A login is account.";

export const tickets = (count, word = "ticket") =>
  Array.from({ length: count }, (_, index) => ({
    input: { text: `${TOPICS[index % 3]} ${word}${index}` },
    target: { queue: QUEUES[TOPICS[index % 3]] },
  }));

/** Right when the instructions state the topic's rule or, if it `learnsFromDemos`, when the last demo has the topic. */
export function taskReply({ messages }, { learnsFromDemos = false } = {}) {
  const [topic] = messages.at(-1).content.split(" ");
  const told = messages[0].content.includes(`A ${topic} is`);
  const shown = learnsFromDemos && messages.at(-3)?.content.startsWith(topic);
  return { text: JSON.stringify({ queue: told || shown ? QUEUES[topic] : "billing" }), usage };
}

export const proposal = (text) =>
  `<reasoning>Rules are missing.</reasoning><method>add rules</method><proposed_variable>${text}</proposed_variable>`;

export const isRewrite = ({ messages }) => textOf(messages.at(-1)).includes("<proposed_variable>");

/** Criticises, and proposes whatever `propose` gives. */
export const optimizerFor = (propose, facts) =>
  scriptedModel((request) => ({ text: isRewrite(request) ? propose(request) : "State the rule.", usage }), {
    id: "optimizer",
    ...facts,
  });

export const triageOn = (model, embeddingModel) =>
  generator({
    model,
    embeddingModel,
    instructions: "Route the ticket.",
    input: z.object({ text: z.string() }),
    output: z.object({ queue: z.enum(["billing", "bug", "account"]) }),
  });

/** Options for a run in which only a rewrite helps. */
export const task = (options) => ({
  data: tickets(120),
  metric: exactMatch("queue"),
  optimizerModel: optimizerFor(() => proposal(RULES), { price: { input: 10, output: 10 } }),
  ...options,
});

/** The same, for the search by textual gradients: a few demos, and then rewrites with a critic. */
export const gradientTask = (options) => task({ strategy: "pareto", ...options });
