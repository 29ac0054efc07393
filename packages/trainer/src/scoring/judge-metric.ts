import { type JudgeOptions, judgeEvaluator, variable } from "@kit/autograd";
import { KitError } from "@kit/core";
import { excerpt, toText } from "@kit/core/internal";
import { ParseError } from "@kit/dataclass";
import { specOf } from "@kit/models";
import type { Metric } from "./metric.js";

const DEFAULT_INSTRUCTIONS =
  "Judge how well the prediction does what the context asks. Where there is a target, the prediction should say the same in substance; its wording may differ.";

/** What a target is to the judge, where rows have one. */
const TARGETS = {
  answers: "Where there is a target, it is an example of a good answer, and other wordings may be as good.",
  criteria:
    "The target is no answer. It lists what a good answer to this case must do, and the prediction should meet all of it.",
};

interface JudgeMetricOptions extends Pick<JudgeOptions, "model" | "settings"> {
  /** What a good answer is like. The judge's instructions are written around it. */
  rubric?: string;
  /** Whether each row's target is a good answer (the default), or criteria that an answer must meet. */
  targetsAre?: keyof typeof TARGETS;
  /** The judge's whole instructions, in place of a rubric. */
  instructions?: string;
}

function instructionsFor({ rubric, targetsAre = "answers" }: JudgeMetricOptions): string {
  if (rubric === undefined && targetsAre === "answers") return DEFAULT_INSTRUCTIONS;
  const task = `Judge the prediction as a reply to the context. ${TARGETS[targetsAre]}`;
  if (rubric === undefined) return task;
  // Instructions are a template, and the rubric's own braces are only text.
  const text = rubric.replaceAll("{{", "\\{{");
  return `${task} Score it by the rubric below, and name each point that it misses. If the rubric has a scale of its own, convert its lowest mark to 0 and its highest to 1.\n\n<rubric>\n${text}\n</rubric>`;
}

/**
 * Has a model score each output, and explain why. Its calls count against a run's budget, and are journaled.
 *
 * @example
 * const metric = judgeMetric({ model, rubric: "The reply apologises once, and names the next step." });
 */
export function judgeMetric(options: JudgeMetricOptions): Metric {
  const { model, settings, instructions = instructionsFor(options) } = options;
  const judge = judgeEvaluator({ model, settings, instructions });
  return async ({ input, output, target }, { signal }) => {
    const ruling = judge(variable(toText(output)), target, { context: input, signal });
    const { scores, explanation } = await ruling.catch((cause: unknown) => {
      if (!(cause instanceof ParseError)) throw cause;
      const message = `The judge ${specOf(model)} gave no score from 0 to 1. It wrote: ${excerpt(cause.text, 120)}`;
      throw new KitError("judge_unreadable", message, { cause });
    });
    return { score: scores[0] as number, feedback: explanation.value };
  };
}
