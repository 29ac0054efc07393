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

function countLabels(cells: readonly Cell[], side: "before" | "after", labels: number): LabelCounts[] {
  const counts = Array.from({ length: labels + 1 }, () => ({ wanted: 0, given: 0, right: 0 }));
  for (const { wanted, weight, [side]: given = labels } of cells) {
    const own = counts[wanted] as LabelCounts;
    own.wanted += weight;
    if (given === wanted) own.right += weight;
    (counts[given] as LabelCounts).given += weight;
  }
  return counts.slice(0, labels);
}

/** The mean over the labels of the score `after`, less the score `before` if there is one. */
function statistic(
  cells: readonly Cell[],
  { labels, scoreLabel }: LabelTable,
  labelWeights?: readonly number[],
): number {
  if (labels === 0) return 0;
  const before = cells[0]?.before === undefined ? [] : countLabels(cells, "before", labels).map(scoreLabel);
  const values = countLabels(cells, "after", labels).map((counts, label) => scoreLabel(counts) - (before[label] ?? 0));
  if (!labelWeights) return mean(values);
  return sum(values.map((value, label) => value * (labelWeights[label] as number))) / sum(labelWeights);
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
  const effects = rows.map((row) => direction * statistic([...cells, row], table));
  return rows[effects.indexOf(Math.max(...effects))] as Cell;
}

/** Weights whose variance is what reweighting a label's few rows leaves out, which is 2 / (rows + 1). */
function drawLabelWeights(counts: readonly LabelCounts[], random: Random): number[] | undefined {
  if (counts.length < MANY_LABELS) return undefined;
  return counts.map(({ wanted }) => drawGamma((wanted + 1) / 2, random) / ((wanted + 1) / 2));
}

export const labelScore = (table: LabelTable) => statistic(cellsOf(table.rows), table);

/**
 * A Bayesian bootstrap: each draw gives the rows random weights, so that no label ever drops out. Five rare rows that all
 * pass must not look like certainty, so each end of the interval also allows for one imagined row that speaks against it.
 */
export function labelInterval(table: LabelTable, confidence: number): Interval {
  const cells = cellsOf(table.rows);
  const counts = countLabels(cells, "after", table.labels);
  const random = createRandom("bootstrap");
  const worst = strongestRow(cells, table, -1);
  const best = strongestRow(cells, table, 1);

  const draws = Array.from({ length: DRAWS }, () => {
    const weighted = cells.map((cell) => ({ ...cell, weight: drawGamma(cell.weight, random) }));
    const labelWeights = drawLabelWeights(counts, random);
    const weight = drawGamma(IMAGINED_WEIGHT, random);
    return {
      plain: statistic(weighted, table, labelWeights),
      low: statistic([...weighted, { ...worst, weight }], table, labelWeights),
      high: statistic([...weighted, { ...best, weight }], table, labelWeights),
    };
  });

  // The F1 of a label with few rows is biased. The draws have that bias twice: from the rows, and again from the weights.
  const observed = statistic(cells, table);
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
