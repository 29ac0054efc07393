import { type JudgeOptions, judgeEvaluator, variable } from "@kit/autograd";
import { KitError } from "@kit/core";
import { excerpt, toText } from "@kit/core/internal";
import { ParseError } from "@kit/dataclass";
import { specOf } from "@kit/models";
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
    const ruling = judge(variable(toText(output)), target, { context: input, signal });
    const { scores, explanation } = await ruling.catch((cause: unknown) => {
      if (!(cause instanceof ParseError)) throw cause;
      const message = `The judge ${specOf(options.model)} gave no score from 0 to 1. It wrote: ${excerpt(cause.text, 120)}`;
      throw new KitError("judge_unreadable", message, { cause });
    });
    return { score: scores[0] as number, feedback: explanation.value };
  };
}
