import type { GeneratorProgram } from "@kit/autograd";
import type { OptimizeResult, StopReason } from "@kit/trainer";
import { count, percent, points, printable, spending } from "./format.js";

const STOP_REASONS: Record<StopReason, string> = {
  budget: "the budget could pay for no further candidate",
  stalled: "further steps stopped helping",
  perfect: "every validation row passes",
  target: "the target score was reached",
  steps: "the limit on steps was reached",
};

function verdict({ test, splits, candidates }: OptimizeResult): string[] {
  const rows = count(splits.test, "test row");
  if (!candidates.some(({ kept, kind }) => kept && kind !== "start")) {
    return [`No gain was shown: nothing beat the starting program, which scores ${percent(test.before)} on ${rows}.`];
  }
  const { low, high } = test.gain;
  const meaning = test.significant
    ? ""
    : high < 0
      ? " The new program is worse."
      : " No gain was shown: it includes zero.";
  return [
    `${percent(test.before)} → ${percent(test.after)} on ${rows}: ${points(test.after - test.before)} points.`,
    `The 95% interval is ${points(low)} to ${points(high)}.${meaning}`,
  ];
}

/** A run's result for a person: the verdict first. */
export function describeResult(result: OptimizeResult<GeneratorProgram>, programPath: string): string {
  const { before, after, fromDemos, fromInstructions } = result.validation;
  const { instructions, demos } = result.program.parameters;
  const { examples, nearest } = demos.value;
  const facts = {
    Instructions: instructions.value,
    Demos: nearest
      ? `the ${nearest} nearest of ${examples.length}, picked for each input`
      : `${examples.length || "none"}`,
    Validation: `${percent(before)} → ${percent(after)} (demos ${points(fromDemos)}, instructions ${points(fromInstructions)})`,
    Stopped: STOP_REASONS[result.stopReason],
    Spent: spending(result.usage),
    Saved: programPath,
  };
  const table = Object.entries(facts).map(
    ([name, text]) => name.padEnd(14) + text.replaceAll("\n", `\n${" ".repeat(14)}`),
  );
  return printable(["", ...verdict(result), "", ...table].join("\n"));
}
