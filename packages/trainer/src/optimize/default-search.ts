// Which optimisers a run uses when its user names none, and in what order: the cheap and likely ones first.
import { type Program, stepsOf } from "@kit/autograd";
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import type { Model } from "@kit/models";
import type { Row } from "../data/example.js";
import { demoLadder } from "../optimizers/demos/demo-ladder.js";
import { demoOptimizer } from "../optimizers/demos/demo-optimizer.js";
import { editOptimizer } from "../optimizers/edits/edit-optimizer.js";
import { guidedStep, guideOptimizer } from "../optimizers/guide/guide-optimizer.js";
import { withoutGuide } from "../optimizers/guide/without-guide.js";
import type { Optimizer } from "../optimizers/optimizer.js";
import { reasoningOptimizer } from "../optimizers/reasoning/reasoning-optimizer.js";
import { isSmallModel } from "../optimizers/text/reader.js";
import { textParameters } from "../optimizers/text/text-brief.js";
import { textOptimizer } from "../optimizers/text/text-optimizer.js";
import { isFirstReleaseRun } from "../run-folder/journal.js";
import type { OptimizeOptions } from "./options.js";

const MOST_RATINGS = 11;

/** Whether the answers are numbers to work out, which is where reasoning helps most. */
function areWorkedOut(rows: readonly Row[]): boolean {
  const values = rows.flatMap(({ target }) => (isRecord(target) ? Object.values(target) : [target]));
  const isNumber = (value: unknown) =>
    typeof value === "number" || (typeof value === "string" && /^-?[\d.,]+$/.test(value));
  return values.every(isNumber) && new Set(values).size > MOST_RATINGS;
}

function usualOptimizers(
  program: Program,
  train: readonly Row[],
  options: OptimizeOptions,
  optimizerModel?: Model,
): Optimizer[] {
  const prompts = textParameters(program).filter(([, { trainable }]) => trainable).length;
  const guide = guidedStep(program) && !isSmallModel(optimizerModel?.id) ? [guideOptimizer()] : [];
  const rewrites = prompts > 0 ? [textOptimizer()] : [];
  // A small model can use neither many demos nor a long guide, and its reasoning is seldom worth the tokens.
  if (Object.values(stepsOf(program)).some(({ model }) => isSmallModel(model.id))) {
    return [...guide, demoOptimizer(), ...guide.map(withoutGuide), ...rewrites];
  }

  // Several prompts need the backward pass, which finds the one at fault.
  const mending =
    prompts === 1 && guide.length > 0 ? [editOptimizer({ critic: options.criticModel !== undefined })] : rewrites;
  const reasoning = options.demos === "none" ? [] : [reasoningOptimizer()];
  const [early, late] = areWorkedOut(train) ? [reasoning, []] : [[], reasoning];
  return [...guide, ...early, demoLadder(), ...guide.map(withoutGuide), ...mending, ...late];
}

function withDemos(optimizers: readonly Optimizer[], demos: OptimizeOptions["demos"]): readonly Optimizer[] {
  if (demos === undefined) return optimizers;
  if (!["nearest", "fixed", "none"].includes(demos)) {
    throw new InputError("invalid_option", `demos is "nearest", "fixed" or "none", not "${demos}".`);
  }
  return optimizers.flatMap((each) =>
    each.kind !== "demos" ? each : demos === "none" ? [] : demoLadder({ name: each.name, only: demos }),
  );
}

/** The run's optimisers. `isFrugal` says that they are the default ones, whose search also saves money where it can. */
export function optimizersFor(
  program: Program,
  train: readonly Row[],
  options: OptimizeOptions,
  optimizerModel?: Model,
): { optimizers: readonly Optimizer[]; isFrugal: boolean } {
  const { optimizers, strategy, perStep, order, demos, dir } = options;
  // These options steer textual gradient descent, so they ask for it. So does a run that began when it was the default.
  const wantsGradients = strategy !== undefined || perStep !== undefined || order === "mix" || isFirstReleaseRun(dir);
  const hasText = textParameters(program).some(([, { trainable }]) => trainable);
  const chosen = optimizers ?? (wantsGradients ? [demoOptimizer(), ...(hasText ? [textOptimizer()] : [])] : undefined);
  return {
    optimizers: withDemos(chosen ?? usualOptimizers(program, train, options, optimizerModel), demos),
    isFrugal: chosen === undefined,
  };
}
