import { readTable, type TableSource } from "@kit/datasets";
import { hasChats } from "@kit/datasets/internal";
import { describeTask, matchesFor } from "../../task/choose-metric.js";
import { inputsOf, readExamples } from "../../task/read-examples.js";
import { targetKinds } from "../../task/target-kinds.js";
import { type DataFlags, fileOptions } from "../../task/task-flags.js";
import { createDisplay } from "../../terminal/display.js";
import { count, printable } from "../../terminal/format.js";
import { gridLines } from "../../terminal/layout.js";

const SHOWN_ROWS = 20;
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
async function readAsExamples(path: string, flags: DataFlags, signal: AbortSignal) {
  const warnings: string[] = [];
  const display = { ...createDisplay(), warn: (message: string) => void warnings.push(message) };
  const examples = await readExamples(path, flags, { display, signal }).catch((error: unknown) => {
    // A warning often explains the error, as when a file has no header and so lacks the target.
    for (const warning of warnings) createDisplay().warn(warning);
    throw error;
  });
  const [inputs, targets] = [inputsOf(examples), targetKinds(examples)];
  return {
    columns: [...inputs, ...Object.keys(targets)],
    rows: examples.map(({ input, target }) => ({ ...input, ...target })),
    warnings,
    targets,
    summary: describeTask(inputs, targets, matchesFor(targets).metricName),
  };
}

async function readAsTable(path: string, flags: DataFlags, signal: AbortSignal) {
  const table = await readTable(path, { ...fileOptions(flags), signal });
  const chats = hasChats(table) ? " It holds chats: --target assistant shows them as inputs and a last reply." : "";
  return { ...table, targets: undefined, summary: `Saved as ${describeSource(table.source)}.${chats}` };
}

export async function inspectCommand(
  path: string,
  flags: DataFlags & { json?: boolean },
  signal: AbortSignal,
): Promise<void> {
  const read = flags.target || flags.input ? readAsExamples : readAsTable;
  const { columns, rows: all, warnings, targets, summary } = await read(path, flags, signal);
  const rows = all.slice(0, SHOWN_ROWS);
  if (flags.json) return console.log(JSON.stringify({ columns, rowCount: all.length, rows, warnings, targets }));

  const lines = [
    `${count(all.length, "row")}, ${count(columns.length, "column")}. ${summary}`,
    "",
    ...gridLines([columns, ...rows.map((row) => columns.map((name) => row[name] ?? ""))]),
    ...(all.length > rows.length ? [`and ${(all.length - rows.length).toLocaleString("en")} more`] : []),
    ...warnings.map((warning) => `warning: ${warning}`),
  ];
  console.log(printable(lines.join("\n")));
}
