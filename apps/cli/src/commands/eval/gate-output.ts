import { excerpt } from "@kit/core/internal";
import { count, percent, points, printable } from "../../terminal/format.js";
import type { Gate, GateCheck } from "./gate.js";
import { describeInput } from "./output.js";
import type { WorseRow } from "./rows-to-blame.js";

const SHOWN_ROWS = 10;

const nameOf = ({ program, model }: { program?: string; model?: string }) =>
  [program, model].filter(Boolean).join(" on ");

/** One check in words. `quote` marks the names in it, which come from the user. */
export function describeCheck(check: GateCheck, quote = (name: string) => name): string {
  const { passed, limit, score, interval, drop = 0, baseline } = check;
  const scores = `${quote(nameOf(check))} scores ${percent(score)}`;
  const isInDoubt = interval.low < limit && limit < interval.high;
  const doubt = isInDoubt ? " The limit is inside that interval, so other rows could give the other verdict." : "";
  if (!baseline) {
    const range = `95% interval ${percent(interval.low)} to ${percent(interval.high)}`;
    return `${scores} (${range}), which ${passed ? "meets" : "is below"} the minimum of ${percent(limit)}.${doubt}`;
  }
  const against = baseline.program
    ? `for ${quote(nameOf(baseline))} on the same rows`
    : `that it recorded on ${count(baseline.rows, "validation row")}`;
  const change = `a change of ${points(-drop)} points (95% interval ${points(-interval.high)} to ${points(-interval.low)})`;
  const verdict = `${passed ? "within" : "more than"} the allowed drop of ${(limit * 100).toFixed(1)}`;
  return `${scores}, against ${percent(baseline.score)} ${against}. That is ${change}, which is ${verdict}.${doubt}`;
}

/** The heading of a check's rows, of which only the first `most` are shown. */
export function rowsHeading({ rows, baseline }: GateCheck, most: number): string {
  const which = baseline?.program ? "got worse" : "fell short of a full score";
  return `${count(rows.length, "row")} ${which}${rows.length > most ? `. The worst ${most}` : ""}:`;
}

export const answerOf = ({ output, error }: Pick<WorseRow, "output" | "error">) =>
  output === undefined ? `no answer${error ? ` (${error})` : ""}` : describeInput(output);

function rowLines(worse: WorseRow): string[] {
  const { row, input, target, before } = worse;
  const wanted = target === undefined ? "" : `Wanted ${excerpt(describeInput(target))}. `;
  const earlier = before ? `Was ${excerpt(answerOf(before))}. ` : "";
  return [
    `  Row ${row}: ${excerpt(describeInput(input), 200)}`,
    `    ${wanted}${earlier}Got ${excerpt(answerOf(worse), 200)}.`,
  ];
}

export function describeGate({ passed, checks }: Gate): string {
  const lines = checks.flatMap((check) => [
    describeCheck(check),
    ...(check.passed || check.rows.length === 0
      ? []
      : [rowsHeading(check, SHOWN_ROWS), ...check.rows.slice(0, SHOWN_ROWS).flatMap(rowLines)]),
  ]);
  return printable([passed ? "The gate passed." : "The gate failed.", ...lines].join("\n"));
}
