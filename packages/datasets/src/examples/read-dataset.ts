import type { JsonValue } from "../formats/json/read-json-value.js";
import type { Choice } from "../nested/nested-choice.js";
import { buildRows } from "../table/build-rows.js";
import { atLines, counted, someOf } from "../table/messages.js";
import { parseFile } from "../table/parse-file.js";
import { startReading } from "../table/start-reading.js";
import type { CellValue, Parsed, Reading, TableOptions } from "../table/table.js";
import { findName, hasContent, tidy } from "../text/spelling.js";
import { cleanLabels } from "./clean-labels.js";
import { cleanNumbers } from "./clean-numbers.js";
import { findConflicts } from "./find-conflicts.js";
import type { TargetColumn } from "./target-column.js";

/** A labelled row of a file. */
export interface TextExample {
  input: Record<string, string>;
  target: Record<string, string>;
}

/** A labelled row of a file that was read with `typed: true`. */
export interface TypedExample {
  input: Record<string, CellValue>;
  target: Record<string, CellValue>;
}

export interface DatasetOptions extends Omit<TableOptions, "paths"> {
  /**
   * The column, or columns, with the right answer. The examples use this spelling, whatever case the file has. A path
   * such as `outputs.answer` reaches into nested rows, and `assistant` is the last reply in a file of chats.
   */
  target: string | readonly string[];
  /** The columns or paths that the program sees. Default: all the others. */
  input?: string | readonly string[];
  /** A target's labels, where they are known already. Cells that differ only in case or spacing take their spelling. */
  labels?: Readonly<Record<string, readonly string[]>>;
  /**
   * What a row with no target means. `skip`, the default, takes it as unlabelled and leaves it out. `keep` takes empty as the
   * right answer, and `keep-null` does so only where a JSON or Parquet file stores a null.
   */
  emptyTargets?: "skip" | "keep" | "keep-null";
  /** The decimal mark of a numeric target. It is needed only where no value shows it. */
  decimal?: "." | ",";
  /** Told about anything in the file that was left out or looks wrong. Default: `process.emitWarning`. */
  onWarning?: (message: string) => void;
}

/** Finds the inputs and targets. The code for nested rows is loaded only if a name is no plain column. */
async function chooseColumns(parsed: Parsed, options: DatasetOptions, reading: Reading) {
  const asked: Choice = {
    target: [options.target ?? []].flat(),
    input: options.input == null ? undefined : [options.input].flat(),
  };
  const isColumn = (name: string) => findName(parsed.columns, name) !== undefined;
  const isPlain =
    asked.target.length > 0 && parsed.columns.length > 1 && [...asked.target, ...(asked.input ?? [])].every(isColumn);
  const { table, ...choice } = isPlain
    ? { table: parsed, ...asked }
    : (await import("../nested/nested-choice.js")).nestedChoice(parsed, asked, reading);
  return { table, ...(await import("./pick-columns.js")).pickColumns(reading.path, table.columns, choice) };
}

type Picked = readonly { column: string }[];

/** The places of the rows that have an input, and a target or leave to go without one. */
function usableRows(
  table: Parsed,
  targets: Picked,
  inputs: Picked,
  { emptyTargets }: DatasetOptions,
  { warn }: Reading,
): number[] {
  const { rows, lines } = table;
  const isFilled = (picked: Picked, index: number) =>
    picked.some(({ column }) => hasContent(rows[index]?.[column] ?? ""));
  const stored = emptyTargets === "keep-null" ? targets.map(({ column }) => table.storedValues?.(column)) : [];
  const isNull = (value?: JsonValue) =>
    value !== undefined && "text" in value && value.kind !== "string" && value.text === "null";
  const hasTarget = (index: number) =>
    emptyTargets === "keep" || isFilled(targets, index) || stored.some((values) => isNull(values?.[index]));

  function those(places: number[], part: string, has: (index: number) => boolean, hint = ""): number[] {
    const kept = places.filter(has);
    const lost =
      kept.length < places.length ? places.filter((index) => !has(index)).map((index) => lines[index] as number) : [];
    if (lost.length > 0)
      warn(`has no ${part} in ${lost.length} of ${rows.length} rows, left out (${atLines(lost)}).${hint}`);
    return kept;
  }
  const labelled = those(
    [...rows.keys()],
    "target",
    hasTarget,
    " If empty is the right answer there, say so (--empty-targets keep).",
  );
  return those(labelled, "input", (index) => isFilled(inputs, index));
}

