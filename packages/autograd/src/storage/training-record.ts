import { isRecord } from "@kit/core/internal";
import type { Trainable } from "../programs/program.js";

/** What `optimize` notes on the values that it chose. It is saved with the program. Plain JSON. */
export interface TrainingRecord {
  /** What the values were chosen for, such as `{ name: "macro-f1", settings: { field: "queue" } }`. */
  objective: { name: string; settings?: unknown };
}

/** How a program's values came about, if `optimize` chose any of them. */
export function trainingOf({ parameters }: Trainable): TrainingRecord | undefined {
  return Object.values(parameters).find(({ training }) => training)?.training;
}

export function isTrainingRecord(value: unknown): value is TrainingRecord {
  return isRecord(value) && isRecord(value.objective) && typeof value.objective.name === "string";
}
