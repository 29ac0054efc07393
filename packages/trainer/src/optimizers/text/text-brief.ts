import { type Gradient, type Gradients, type Parameter, type Program, stepsOf } from "@kit/autograd";
import { shortened, textAndImages } from "@kit/autograd/internal";
import { excerpt } from "@kit/core/internal";
import { replyInstructions } from "@kit/dataclass/internal";
import { inputOf } from "../case-images.js";
import type { OptimizerContext } from "../optimizer.js";
import { gumbelTopK } from "./gumbel-top-k.js";
import { guidanceFor, type TextBrief } from "./optimizer-prompt.js";
import { isSmallModel, longestPrompt } from "./reader.js";
import type { TextSettings } from "./text-settings.js";

/** A prompt with the feedback on it. */
export interface Subject {
  path: string;
  parameter: Parameter<string>;
  gradients: readonly Gradient[];
}

export function textParameters({ parameters }: Program): [string, Parameter<string>][] {
  return Object.entries(parameters).filter(
    (entry): entry is [string, Parameter<string>] => entry[1].kind === "prompt" && typeof entry[1].value === "string",
  );
}

/** Who reads a prompt, and in what form it must reply. */
export type Audience = Pick<TextBrief, "format" | "reader">;

/** The audience of the prompts at these paths, as far as all the steps that use them agree. */
export function audienceOf(program: Program, paths: readonly string[]): Audience {
  const steps = Object.values(stepsOf(program));
  const readers = paths.flatMap((path) => {
    const using = steps.filter((step) => Object.values(step.paths).includes(path));
    return using.length > 0 ? using : [undefined];
  });
  const agreed = (texts: (string | undefined)[]) => (new Set(texts).size === 1 ? texts[0] : undefined);
  return {
    format: agreed(readers.map((step) => step?.output && replyInstructions(step.output))),
    // A local model's id is a path, of which only the end says anything about it.
    reader: agreed(readers.map((step) => step?.model.id.split(/[\\/]/).findLast(Boolean))),
  };
}

/** The prompts to rewrite in this step: all that got feedback, or else the one of them that has waited longest. */
export function chooseSubjects(
  { program, attempts }: OptimizerContext,
  gradients: Gradients,
  allAtOnce = false,
): Subject[] {
  const lastTried = ({ path }: Subject) => attempts.findLastIndex(({ changes }) => path in changes);
  const blamed = textParameters(program)
    .map(([path, parameter]) => ({ path, parameter, gradients: gradients.of(parameter).filter(({ text }) => text) }))
    .filter((subject) => subject.gradients.length > 0);
  return allAtOnce ? blamed : blamed.sort((a, b) => lastTried(a) - lastTried(b)).slice(0, 1);
}

/** A server has only a program's parameters, so it is told its audience. */
export type TextContext = OptimizerContext & Audience;

/** The attempts since the best program was found. */
export const sinceBest = ({ attempts }: OptimizerContext) =>
  attempts.slice(attempts.findLastIndex(({ kept }) => kept) + 1);

const LONGEST_QUOTE = 500;

const last = <T>(items: readonly T[], count: number) => items.slice(Math.max(0, items.length - count));

export function textBrief(
  { path, parameter, gradients }: Subject,
  context: TextContext,
  settings: TextSettings,
): TextBrief {
  const { program, attempts, random, format, reader } = context;
  const isSmall = context.isFirstRelease || isSmallModel(reader);
  const { history = 3, failedProposals = 5, momentum = 0, gumbel } = settings;
  const versions = attempts.flatMap(({ changes, ...attempt }) => {
    const value = changes[path];
    return typeof value === "string" && value ? [{ ...attempt, value }] : [];
  });
  const others = versions.filter(({ value }) => value !== parameter.value);
  const scored = others.filter(({ kept, score }) => score !== undefined && (kept || gumbel));
  const best = gumbelTopK(
    scored.map(({ score = 0 }) => score),
    history,
    {
      ...(gumbel ? { temperature: 0.1, ...gumbel } : { noise: 0 }),
      counts: scored.map(({ rows }) => rows),
      random,
    },
  );

  return {
    guidance: settings.guidance ?? guidanceFor(isSmall),
    role: parameter.role,
    value: parameter.value,
    score: versions.findLast(({ value, kept }) => kept && value === parameter.value)?.score?.toFixed(2),
    reader,
    note: parameter.optimizerNote,
    others: textParameters(program).flatMap(([other, { value }]) => (other === path ? [] : [{ path: other, value }])),
    format,
    cases: gradients
      .toSorted((a, b) => (a.score ?? 0) - (b.score ?? 0))
      .map((gradient) => ({ ...gradient, verdict: gradient.verdict === gradient.text ? undefined : gradient.verdict })),
    failures: context.failures.map(({ input, output, target, score, feedback }) => ({
      input: excerpt(inputOf(program, input).text, LONGEST_QUOTE),
      verdict: excerpt(
        feedback ??
          `It gave ${textAndImages(output).text} and scored ${score}; the target is ${textAndImages(target ?? "not given").text}.`,
        LONGEST_QUOTE,
      ),
    })),
    earlierFeedback: last(
      versions.filter(({ feedback }) => feedback),
      momentum,
    ).flatMap(({ feedback = [] }) => feedback),
    history: best
      .flatMap((index) => scored[index] ?? [])
      .map(({ value, score = 0 }) => ({ value, score: score.toFixed(2) })),
    failed: last(
      others.flatMap(({ value, reason, score }) => (reason ? [{ value, reason, score: score?.toFixed(2) }] : [])),
      failedProposals,
    ),
    stalledSteps: sinceBest(context).filter(({ kind }) => kind === "instructions").length,
    constraints: settings.constraints ?? [],
    examples: settings.examples ?? [],
    maxLength: settings.maxLength ?? longestPrompt(path, attempts, isSmall, parameter.value),
    asksReasoning: context.isFirstRelease,
  };
}

/** The brief, and then versions of it with shorter and fewer cases, for an optimiser whose context is too short. */
export function shorterBriefs(brief: TextBrief): TextBrief[] {
  function within(length: number, count: number): TextBrief {
    const fit = (text: string) => shortened(text, length);
    const cases = brief.cases.slice(0, count).map(({ text, verdict, context, ...rest }) => ({
      ...rest,
      text: fit(text),
      verdict: verdict && fit(verdict),
      context: context && { input: fit(context.input), output: fit(context.output) },
    }));
    const earlier = { history: brief.history.slice(0, count / 4), failed: last(brief.failed, Math.floor(count / 2)) };
    return { ...brief, ...earlier, cases, failures: brief.failures.slice(0, 2 * (count - 1)), earlierFeedback: [] };
  }
  return [brief, within(1500, 4), within(500, 2), within(300, 1)];
}
