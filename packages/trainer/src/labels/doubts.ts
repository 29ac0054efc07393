import { doubtfulLabels, outOfFoldPredictions } from "@kit/classifier/internal";
import { isRecord } from "@kit/core/internal";
import type { Example, Row } from "../data/example.js";
import type { RowResult } from "../evaluation/run-row.js";
import { breakdownOf } from "../scoring/breakdown.js";
import { loneValues } from "../scoring/task-kind.js";
import type { LabelTask } from "./label-task.js";

/** A label that is probably wrong. */
export interface DoubtfulLabel {
  /** The hash of the row's input. */
  id: string;
  input: unknown;
  split: "train" | "val";
  /** Null when the target is no object. */
  field: string | null;
  /** The row's label or list of labels, and the likelier one. */
  given: unknown;
  suggested: unknown;
  /** The estimated chance that the suggested label is the true one. */
  confidence: number;
  /** Whether the row was kept from the optimisers and the demos. */
  hidden: boolean;
}

interface FitOptions {
  seed: number;
  signal?: AbortSignal;
}

/** Each check fits five classifiers, so it reads no more training rows than this. */
const MOST_ROWS = 5000;
/** A true exception to a rule also looks wrong to a classifier, so a row is hidden only on far more evidence than lists it. */
const HIDING_CONFIDENCE = 0.95;
/** A classifier that gets a smaller share of the rows right has not learned the task's rules, however sure it is of one row. */
const STRONG_CLASSIFIER = 0.75;
/** With fewer rows than this, a classifier knows too little of a label to say that a row lacks it. */
const FEWEST_OF_LABEL = 5;

const fieldIn = (target: unknown, field: string | null) =>
  field !== null && isRecord(target) ? target[field] : target;

async function shareRight(examples: readonly Example[], options: FitOptions): Promise<number> {
  const predictions = await outOfFoldPredictions(examples, options);
  const answers = examples.map(({ target }, index) => ({ target, output: predictions[index]?.value }));
  return breakdownOf(answers, "fields")?.exactlyRight ?? 0;
}

/** The training rows' labels that are clearly wrong. Only training rows decide this, since it steers the search. */
export async function clearDoubts(
  task: LabelTask,
  train: readonly Row[],
  options: FitOptions,
): Promise<DoubtfulLabel[]> {
  const examples = train.slice(0, MOST_ROWS).map(task.exampleOf);
  const doubts = await doubtfulLabels(examples, { ...options, minConfidence: HIDING_CONFIDENCE });
  if (doubts.length === 0 || (await shareRight(examples, options)) < STRONG_CLASSIFIER) return [];
  const rowsWith = (label: unknown, field: string | null) =>
    examples.filter(({ target }) => [fieldIn(target, field)].flat().includes(label)).length;
  return doubts
    .filter(({ given, field }) => [given].flat().every((label) => rowsWith(label, field) >= FEWEST_OF_LABEL))
    .map(({ index, ...doubt }) => {
      const { id, input } = train[index] as Row;
      return { id, input, split: "train", ...doubt, hidden: true };
    });
}

/** A program's answer in the shape of the target, as a label may stand bare in one and in a field in the other. */
function opinionOf(target: unknown, output: unknown): unknown {
  if (output === undefined || isRecord(target) === isRecord(output)) return output;
  if (!isRecord(target)) return loneValues([{ target, output }])?.[0]?.output;
  return Object.fromEntries(Object.keys(target).map((name) => [name, output]));
}

/**
 * The labels of training and validation rows that are probably wrong. A program's `results` count as a second opinion on
 * validation rows alone. It may have had any training row as a demo, or a guide that was written from that row.
 */
export async function listDoubts(
  task: LabelTask,
  { train, val }: { train: readonly Row[]; val: readonly Row[] },
  results: ReadonlyMap<Row, RowResult> | undefined,
  options: FitOptions,
): Promise<DoubtfulLabel[]> {
  const rows = [...val, ...train.slice(0, MOST_ROWS)];
  const secondOpinions = rows.map((row, index) =>
    index < val.length ? opinionOf(row.target, results?.get(row)?.output) : undefined,
  );
  const doubts = await doubtfulLabels(rows.map(task.exampleOf), { ...options, secondOpinions });
  return doubts.map(({ index, ...doubt }) => {
    const { id, input } = rows[index] as Row;
    return { id, input, split: index < val.length ? "val" : "train", ...doubt, hidden: false };
  });
}