function cleanTarget(target: TargetColumn, { source }: Parsed, options: DatasetOptions) {
  const { decimal, labels = {}, emptyTargets } = options;
  const isOnly = [options.target].flat().length === 1;
  const { name, lines, warn } = target;
  const empty = lines.filter((_line, index) => target.values[index] === "");
  if (empty.length > 0 && emptyTargets !== "keep") {
    const hint =
      emptyTargets === "keep-null" && isOnly ? " If those rows are unlabelled, say so (--empty-targets skip)." : "";
    warn(`has no ${name} in ${counted(empty.length, "row")}, so empty is right there (${atLines(empty)}).${hint}`);
  }
  const known = Object.hasOwn(labels, name) ? labels[name] : undefined;
  // Where a known label is a list of ids, such as `2,10`, a comma is no decimal mark.
  const hasIdLists = !decimal && known?.some((label) => /^\d+(,\d+)+$/.test(label));
  const values = hasIdLists ? target.values : cleanNumbers(target, { decimal, semicolons: source.delimiter === ";" });
  return cleanLabels({ ...target, values }, known);
}

/**
 * Reads a file of labelled examples, with numbers, booleans, lists and objects as values. JSON and Parquet keep the types
 * that they store. In CSV and xlsx, a column has a type only if all of its filled cells agree on one.
 */
export function readDataset(path: string, options: DatasetOptions & { typed: true }): Promise<TypedExample[]>;
/**
 * Reads a file of labelled examples. Inputs stay as they were written. Targets are text too, with one spelling for each
 * label and a decimal point in numbers. Rows without a target or an input are left out, with a warning.
 */
export function readDataset(path: string, options: DatasetOptions & { typed?: false }): Promise<TextExample[]>;
export function readDataset(path: string, options: DatasetOptions & { typed?: boolean }): Promise<TypedExample[]>;
// `ReturnType` and `Parameters` see only the last signature, so that one is for text.
export function readDataset(path: string, options: DatasetOptions): Promise<TextExample[]>;
export async function readDataset(
  path: string,
  options: DatasetOptions & { typed?: boolean },
): Promise<TypedExample[]> {
  const { onWarning = (message) => process.emitWarning(message, "KitWarning") } = options;
  const reading = startReading(path, options, onWarning);
  const { warn } = reading;
  const { table, inputs, targets } = await chooseColumns(await parseFile(reading), options, reading);

  const kept = usableRows(table, targets, inputs, options, reading);
  const lines = kept.map((index) => table.lines[index] as number);
  const cellsOf = (column: string) => kept.map((index) => table.rows[index]?.[column] ?? "");
  const inputCells = inputs.map(({ column }) => cellsOf(column));
  const targetCells = targets.map(({ name, column }) =>
    cleanTarget({ path, name, values: cellsOf(column).map(tidy), lines, warn }, table, options),
  );

  const conflicts = findConflicts(inputCells, targetCells, lines).map((group) => `(${atLines(group)})`);
  if (conflicts.length > 0) {
    warn(
      `has ${counted(conflicts.length, "repeated input")} with conflicting targets, all kept: ${someOf(conflicts, 3)}.`,
    );
  }

  const typedColumn = options.typed ? (await import("../table/typed-column.js")).typedColumn : undefined;
  function valuesOf(column: string, cells: readonly string[]): readonly CellValue[] {
    if (!typedColumn) return cells;
    const stored = table.storedValues?.(column);
    return typedColumn(cells, stored && kept.map((index) => stored[index]));
  }
  function objectsOf(picked: typeof inputs, cells: readonly (readonly string[])[]) {
    const columns = picked.map(({ name, column }, place) => {
      const values = valuesOf(column, cells[place] ?? []);
      return { name, valueAt: (row: number) => values[row] ?? null };
    });
    return buildRows(kept.length, columns);
  }
  const answers = objectsOf(targets, targetCells);
  return objectsOf(inputs, inputCells).map((input, row) => ({ input, target: answers[row] ?? {} }));
}
