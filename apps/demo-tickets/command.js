import { fileURLToPath } from "node:url";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

export const RECORDING = here("recording/journal.jsonl");

/** The models of the recording. Their paths are relative, so that the journal is the same on every machine. */
export const MODEL_FOLDER = "flan-t5-base";
export const RECORDED_MODELS = ["--model", `transformers:./${MODEL_FOLDER}`, "--optimizer-model", "manual:requests"];

/** The one command behind the replay, the recording and a live run. */
export const optimizeTickets = (out) => [
  ...["optimize", here("tickets.csv"), "--target", "queue"],
  ...["--prompt", "Route the support ticket.", "--out", out],
  // Some tickets are hard on purpose, and the check of labels would take one of them for a mistake.
  "--no-doubtful-labels",
];
