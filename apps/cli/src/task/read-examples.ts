import { InputError } from "@kit/core";
import { type DatasetOptions, readDataset, readTable, type TextExample } from "@kit/datasets";
import { hasChats, requireColumn } from "@kit/datasets/internal";
import type { Session } from "./session.js";
import { type DataFlags, fileOptions } from "./task-flags.js";

export interface Reader {
  warn(message: string): void;
  signal: AbortSignal;
}

export const readerOf = ({ display, signal }: Session): Reader => ({ warn: display.warn, signal });

export type ReadOptions = Omit<DataFlags, "emptyTargets"> & Pick<DatasetOptions, "labels" | "emptyTargets">;

/** A file's row. With a rubric, it needs no target. */
export type FileRow = Pick<TextExample, "input"> & Partial<TextExample>;

function requireRows<Row>(path: string, rows: Row[], wanted: string): Row[] {
  if (rows.length > 0) return rows;
  throw new InputError("too_few_rows", `${path} has no rows with ${wanted}. Add some examples.`);
}

/** Only a file of chats says by itself where the answers are. Other files have none if `isTargetOptional`. */
export async function defaultTarget(
  path: string,
  flags: ReadOptions,
  isTargetOptional: boolean,
  { warn, signal }: Reader,
): Promise<string[]> {
  const table = await readTable(path, { ...fileOptions(flags), signal });
  if (hasChats(table)) return ["assistant"];
  if (isTargetOptional) return [];
  for (const warning of table.warnings) warn(warning);
  throw new InputError(
    "invalid_option",
    `Name the column with the right answer: --target and one of ${table.columns.join(", ")}. If there is none, say what a good answer is like with --rubric.`,
  );
}

async function readInputs(path: string, flags: ReadOptions, { warn, signal }: Reader): Promise<FileRow[]> {
  const { columns, rows, warnings } = await readTable(path, { ...fileOptions(flags), paths: flags.input, signal });
  for (const warning of warnings) warn(warning);
  const places = (flags.input ?? columns).map((name) => [name, requireColumn(path, columns, name)] as const);
  const inputs = rows.map((row) => Object.fromEntries(places.map(([name, column]) => [name, row[column] ?? ""])));
  const filled = inputs.filter((input) => Object.values(input).some((cell) => cell.trim()));
  if (filled.length < rows.length)
    warn(`${path} has no input in ${rows.length - filled.length} of ${rows.length} rows, left out.`);
  return requireRows(
    path,
    filled.map((input) => ({ input })),
    "an input",
  );
}

/** A file's rows, of which there is at least one. With no target columns, they are inputs alone. */
export async function readExamples(
  path: string,
  flags: ReadOptions & { target: string[] },
  reader: Reader,
): Promise<FileRow[]> {
  const { target, input, decimal, labels, emptyTargets } = flags;
  if (target.length === 0) return readInputs(path, flags, reader);
  const options = { target, input, decimal, labels, emptyTargets, onWarning: reader.warn, signal: reader.signal };
  return requireRows(path, await readDataset(path, { ...fileOptions(flags), ...options }), "an input and a target");
}
