import { excerpt, isRecord, toText } from "@kit/core/internal";
import type { ConfusionTable } from "@kit/trainer";
import { partLines } from "../../terminal/breakdown.js";
import { count, dollars, percent, points, printable, spending } from "../../terminal/format.js";
import { gridLines } from "../../terminal/layout.js";
import type { Failure, ProgramScore } from "./score-programs.js";

const MOST_COLUMNS = 12;
const MOST_MIXUPS = 15;

const range = ({ interval }: ProgramScore) => `${percent(interval.low)} to ${percent(interval.high)}`;

export function describeInput(input: unknown): string {
  const fields = isRecord(input) ? Object.entries(input) : [];
  if (fields.length < 2) return toText(fields[0]?.[1] ?? input);
  return fields.map(([name, value]) => `${name}: ${toText(value)}`).join("; ");
}

function failureLines(failures: readonly Failure[]): string[] {
  if (failures.length === 0) return [];
  const lines = failures.flatMap(({ row, input, target, output, score, feedback }) => [
    `  ${excerpt(`Row ${row}, ${percent(score)}: ${describeInput(input)}`, 200)}`,
    `    ${excerpt(feedback ?? `Wanted ${toText(target)}, and got ${toText(output)}.`, 300)}`,
  ]);
  return ["", "Worst rows:", ...lines];
}

/** A table that is too wide for a terminal shows as its largest cells. */
function confusionLines({ labels, counts }: ConfusionTable): string[] {
  if (labels.length <= MOST_COLUMNS) {
    const rows = labels.map((label, row) => [
      `${row + 1} ${label}`,
      ...(counts[row] ?? []).map((n) => String(n || ".")),
    ]);
    const table = gridLines([["", ...labels.map((_label, column) => `${column + 1}`)], ...rows]);
    return ["", "Wanted (down) and given (across):", ...table.map((line) => `  ${line}`)];
  }
  const mixups = counts
    .flatMap((line, row) => line.flatMap((n, column) => (n > 0 && row !== column ? { n, row, column } : [])))
    .sort((a, b) => b.n - a.n)
    .slice(0, MOST_MIXUPS)
    .map(({ n, row, column }) => `  ${count(n, "row")}: "${labels[row]}" taken for "${labels[column]}"`);
  return mixups.length > 0 ? ["", "Commonest mix-ups:", ...mixups] : [];
}

const detailLines = ({ failures = [], confusion }: ProgramScore) => [
  ...failureLines(failures),
  ...(confusion ? confusionLines(confusion) : []),
];

function oneScore(only: ProgramScore, metricName: string): string[] {
  const score = `${percent(only.score)} on ${count(only.rows, "row")} (95% interval ${range(only)}).`;
  const inUse = only.usdPer1000 === null ? "" : ` In use, 1,000 rows cost ${dollars(only.usdPer1000)}.`;
  const { breakdown } = only;
  const exact =
    breakdown && breakdown.kind !== "label" ? ` ${percent(breakdown.exactlyRight)} of the rows are exactly right.` : "";
  // With --failures, the confusion table says the same of one label.
  const parts = breakdown && !only.confusion ? partLines(breakdown) : [];
  return [`${score} Metric: ${metricName}.${exact} ${spending(only.usage)}.${inUse}`, ...parts, ...detailLines(only)];
}

export const describeVersus = ({ versusFirst }: ProgramScore) =>
  versusFirst
    ? `${versusFirst.better} better, ${versusFirst.worse} worse (${points(versusFirst.gain.low)} to ${points(versusFirst.gain.high)} points)`
    : "";

function comparison(scores: readonly ProgramScore[], metricName: string): string[] {
  const rows = scores.map((scored) => {
    const { program, model = "", score, usage, usdPer1000 } = scored;
    return [
      program,
      model,
      percent(score),
      range(scored),
      describeVersus(scored),
      dollars(usdPer1000),
      spending(usage),
    ];
  });
  const details = scores.flatMap((scored) => {
    const lines = detailLines(scored);
    return lines.length > 0 ? ["", `== ${[scored.program, scored.model].filter(Boolean).join(" on ")}`, ...lines] : [];
  });
  return [
    `${count(scores[0]?.rows ?? 0, "row")}. Metric: ${metricName}.`,
    "",
    ...gridLines(
      [["Program", "Model", "Score", "95% interval", "Rows against the first", "1,000 rows", "Spent"], ...rows],
      200,
    ),
    ...details,
  ];
}

export function describeScores(scores: readonly ProgramScore[], metricName: string): string {
  const [only] = scores;
  return printable(
    (only && scores.length === 1 ? oneScore(only, metricName) : comparison(scores, metricName)).join("\n"),
  );
}
