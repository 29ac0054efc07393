// Each label gets a linear support vector machine of its own, with the squared hinge loss. It is fitted by coordinate
// descent on the dual problem: each row has a multiplier, and the weights are the rows' vectors summed by those.
import type { LabelledField } from "../examples/targets.js";
import type { Matrix, TrainingSet } from "./training-set.js";

/** The usual C: how much an error on a training row costs, against large weights. */
const ERROR_COST = 2;
const RIDGE = 1 / (2 * ERROR_COST);
/** The fit ends when no row's margin is further than this from where its multiplier says it should be. */
const TOLERANCE = 0.3;
/** A row this far beyond the margin is skipped until the next round. Most rows are, which is why the fit is quick. */
const SAFE_DISTANCE = 0.1;
const MOST_ROUNDS = 2;
const MOST_PASSES = 10;
const ROWS_BETWEEN_PAUSES = 4096;

/** The label's score for a row: about 1 or more when the row has the label, and about -1 or less when it hasn't. */
export function scoreOf({ starts, features, values }: Matrix, row: number, weights: Float32Array): number {
  let score = 0;
  for (let entry = starts[row] as number, end = starts[row + 1] as number; entry < end; entry++) {
    score += (values[entry] as number) * (weights[features[entry] as number] as number);
  }
  return score;
}

function addRow({ starts, features, values }: Matrix, row: number, times: number, weights: Float32Array): void {
  for (let entry = starts[row] as number, end = starts[row + 1] as number; entry < end; entry++) {
    const feature = features[entry] as number;
    weights[feature] = (weights[feature] as number) + times * (values[entry] as number);
  }
}

/** Shuffles in place, with a generator that is much cheaper than `Random` and good enough to vary an order. */
function shuffle(rows: Int32Array, seed: number): void {
  let state = Math.floor(seed * 2 ** 32) | 0;
  for (let last = rows.length - 1; last > 0; last--) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    const other = Math.floor(((state >>> 0) / 2 ** 32) * (last + 1));
    const row = rows[last] as number;
    rows[last] = rows[other] as number;
    rows[other] = row;
  }
}

interface Fit {
  matrix: Matrix;
  /** 1 for a row that has the label, and otherwise -1. */
  signs: Int8Array;
  multipliers: Float32Array;
  weights: Float32Array;
  /** The rows that the next pass visits are the first `kept` of these. */
  order: Int32Array;
  kept: number;
  /** How far the worst row of this pass was from its optimum. */
  worst: number;
}

/** Gives each of the rows its best multiplier in turn, and keeps those that may still matter. */
function improve(fit: Fit, rows: Int32Array): void {
  const { matrix, signs, multipliers, weights, order } = fit;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index] as number;
    const sign = signs[row] as number;
    const multiplier = multipliers[row] as number;
    const slope = sign * scoreOf(matrix, row, weights) - 1 + RIDGE * multiplier;
    if (multiplier > 0 || slope < SAFE_DISTANCE) order[fit.kept++] = row;
    if (multiplier === 0 && slope >= 0) continue;
    fit.worst = Math.max(fit.worst, Math.abs(slope));
    const next = Math.max(0, multiplier - slope / ((matrix.squares[row] as number) + RIDGE));
    multipliers[row] = next;
    addRow(matrix, row, sign * (next - multiplier), weights);
  }
}

/** The weights that tell the rows with one of a field's labels from the others. Only the given rows are learned from. */
export async function fitLabel(
  { matrix, random, pause }: TrainingSet,
  field: LabelledField,
  label: number,
  rows: readonly number[],
): Promise<Float32Array> {
  const signs = new Int8Array(field.rows.length);
  for (const row of rows) signs[row] = field.rows[row]?.includes(label) ? 1 : -1;
  const fit: Fit = {
    matrix,
    signs,
    multipliers: new Float32Array(signs.length),
    weights: new Float32Array(matrix.width),
    order: new Int32Array(rows.length),
    kept: 0,
    worst: 0,
  };
  const orders = random.fork(`label ${label}`);

  // A round starts with a pass over all rows, and goes on with those near the margin until they have settled.
  for (let round = 0; round < MOST_ROUNDS; round++) {
    fit.order.set(rows);
    fit.kept = rows.length;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const visited = fit.order.subarray(0, fit.kept);
      shuffle(visited, orders.next());
      fit.kept = 0;
      fit.worst = 0;
      for (let start = 0; start < visited.length; start += ROWS_BETWEEN_PAUSES) {
        improve(fit, visited.subarray(start, start + ROWS_BETWEEN_PAUSES));
        if (pause.due()) await pause.take();
      }
      if (fit.worst > TOLERANCE) continue;
      if (pass === 0) return fit.weights;
      break;
    }
  }
  return fit.weights;
}
