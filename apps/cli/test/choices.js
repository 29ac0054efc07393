import { queueOf, tickets } from "../../../packages/trainer/test/choices.js";

export const csvOf = (rows) =>
  ["text,queue", ...rows.map(({ input, target }) => `${input.text},${target.queue}`)].join("\n");

/** Tickets of which a classifier can answer most. */
export const MIXED = {
  "tickets.csv": csvOf(tickets(600, { hard: 0.3 })),
  "new.csv": csvOf(tickets(30, { hard: 0.3, name: "n" })),
};

/** A simulated model that knows every queue. */
export const knowingReply = ({ messages }) => JSON.stringify({ queue: queueOf(messages.at(-1).content) });

export const TASK = ["tickets.csv", "--target", "queue"];
export const MODELS = ["--model", "openai:gpt-4.1", "--model", "openai:gpt-4.1-mini"];
