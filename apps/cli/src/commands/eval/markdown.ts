// The summary for a pull request.
import { excerpt } from "@kit/core/internal";
import { count, dollars, percent, printable } from "../../terminal/format.js";
import type { Gate, GateCheck } from "./gate.js";
import { answerOf, describeCheck, rowsHeading } from "./gate-output.js";
import { describeInput, describeVersus } from "./output.js";
import type { ProgramScore } from "./score-programs.js";

const SHOWN_ROWS = 20;

/** Users' text as a code span, inside which no link, image, HTML or @mention takes effect. */
function code(text: string, length = 160): string {
  const line = printable(excerpt(text, length));
  const fence = "`".repeat(1 + Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length)));
  return line === "" ? "" : fence.length > 1 ? `${fence} ${line} ${fence}` : `\`${line}\``;
}

/** A bar ends a cell even inside a code span. Backslashes just before one are doubled, so that none cancels its escape. */
const cell = (text: string) => text.replace(/(\\*)\|/g, "$1$1\\|");

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const isFilled = (_cell: string, column: number) => rows.some((row) => row[column]);
  const lines = [header, header.map(() => "---"), ...rows];
  return lines.map((line) => `| ${line.filter(isFilled).map(cell).join(" | ")} |`).join("\n");
}

function checkBlocks(check: GateCheck): string[] {
  const verdict = `**${check.passed ? "Passed" : "Failed"}.** ${describeCheck(check, code)}`;
  // Rows that got worse deserve a look even when the score holds.
  if (check.rows.length === 0 || (check.passed && !check.baseline?.program)) return [verdict];
  const rows = check.rows
    .slice(0, SHOWN_ROWS)
    .map((worse) => [
      String(worse.row),
      code(describeInput(worse.input)),
      worse.target === undefined ? "" : code(describeInput(worse.target)),
      worse.before ? code(answerOf(worse.before)) : "",
      code(answerOf(worse)),
    ]);
  return [verdict, rowsHeading(check, SHOWN_ROWS), table(["Row", "Input", "Wanted", "Was", "Got"], rows)];
}

export function markdownSummary(scores: readonly ProgramScore[], metricName: string, gate?: Gate): string {
  const rows = scores.map((scored) => [
    code(scored.program),
    code(scored.model ?? ""),
    percent(scored.score),
    `${percent(scored.interval.low)} to ${percent(scored.interval.high)}`,
    describeVersus(scored),
    dollars(scored.usdPer1000),
  ]);
  const warnings = [...new Set(scores.flatMap((scored) => scored.warnings))];
  const blocks = [
    `### kit eval${gate ? `: the gate ${gate.passed ? "passed" : "failed"}` : ""}`,
    `${count(scores[0]?.rows ?? 0, "row")}. Metric: ${code(metricName)}.`,
    table(["Program", "Model", "Score", "95% interval", "Rows against the first", "Cost of 1,000 rows"], rows),
    ...(gate?.checks.flatMap(checkBlocks) ?? []),
    ...warnings.map((warning) => `Warning: ${code(warning, 400)}`),
  ];
  return `${blocks.join("\n\n")}\n`;
}
