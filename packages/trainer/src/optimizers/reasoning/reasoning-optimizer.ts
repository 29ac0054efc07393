import { type Program, type ProgramStep, stepsOf } from "@kit/autograd";
import { type Optimizer, ownAttempts } from "../optimizer.js";

/** Whether the author has left it open if this step reasons, and its demos would not teach it to skip the reasoning. */
function isUndecided({ kind, model, settings, layout, parameters: { demos } }: ProgramStep): boolean {
  const effort = settings?.reasoningEffort ?? model.settings?.reasoningEffort;
  const isSaid = [layout.reasoning, layout.template, effort, demos.value.reasoning].some((each) => each !== undefined);
  const showsBareAnswers = demos.value.examples.length > 0 && !model.capabilities?.reasoning;
  return kind === "generator" && demos.trainable && !isSaid && !showsBareAnswers;
}

const undecidedSteps = (program: Program) => Object.entries(stepsOf(program)).filter(([, step]) => isUndecided(step));

/**
 * Tries each generator with reasoning before its answer, unless its author has set `reasoning` or `reasoningEffort`.
 *
 * @example
 * await optimize(solver, { data, metric, optimizers: [reasoningOptimizer(), demoOptimizer()] });
 */
export function reasoningOptimizer({ name = "reasoning" }: { name?: string } = {}): Optimizer {
  return {
    kind: "instructions",
    name,
    needsGradients: false,
    estimate: ({ program }) => ({
      proposals: undecidedSteps(program).length,
      calls: 0,
      inputTokens: 0,
      outputTokens: 0,
    }),
    async propose(context) {
      const tried = ownAttempts(context, name).flatMap(({ changes }) => Object.keys(changes));
      const [stepPath, step] =
        undecidedSteps(context.program).find(([, { paths }]) => !tried.includes(paths.demos as string)) ?? [];
      if (!step) return undefined;
      return {
        changes: { [step.paths.demos as string]: { ...step.parameters.demos.value, reasoning: true } },
        summary: `reasoning before the answer${stepPath ? ` of ${stepPath}` : ""}`,
      };
    },
  };
}
