import { type JudgeOptions, judgeEvaluator, variable } from "@kit/autograd";
import { toText } from "@kit/core/internal";
import type { Metric } from "./metric.js";

const DEFAULT_INSTRUCTIONS =
  "Judge how well the prediction does what the context asks. Where there is a target, the prediction should say the same in substance; its wording may differ.";

/** Has a model score each output, and explain why. Its calls count against a run's budget, and are journaled. */
export function judgeMetric({
  instructions = DEFAULT_INSTRUCTIONS,
  ...options
}: Pick<JudgeOptions, "model" | "settings"> & { instructions?: string }): Metric {
  const judge = judgeEvaluator({ ...options, instructions });
  return async ({ input, output, target }, { signal }) => {
    const { scores, explanation } = await judge(variable(toText(output)), target, { context: input, signal });
    return { score: scores[0] as number, feedback: explanation.value };
  };
}
