// Scores and intervals for objectives that are a mean over labels, such as macro-F1. docs/optimizing.md explains the method.
import { createRandom, type Random } from "@kit/core";
import { type Interval, mean, quantile, sum } from "./intervals.js";

/** For one label: the rows that have it, those that were given it, and those that both have and were given it. */
export interface LabelCounts {
  wanted: number;
  given: number;
  right: number;
}

/** A row, as label numbers. `before` is missing when one program is scored alone. */
interface LabelRow {
  wanted: number;
  before?: number;
  after: number;
}

export interface LabelTable {
  rows: readonly LabelRow[];
  /** The labels that are scored have the numbers below this. Any other label, and no answer, has this number. */
  labels: number;
  /** The score of one label. */
  scoreLabel(counts: LabelCounts): number;
}

/** Rows that are alike, which can be weighted together. */
type Cell = LabelRow & { weight: number };

const DRAWS = 2000;
/** The weight of the imagined row. With 1, the interval of one label's recall would be Clopper and Pearson's. */
const IMAGINED_WEIGHT = 0.75;
/** With fewer labels than this, weighting them would mistake their real differences for noise. */
const MANY_LABELS = 5;

function cellsOf(rows: readonly LabelRow[]): Cell[] {
  const cells = new Map<string, Cell>();
  for (const row of rows) {
    const key = `${row.wanted} ${row.before} ${row.after}`;
    cells.set(key, { ...row, weight: (cells.get(key)?.weight ?? 0) + 1 });
  }
  // Sorted, so that the order of the rows has no effect on the draws.
  return [...cells].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, cell]) => cell);
}

/** For each label in turn, the weight of the rows at these offsets. One flat array is far quicker to fill than objects. */
const [WANTED, GIVEN_BEFORE, RIGHT_BEFORE, GIVEN_AFTER, RIGHT_AFTER, WIDTH] = [0, 1, 2, 3, 4, 5];
type Totals = Float64Array;

function addRow(totals: Totals, { wanted, before, after }: LabelRow, weight: number): Totals {
  (totals[wanted * WIDTH + WANTED] as number) += weight;
  (totals[after * WIDTH + GIVEN_AFTER] as number) += weight;
  if (after === wanted) (totals[wanted * WIDTH + RIGHT_AFTER] as number) += weight;
  if (before !== undefined) (totals[before * WIDTH + GIVEN_BEFORE] as number) += weight;
  if (before === wanted) (totals[wanted * WIDTH + RIGHT_BEFORE] as number) += weight;
  return totals;
}

function totalsOf(cells: readonly Cell[], { labels }: LabelTable): Totals {
  const totals = new Float64Array((labels + 1) * WIDTH);
  for (const cell of cells) addRow(totals, cell, cell.weight);
  return totals;
}

/** The mean over the labels of the score `after`, less the score `before` if there is one. */
function statistic(totals: Totals, { rows, labels, scoreLabel }: LabelTable, labelWeights?: readonly number[]): number {
  if (labels === 0) return 0;
  const at = (label: number, offset: number) => totals[label * WIDTH + offset] as number;
  const score = (label: number, given: number, right: number) =>
    scoreLabel({ wanted: at(label, WANTED), given: at(label, given), right: at(label, right) });
  let total = 0;
  for (let label = 0; label < labels; label++) {
    const before = rows[0]?.before === undefined ? 0 : score(label, GIVEN_BEFORE, RIGHT_BEFORE);
    total += (score(label, GIVEN_AFTER, RIGHT_AFTER) - before) * (labelWeights?.[label] ?? 1);
  }
  return total / (labelWeights ? sum(labelWeights) : labels);
}

/** A draw from the gamma distribution (Marsaglia and Tsang, 2000). It is the sum of `shape` exponential weights. */
function drawGamma(shape: number, random: Random): number {
  if (shape < 1) return drawGamma(shape + 1, random) * (1 - random.next()) ** (1 / shape);
  const base = shape - 1 / 3;
  for (;;) {
    const normal = Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
    const cube = (1 + normal / Math.sqrt(9 * base)) ** 3;
    const bound = normal ** 2 / 2 + base * (1 - cube + Math.log(cube));
    if (cube > 0 && Math.log(1 - random.next()) < bound) return base * cube;
  }
}

/** Of the rows on which only one side is right, the one that would move the statistic furthest in this direction. */
function strongestRow(cells: readonly Cell[], table: LabelTable, direction: 1 | -1): Cell {
  const { labels } = table;
  const paired = cells[0]?.before !== undefined;
  const present = [...new Set(cells.map(({ wanted }) => wanted))];
  const rows = [...new Set([...present, 0])].map((wanted): Cell => {
    const wrong = present[(present.indexOf(wanted) + 1) % present.length] ?? labels;
    const mistake = wrong === wanted ? labels : wrong;
    const [before, after] = direction > 0 ? [mistake, wanted] : [wanted, mistake];
    return { wanted, before: paired ? before : undefined, after, weight: 1 };
  });
  const totals = totalsOf(cells, table);
  const effects = rows.map((row) => direction * statistic(addRow(totals.slice(), row, 1), table));
  return rows[effects.indexOf(Math.max(...effects))] as Cell;
}

/** Weights whose variance is what reweighting a label's few rows leaves out, which is 2 / (rows + 1). */
function drawLabelWeights(sizes: readonly number[], random: Random): number[] | undefined {
  if (sizes.length < MANY_LABELS) return undefined;
  return sizes.map((rows) => drawGamma((rows + 1) / 2, random) / ((rows + 1) / 2));
}

export const labelScore = (table: LabelTable) => statistic(totalsOf(cellsOf(table.rows), table), table);

/**
 * A Bayesian bootstrap: each draw gives the rows random weights, so that no label ever drops out. Five rare rows that all
 * pass must not look like certainty, so each end of the interval also allows for one imagined row that speaks against it.
 */
export function labelInterval(table: LabelTable, confidence: number): Interval {
  const cells = cellsOf(table.rows);
  const totals = totalsOf(cells, table);
  const sizes = Array.from({ length: table.labels }, (_size, label) => totals[label * WIDTH + WANTED] as number);
  const random = createRandom("bootstrap");
  const worst = strongestRow(cells, table, -1);
  const best = strongestRow(cells, table, 1);

  const [weighted, withImagined] = [totals.slice(), totals.slice()];
  const draws = Array.from({ length: DRAWS }, () => {
    weighted.fill(0);
    for (const cell of cells) addRow(weighted, cell, drawGamma(cell.weight, random));
    const labelWeights = drawLabelWeights(sizes, random);
    const weight = drawGamma(IMAGINED_WEIGHT, random);
    function imagining(row: Cell) {
      withImagined.set(weighted);
      return statistic(addRow(withImagined, row, weight), table, labelWeights);
    }
    return { plain: statistic(weighted, table, labelWeights), low: imagining(worst), high: imagining(best) };
  });

  // The F1 of a label with few rows is biased. The draws have that bias twice: from the rows, and again from the weights.
  const observed = statistic(totals, table);
  const correction = 2 * (observed - mean(draws.map(({ plain }) => plain)));
  const low =
    quantile(
      draws.map((draw) => draw.low),
      (1 - confidence) / 2,
    ) + Math.min(0, correction);
  const high =
    quantile(
      draws.map((draw) => draw.high),
      (1 + confidence) / 2,
    ) + Math.max(0, correction);
  const lowest = cells[0]?.before === undefined ? 0 : -1;
  return { low: Math.max(lowest, Math.min(low, observed)), high: Math.min(1, Math.max(high, observed)) };
}
