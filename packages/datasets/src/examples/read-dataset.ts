import { InputError } from "@kit/core";
import { readTable } from "../table/read-table.js";

/** A labelled row of a file. */
export interface TextExample {
  input: Record<string, string>;
  target: Record<string, string>;
}

export interface DatasetOptions {
  /** The column, or columns, with the right answer. */
  target: string | readonly string[];
  /** The columns that the program sees. Default: all the others. */
  input?: string | readonly string[];
  /** Told about anything in the file that was left out or looks wrong. Default: `process.emitWarning`. */
  onWarning?: (message: string) => void;
  signal?: AbortSignal;
}

/** Reads a file of labelled examples. Rows without a target are left out, with a warning. */
export async function readDataset(path: string, options: DatasetOptions): Promise<TextExample[]> {
  const { onWarning = (message) => process.emitWarning(message, "KitWarning"), signal } = options;
  const { columns, rows, warnings } = await readTable(path, { signal });
  const targets = [options.target].flat();
  const inputs = [options.input ?? columns.filter((name) => !targets.includes(name))].flat();

  const unknown = [...targets, ...inputs].find((name) => !columns.includes(name));
  if (unknown !== undefined) {
    throw new InputError("unknown_column", `${path} has no column "${unknown}". Use one of: ${columns.join(", ")}.`);
  }
  const both = inputs.find((name) => targets.includes(name));
  if (both !== undefined) {
    throw new InputError("invalid_option", `"${both}" is the target, so it can't be an input too. Leave it out.`);
  }
  if (inputs.length === 0) {
    throw new InputError("data_unreadable", `${path} has no column but the target. Add one with the input.`);
  }

  const labelled = rows.filter((row) => targets.some((name) => row[name]?.trim()));
  for (const warning of warnings) onWarning(warning);
  if (labelled.length < rows.length) {
    onWarning(`${path}: left out ${rows.length - labelled.length} of ${rows.length} rows, which have no target.`);
  }
  return labelled.map((row) => ({
    input: Object.fromEntries(inputs.map((name) => [name, row[name] ?? ""])),
    target: Object.fromEntries(targets.map((name) => [name, row[name]?.trim() ?? ""])),
  }));
}
