// What the rows that failed say about a run: whether it can go on, and what the user should hear.
import { KitError } from "@kit/core";
import { excerpt, messageOf, stableStringify } from "@kit/core/internal";
import { isModelsFault, type RowResult } from "./run-row.js";

/** When this share of the rows is refused, the fault is in the prompt, the settings or the account. */
const NEARLY_ALL = 0.9;
const NAMED_ROWS = 3;
const FEWEST_TO_CALL_CONSTANT = 10;

const isJudgesFault = ({ error }: RowResult) => error instanceof KitError && error.code === "judge_unreadable";

/** Throws the first error when the failures are too many for any score to mean something. */
export function throwIfUnscorable(results: readonly RowResult[]): void {
  const refused = results.filter((result) => result.refused);
  if (refused.length > 0 && refused.length >= NEARLY_ALL * results.length) throw refused[0]?.error;

  const answered = results.filter((result) => !result.refused);
  const broken = answered.filter(({ error, failedIn }) => failedIn || (error !== undefined && !isModelsFault(error)));
  if (broken.length > 0 && broken.length === answered.length) throw broken[0]?.error;

  const judged = answered.filter(({ error, failedIn }) => error === undefined || failedIn === "metric");
  const unreadable = judged.filter(isJudgesFault);
  if (unreadable.length > judged.length / 2) throw unreadable[0]?.error;
}

/** The first few inputs of some rows, so that the user can find them. */
function nameRows(rows: readonly { input: unknown }[]): string {
  const names = rows.slice(0, NAMED_ROWS).map(({ input }) => excerpt(input, 80));
  return `${names.join(", ")}${rows.length > NAMED_ROWS ? ` and ${rows.length - NAMED_ROWS} more` : ""}`;
}

const firstError = ([first]: readonly RowResult[]) => excerpt(messageOf(first?.error), 240);

/** Counts the rows on which the program or the metric threw. `setName` is such as `validation rows`. */
export function thrownWarnings(results: readonly RowResult[], setName: string): string[] {
  return (["program", "metric"] as const).flatMap((where) => {
    const failed = results.filter(({ failedIn }) => failedIn === where);
    if (failed.length === 0) return [];
    return `The ${where} threw on ${failed.length} of the ${results.length} ${setName}, which score 0. The first: ${firstError(failed)}`;
  });
}

export function refusedWarning(refused: readonly RowResult[], setName: string): string {
  return `The provider refused ${refused.length} of the ${setName}, which no score counts: ${nameRows(refused)}. The first: ${firstError(refused)}`;
}

/** Warns when the program gives one answer whatever the input, which a score on unbalanced rows can hide. */
export function constantWarnings(results: readonly RowResult[], setName: string): string[] {
  const answered = results.filter(({ error }) => error === undefined);
  const isConstant = (part: "output" | "target") => {
    const first = stableStringify(answered[0]?.[part]);
    return answered.every((result) => stableStringify(result[part]) === first);
  };
  if (answered.length < FEWEST_TO_CALL_CONSTANT || !isConstant("output")) return [];
  if (isConstant("target") && answered[0]?.target !== undefined) {
    return [
      `All ${answered.length} ${setName} have the same target, so their score can't tell the program from one that always gives it.`,
    ];
  }
  const answer = excerpt(answered[0]?.output, 80);
  return [
    `The program gave the same answer on all ${answered.length} ${setName}, so its score shows no skill: ${answer}`,
  ];
}
