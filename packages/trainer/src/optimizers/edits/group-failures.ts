import type { Program } from "@kit/autograd";
import { shortened, textAndImages } from "@kit/autograd/internal";
import { groupBy } from "../../data/stratified-order.js";
import type { RowRun } from "../../evaluation/run-row.js";
import { breakdownOf } from "../../scoring/breakdown.js";
import { answerText, inputText } from "../text/row-text.js";

/** Rows with the same mistake. */
export interface FailureGroup {
  count: number;
  cases: { input: string; output?: string; verdict: string }[];
}

/** What went wrong in each row, in words that rows with the same mistake share: the labels or fields at fault. */
function mistakesIn(runs: readonly RowRun[]): string[] {
  const rows = breakdownOf(runs.map(({ result }) => result))?.rows;
  return runs.map(({ result }, index) => {
    if (result.error !== undefined) return "no usable reply";
    const wrong = rows?.[index]?.values.filter(({ isRight }) => !isRight) ?? [];
    return wrong
      .slice(0, 2)
      .map(({ name }) => name)
      .join("\n");
  });
}

function caseOf(program: Program, { result, trace }: RowRun, longest: number): FailureGroup["cases"][number] {
  const { target, output, feedback, score } = result;
  // The model may have been given more than the row, such as passages that the program looked up.
  const [call, ...later] = trace.calls;
  const input = inputText(
    program,
    call && later.length === 0 ? (call.input ?? result.input) : result.input,
    longest,
  ).text;
  const said = textAndImages(feedback ?? `It scored ${score} out of 1.`).text;
  const unsaid = (value: unknown) =>
    value === undefined || said.includes(answerText(value)) ? undefined : answerText(value, longest);
  const wanted = unsaid(target);
  return {
    input,
    output: unsaid(output),
    verdict: shortened(said, longest) + (wanted ? ` The right answer is ${wanted}.` : ""),
  };
}

/** The `failures` among the `runs`, by their mistake, the commonest first. No text is longer than `longest`. */
export function groupFailures(
  program: Program,
  runs: readonly RowRun[],
  failures: readonly RowRun[],
  longest: number,
): FailureGroup[] {
  const mistakes = new Map(mistakesIn(runs).map((mistake, index) => [runs[index], mistake]));
  return groupBy(failures, (run) => mistakes.get(run) ?? "")
    .sort((a, b) => b.length - a.length)
    .map((group) => ({ count: group.length, cases: group.map((run) => caseOf(program, run, longest)) }));
}
