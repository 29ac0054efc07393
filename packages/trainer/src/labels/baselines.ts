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
const ROUNDING = 1e-9;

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
  choices?: readonly { kind: string; test: number; dropped?: string }[];
}

const METHODS = { majority: "always giving the commonest answer", classifier: "a classifier with no language model" };

/** A result's baselines in a sentence, and in further ones if the classifier is as good as the model. */
export function describeBaselines({ baselines = [], test, choices }: Scores): string[] {
  const models = choices?.filter(({ kind }) => kind === "model") ?? [{ test: test.after, dropped: undefined }];
  // Without a model, the classifier's score is the result itself.
  const shown = baselines.filter(({ name }) => name === "majority" || models.length > 0);
  if (shown.length === 0) return [];
  const scores = shown.map(({ name, score }) => `${METHODS[name]} scores ${percent(score)}`);
  const sentence = `On the same test rows, ${scores.join(", and ")}.`;

  const classifier = shown.find(({ name }) => name === "classifier")?.score;
  if (classifier === undefined) return [sentence];
  const gap = Math.max(...models.map((model) => model.test)) - classifier;
  // A model that is weak alone is still of use if its cascade beats the classifier.
  const cascadeGaps = choices?.flatMap((choice) => (choice.kind === "cascade" ? choice.test - classifier : [])) ?? [];
  if (Math.max(gap, ...cascadeGaps) > NEAR + ROUNDING) return [sentence];
  const model = models.length > 1 ? "the best model" : "the model";
  const verdict =
    gap > ROUNDING ? `about as good as ${model}` : `as good as ${model}${gap < -ROUNDING ? ", or better," : ""}`;
  return [
    sentence,
    `The classifier is ${verdict} on these rows, so you may not need a language model.`,
    ...(models.every(({ dropped }) => dropped)
      ? ["No model got a whole search, so one might do a little better."]
      : []),
  ];
}
