import { join } from "node:path";
import type { Demos, Parameter, Program } from "@kit/autograd";
import { excerpt, toText } from "@kit/core/internal";
import type { ChoiceDryRun, DryRun, OptimizeResult, StopReason } from "@kit/trainer";
import { breakdownOf, describeBaselines, describePower } from "@kit/trainer/internal";
import { type PartScores, partLines, partScores } from "../../terminal/breakdown.js";
import { count, dollars, percent, points, printable, spending } from "../../terminal/format.js";
import { factLines, gridLines } from "../../terminal/layout.js";
import { CORRECT } from "./doubts-file.js";
import { planLine } from "./show-event.js";

/** A guide can fill several screens, and the report shows all of it. */
const LONGEST_PROMPT = 600;

const STOP_REASONS: Record<StopReason, string> = {
  budget: "the budget could pay for no further candidate",
  stalled: "the validation rows showed no further gain",
  perfect: "every validation row passes",
  target: "the target score was reached",
  steps: "the limit on steps was reached",
};

function verdict({ test, splits, candidates, objective }: OptimizeResult): string[] {
  const rows = `${count(splits.test, "test row")}${objective === "mean" ? "" : `, by ${objective}`}`;
  if (!candidates.some(({ kept, kind }) => kept && kind !== "start")) {
    return [`No gain was shown: nothing beat the starting program, which scores ${percent(test.before)} on ${rows}.`];
  }
  const { low, high } = test.gain;
  const meaning = test.significant
    ? ""
    : high < 0
      ? " The new program is worse."
      : low > 0
        ? " No gain was shown, for the reason in the warning above."
        : " No gain was shown: it includes zero.";
  return [
    `${percent(test.before)} → ${percent(test.after)} on ${rows}: ${points(test.after - test.before)} points.`,
    `The 95% interval is ${points(low)} to ${points(high)}.${meaning}`,
  ];
}

function describeValue({ kind, value }: Parameter): string {
  if (kind !== "demos") {
    const text = toText(value);
    return text.length > LONGEST_PROMPT
      ? `${excerpt(text, LONGEST_PROMPT)} (${count(text.length, "character")} in all)`
      : text;
  }
  const { examples, nearest, by, reasoning } = value as Demos;
  const shown = nearest
    ? `the ${nearest} nearest of ${examples.length}${by ? ` by ${by}` : ""}, picked for each input`
    : `${examples.length || "none"}`;
  return reasoning ? `${shown}; the model reasons before it answers` : shown;
}

/** A generator's parameters go by plain names, and a component's by their paths. */
function describeParameters({ parameters }: Program): Record<string, string> {
  const plain: Record<string, string> = { instructions: "Instructions", demos: "Demos" };
  return Object.fromEntries(
    Object.entries(parameters)
      .filter(([, { trainable }]) => trainable)
      .map(([path, parameter]) => [plain[path] ?? path, describeValue(parameter)]),
  );
}

function describeCostInUse({ usdPer1000: { before, after } }: OptimizeResult): string {
  if (after === null) return "the cost is unknown, since kit has no price for the program's calls";
  return `${dollars(after)} for 1,000 rows${before === after ? "" : `, against ${dollars(before)} before`}`;
}

/** Each label or field on the test rows, before and after. Free text and numbers have none. */
export function testBreakdown({ testRows }: OptimizeResult): Record<"before" | "after", PartScores> | undefined {
  const rowsOf = (side: "before" | "after") =>
    testRows.map((row) => ({ target: row.target, output: row[side].output }));
  const after = partScores(breakdownOf(rowsOf("after")));
  const before = after && partScores(breakdownOf(rowsOf("before"), after.kind));
  return before && after && { before, after };
}

/** The parts of the score that it hides: rows that are only partly right, and rare labels. */
export function breakdownLines(result: OptimizeResult): string[] {
  const { before, after } = testBreakdown(result) ?? {};
  if (!before || !after || (after.kind === "label" && result.objective === "mean")) return [];
  const exact = `Rows that are exactly right: ${percent(before.exactlyRight)} → ${percent(after.exactlyRight)}.`;
  return [exact, ...partLines(after, before)];
}

/** Where a run's files are. There is a file of doubtful labels only if there are any. */
export interface RunFiles {
  dir: string;
  report: string;
  doubts?: string;
  /** The files of corrections that the run was given. */
  corrections?: readonly string[];
}

/** The facts that end every summary. */
export function closingFacts({ doubtfulLabels }: OptimizeResult, { dir, report, doubts, corrections }: RunFiles) {
  const hidden = new Set(doubtfulLabels.flatMap(({ id, hidden }) => (hidden ? id : []))).size;
  const kept = hidden > 0 ? `, with ${count(hidden, "row")} kept from the optimiser` : "";
  // The new file lacks the rows that are corrected already, so on its own it would undo those corrections.
  const flags = [...new Set([...(corrections ?? []), doubts])].map((path) => `--corrections ${path}`).join(" ");
  const advice = `Fill in the column "${CORRECT}" of ${doubts}, and run again with ${corrections ? flags : "--corrections"} and a new --out.`;
  return {
    ...(doubts && { Doubtful: `${count(doubtfulLabels.length, "label")}${kept}. None was changed.\n${advice}` }),
    Saved: join(dir, "program.json"),
    Report: report,
  };
}

/** A run's result for a person: the verdict first. */
export function describeResult(result: OptimizeResult, files: RunFiles): string {
  const { before, after, fromDemos, fromInstructions, byOptimizer } = result.validation;
  const named = Object.keys(byOptimizer).some((name) => name !== "demos" && name !== "instructions");
  const credit = Object.entries(named ? byOptimizer : { demos: fromDemos, instructions: fromInstructions });
  const facts = {
    ...describeParameters(result.program),
    Validation: `${percent(before)} → ${percent(after)} (${credit.map(([name, gain]) => `${name} ${points(gain)}`).join(", ")})`,
    Stopped: STOP_REASONS[result.stopReason],
    Spent: spending(result.usage),
    "In use": describeCostInUse(result),
    ...closingFacts(result, files),
  };
  return printable(
    ["", ...verdict(result), ...describeBaselines(result), ...breakdownLines(result), "", ...factLines(facts)].join(
      "\n",
    ),
  );
}

export function describeDryRun({
  splits,
  budget,
  defaultBudget,
  candidates,
  calls,
  usd,
  power,
  caveat,
  baselines,
  choices = [],
}: DryRun & Partial<ChoiceDryRun>): string {
  const costOf = (part: Pick<DryRun, "calls" | "usd">) =>
    spending({ ...part, cachedCalls: 0, inputTokens: 0, outputTokens: 0 });
  const ending = "No model was called, and nothing was written.";
  if (candidates === 0 && choices.length === 1 && choices[0]?.name === "classifier") {
    const cost = calls === 0 ? "with no call" : `with embeddings that take about ${costOf({ calls, usd })}`;
    const plan = planLine({ splits, budget, defaultBudget });
    return [plan, `The classifier will be trained and tested, ${cost}.`, describePower(power), ending].join("\n");
  }
  return [
    planLine({ splits, budget, defaultBudget }),
    `A rough estimate, if the whole budget is used: ${costOf({ calls, usd })}, to validate ${count(candidates, "candidate")}.`,
    ...gridLines(
      choices.map((choice) => [choice.name, costOf(choice)]),
      200,
    ).map((line) => `  ${line}`),
    ...(baselines.length > 0
      ? ["The test rows will also score the commonest answer and a classifier, with no call."]
      : []),
    caveat,
    describePower(power),
    ending,
  ].join("\n");
}
