// A simulated task of many independent rules. No real model is involved.
import { generator } from "@kit/autograd";
import { createRandom } from "@kit/core";
import { ModelError, textOf } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { z } from "zod";
import { exactMatch } from "../src/index.js";

const TEAMS = ["red", "green", "blue", "black", "white", "grey"];
export const RULE_COUNT = 60;

const teamOf = (topic) => TEAMS[Math.floor(createRandom(`team ${topic}`).next() * TEAMS.length)];
export const ruleFor = (topic) => `topic${topic} goes to ${teamOf(topic)}.`;
export const rulesIn = (text) =>
  Array.from({ length: RULE_COUNT }, (_, topic) => topic).filter((topic) => text.includes(ruleFor(topic)));
export const wholeText = ({ messages }) => messages.map(textOf).join("\n");

const rowsOf = (count, word) =>
  Array.from({ length: count }, (_, index) => ({
    input: { text: `${word}${index} on topic${index % RULE_COUNT}` },
    target: { team: teamOf(index % RULE_COUNT) },
  }));

/** A reply with tokens in proportion to the text, or the error of a model whose context holds only `longest` characters. */
function replyTo(request, text, longest = Number.POSITIVE_INFINITY) {
  if (wholeText(request).length > longest) throw new ModelError("prompt_too_long", "The prompt is too long.");
  return {
    text,
    usage: { inputTokens: Math.ceil(wholeText(request).length / 4), outputTokens: Math.ceil(text.length / 4) },
  };
}

/** Right when `knows(topic, request)`, which by default is when the prompt states the rule, but for a share of `slips`. */
export function router({
  knows = (topic, request) => wholeText(request).includes(ruleFor(topic)),
  slips = 0,
  longest,
  ...facts
} = {}) {
  function reply(request) {
    const input = /\w+ on topic(\d+)(?![\s\S]* on topic)/.exec(textOf(request.messages.at(-1)));
    const isRight = knows(Number(input[1]), request) && createRandom(input[0]).next() >= slips;
    const answer = {
      team: isRight ? teamOf(Number(input[1])) : TEAMS.find((team) => team !== teamOf(Number(input[1]))),
    };
    const asksReasoning = request.schema?.properties.reasoning;
    return replyTo(request, JSON.stringify(asksReasoning ? { reasoning: "It follows.", answer } : answer), longest);
  }
  return scriptedModel(reply, { id: "router", price: { input: 0.4, output: 1.6 }, ...facts });
}

/** Writes the rule for each row that a request shows, as a whole guide or as an edit. `learns` leaves some out of a guide. */
export function ruleWriter({ learns = () => true, longest } = {}) {
  function reply(request) {
    const text = wholeText(request);
    const shown = [...new Set([...text.matchAll(/<input>\w+ on topic(\d+)/g)].map(([, topic]) => Number(topic)))];
    const current = /<current_text[^>]*>\n(.*?)\n<\/current_text>/s.exec(text)[1];
    const fresh = shown.filter((topic) => !current.includes(ruleFor(topic)));
    const proposed = text.includes("<failures")
      ? `<add>${fresh.map(ruleFor).join("\n")}</add>`
      : [current, ...fresh.filter(learns).map(ruleFor)].join("\n");
    return replyTo(request, `<proposed_variable>${proposed}</proposed_variable>`, longest);
  }
  return scriptedModel(reply, { id: "writer", price: { input: 1.25, output: 10 } });
}

export const routerOn = (model, options) =>
  generator({
    model,
    instructions: "Route it.",
    input: z.object({ text: z.string() }),
    output: z.object({ team: z.enum(TEAMS) }),
    ...options,
  });

/** 240 training, 100 validation and 60 test rows. */
export const houseRules = (options) => ({
  data: rowsOf(240, "train"),
  val: rowsOf(100, "val"),
  test: rowsOf(60, "test"),
  metric: exactMatch("team"),
  optimizerModel: ruleWriter(),
  ...options,
});
