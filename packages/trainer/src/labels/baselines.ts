import { stableStringify } from "@kit/core/internal";
import type { Example } from "../data/example.js";
import { groupBy } from "../data/stratified-order.js";

/** What a simple method scores on the test rows, by the run's objective. */
export interface Baseline {
  /** `majority` always gives the training rows' commonest answer, and `classifier` was fitted on those rows. */
  name: "majority" | "classifier";
  score: number;
}

/** A classifier that is no further behind than this is called about as good. */
const NEAR = 0.02;

export function commonestTarget(examples: readonly Example[]): unknown {
  const groups = groupBy([...examples], ({ target }) =>
    stableStringify(Array.isArray(target) ? target.toSorted() : target),
  );
  return groups.sort((a, b) => b.length - a.length)[0]?.[0]?.target;
}

const percent = (score: number) => `${(score * 100).toFixed(1)}%`;

interface Scores {
  baselines?: readonly Baseline[];
  test: { after: number };
  choices?: readonly { kind: string; test: number }[];
}

/** A result's baselines in a sentence, and in a second one if the classifier is as good as the model. */
export function describeBaselines({ baselines = [], test, choices }: Scores): string[] {
  if (baselines.length === 0) return [];
  const methods = { majority: "always giving the commonest answer", classifier: "a classifier with no language model" };
  const scores = baselines.map(({ name, score }) => `${methods[name]} scores ${percent(score)}`);
  const sentence = `On the same test rows, ${scores.join(", and ")}.`;

  const models = choices ? choices.flatMap(({ kind, test }) => (kind === "model" ? test : [])) : [test.after];
  const classifier = baselines.find(({ name }) => name === "classifier")?.score;
  if (classifier === undefined || models.length === 0) return [sentence];
  const gap = Math.max(...models) - classifier;
  if (gap > NEAR + 1e-9) return [sentence];
  const model = models.length > 1 ? "the best model" : "the model";
  const verdict = gap > 1e-9 ? `about as good as ${model}` : `as good as ${model}${gap < -1e-9 ? ", or better," : ""}`;
  return [sentence, `The classifier is ${verdict} on these rows, so you may not need a language model.`];
}
