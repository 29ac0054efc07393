import { isRecord } from "@kit/core/internal";
import type { Trainable } from "../programs/program.js";

/** What `optimize` notes on the values that it chose. It is saved with the program. Plain JSON. */
export interface TrainingRecord {
  /** What the values were chosen for, such as `{ name: "macro-f1", settings: { field: "queue" } }`. */
  objective: { name: string; settings?: unknown };
  /** The scores of the starting program and of these values, on so many validation rows. */
  validation?: { before: number; after: number; rows: number };
  /** Hashes of the inputs of the rows that the values were learned from, in any run. They can't test the program. */
  trainedOn: readonly string[];
  /** The same for the rows on which the values were picked. They may pick again, and can't test the program either. */
  validatedOn: readonly string[];
}

/** How a program's values came about, if `optimize` chose any of them. Its parts may have been trained apart. */
export function trainingOf({ parameters }: Trainable): TrainingRecord | undefined {
  const records = [...new Set(Object.values(parameters).flatMap(({ training }) => training ?? []))];
  if (records.length <= 1) return records[0];
  const union = (list: "trainedOn" | "validatedOn") => [...new Set(records.flatMap((record) => record[list]))].sort();
  return {
    objective: (records[0] as TrainingRecord).objective,
    trainedOn: union("trainedOn"),
    validatedOn: union("validatedOn"),
  };
}

export function isTrainingRecord(value: unknown): value is TrainingRecord {
  if (!isRecord(value) || !isRecord(value.objective) || typeof value.objective.name !== "string") return false;
  return Array.isArray(value.trainedOn) && Array.isArray(value.validatedOn);
}
