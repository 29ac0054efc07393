import { MARKUP, savedResult } from "./sample.js";

function choice(name, kind, test, usdPer1000, more) {
  const interval = { low: test - 0.05, high: Math.min(1, test + 0.03) };
  return {
    name,
    kind,
    folder: name.replace(/\W+/g, "-"),
    validation: test + 0.01,
    test,
    interval,
    usdPer1000,
    ...more,
  };
}

/** A made-up choice, with a model of unknown price, choices that lie close together, and a doubtful label. */
export const withChoices = () => ({
  ...JSON.parse(savedResult()),
  recommended: "cascade to openai:small",
  choices: [
    choice("openai:large?reasoningEffort=low&maxTokens=2000", "model", 0.96, 4.2),
    choice("openai:small", "model", 0.95, 0.21),
    choice("vllm:own", "model", 0.74, null, { dropped: "it is more than 10 points behind openai:small" }),
    choice("classifier", "classifier", 0.86, 0),
    choice("cascade to openai:large?reasoningEffort=low&maxTokens=2000", "cascade", 0.96, 2.9, {
      classifierShare: 0.3,
    }),
    choice("cascade to openai:small", "cascade", 0.95, 0.07, { classifierShare: 0.66 }),
  ],
  declinedCascades: [{ model: "vllm:own", reason: "it could lose more than 2 points" }],
  baselines: [
    { name: "majority", score: 0.33 },
    { name: "classifier", score: 0.86 },
  ],
  doubtfulLabels: [
    {
      id: "a",
      input: { text: MARKUP },
      split: "train",
      field: "queue",
      given: "bug",
      suggested: "billing",
      confidence: 0.98,
      hidden: true,
    },
  ],
});
