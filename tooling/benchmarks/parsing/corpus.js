import { readFileSync } from "node:fs";
import { WRITTEN } from "./written-replies.js";

// Every reply that SmolLM2-135M-Instruct (Q4_1) gave to these prompts, at temperature 0, with no schema and at most 40
// tokens. A model-labelled `value` is what the reply says, true or not; a reply that stopped for length has none.
const real = JSON.parse(readFileSync(new URL("fixtures/real-replies.json", import.meta.url), "utf8"));

/** `{ source, kind, schema, text, finishReason, value }`, where `value` is missing if the reply has no answer. */
export const CORPUS = [
  ...Object.entries(WRITTEN).flatMap(([kind, replies]) =>
    replies.map(([schema, text, value]) => ({
      source: "model-written",
      kind,
      schema,
      text,
      finishReason: "stop",
      value,
    })),
  ),
  ...real.map((reply) => ({ source: "SmolLM2-135M-Instruct", kind: "real", ...reply })),
];
