import { excerpt } from "@kit/core/internal";
import { readTable, type TableSource } from "@kit/datasets";
import { hasChats } from "@kit/datasets/internal";
import { type AnswerFlags, type DataFlags, fileOptions } from "../../task/task-flags.js";
import { createDisplay } from "../../terminal/display.js";
import { count, printable } from "../../terminal/format.js";
import { gridLines } from "../../terminal/layout.js";
import { printResult } from "../../terminal/wrap.js";

const SHOWN_ROWS = 20;
const LONGEST_SHAPE = 1500;
const FORMATS = { csv: "CSV", json: "JSON", jsonl: "JSON Lines", xlsx: "xlsx", parquet: "Parquet" };

function describeSource({ format, encoding, delimiter, sheet }: TableSource): string {
  const parts = [
    FORMATS[format],
    encoding,
    delimiter && `split at ${JSON.stringify(delimiter)}`,
    sheet && `under "${sheet}"`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** The file as `optimize` would see it: only the columns that are used, and the targets tidied. */
async function readAsTask(path: string, flags: AnswerFlags, signal: AbortSignal) {
  const { openFileTask } = await import("../../task/file-task.js");
  const { replyInstructions } = await import("@kit/dataclass/internal");
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const task = await openFileTask(path, flags, { warn, signal }).catch((error: unknown) => {
    for (const warning of warnings) createDisplay().warn(warning);
    throw error;
  });
  const shape = task.schema && excerpt(replyInstructions(task.schema).replace(/^.*\n/, ""), LONGEST_SHAPE);
  return {
    columns: [...task.inputs, ...Object.keys(task.targets)],
    rows: task.rows.map(({ input, target }) => ({ ...input, ...target })),
    warnings,
    facts: { ...task.facts, metric: task.metricName },
    summary: `${task.summary}\nThe model is asked for ${shape ?? "plain text."}`,
  };
}

async function readAsTable(path: string, flags: DataFlags, signal: AbortSignal) {
  const table = await readTable(path, { ...fileOptions(flags), signal });
  const chats = hasChats(table) ? " It holds chats: --target assistant shows them as inputs and a last reply." : "";
  return { ...table, facts: undefined, summary: `Saved as ${describeSource(table.source)}.${chats}` };
}

export async function inspectCommand(
  path: string,
  flags: AnswerFlags & { json?: boolean },
  signal: AbortSignal,
): Promise<void> {
  const read = (flags.target ?? flags.input ?? flags.schema ?? flags.rubric) ? readAsTask : readAsTable;
  const { columns, rows: all, warnings, facts, summary } = await read(path, flags, signal);
  const rows = all.slice(0, SHOWN_ROWS);
  if (flags.json) return console.log(JSON.stringify({ columns, rowCount: all.length, rows, warnings, ...facts }));

  const lines = [
    `${count(all.length, "row")}, ${count(columns.length, "column")}. ${summary}`,
    "",
    ...gridLines([columns, ...rows.map((row) => columns.map((name) => row[name] ?? ""))]),
    ...(all.length > rows.length ? [`and ${(all.length - rows.length).toLocaleString("en")} more`] : []),
    ...warnings.map((warning) => `warning: ${warning}`),
  ];
  printResult(printable(lines.join("\n")), flags);
}
