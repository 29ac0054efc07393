import { fitLabel, scoreOf } from "./fit-label.js";
import type { TrainingSet } from "./training-set.js";

const FOLDS = 5;

/** The scores that rows got from classifiers that were fitted without them. */
export interface HeldOutScores {
  /** In the order of the examples. */
  rows: number[];
  /** For each target field, each of those rows' score for each label, one row after another. */
  scores: Float32Array[];
}

/** Each row's fold. Every label is spread evenly, and rows with the same input share a fold so that none teaches its copy. */
function assignFolds({ ids, targets, random }: TrainingSet): number[] {
  const labelOf = (row: number) => targets[0]?.rows[row]?.[0] ?? -1;
  const shuffled = random.fork("folds").shuffle([...ids.keys()]);
  const folds = new Map<string | undefined, number>();
  for (const row of shuffled.sort((a, b) => labelOf(a) - labelOf(b))) {
    if (!folds.has(ids[row])) folds.set(ids[row], folds.size % FOLDS);
  }
  return ids.map((id) => folds.get(id) as number);
}

/** Cross-validates, with only as many of the folds as it takes to score `enoughRows`. */
export async function heldOutScores(set: TrainingSet, enoughRows = Number.POSITIVE_INFINITY): Promise<HeldOutScores> {
  const folds = assignFolds(set);
  const all = [...folds.keys()];
  const foldCount = Math.min(FOLDS, Math.ceil((FOLDS * enoughRows) / all.length));
  const rows = all.filter((row) => (folds[row] as number) < foldCount);
  const scores = [];
  for (const field of set.targets) {
    const size = field.labels.length;
    const fieldScores = new Float32Array(rows.length * size);
    for (let fold = 0; fold < foldCount; fold++) {
      const others = all.filter((row) => folds[row] !== fold);
      const places = [...rows.keys()].filter((place) => folds[rows[place] as number] === fold);
      for (let label = 0; label < size; label++) {
        const weights = await fitLabel(set, field, label, others);
        for (const place of places) {
          fieldScores[place * size + label] = scoreOf(set.matrix, rows[place] as number, weights);
        }
      }
    }
    scores.push(fieldScores);
  }
  return { rows, scores };
}
