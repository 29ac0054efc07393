import { InputError } from "@kit/core";
import { tidy } from "../text/spelling.js";
import { MAX_BYTES, MAX_CELL_LENGTH } from "./limits.js";
import type { Reading, TableOptions } from "./table.js";

const invalid = (message: string) => new InputError("invalid_option", message);

function checkOptions({ columns, headerRows, skipRows, maxCellLength }: TableOptions): void {
  const counts = [
    ["headerRows", headerRows, 1],
    ["skipRows", skipRows, 0],
    ["maxCellLength", maxCellLength === Infinity ? undefined : maxCellLength, 1],
  ] as const;
  for (const [name, count, least] of counts) {
    if (count === undefined || (Number.isInteger(count) && count >= least)) continue;
    throw invalid(`${name} is ${count}. Give a whole number of ${least} or more.`);
  }
  if (columns === undefined) return;
  if (
    !Array.isArray(columns) ||
    columns.length === 0 ||
    !columns.every((name) => typeof name === "string" && tidy(name))
  ) {
    throw invalid("Give a list with a name for every column (--columns).");
  }
  const names = columns.map(tidy);
  const repeated = names.find((name, place) => names.indexOf(name) !== place);
  if (repeated) throw invalid(`"${repeated}" is given twice. Give each column its own name (--columns).`);
}

/** Checks the options and fills in the limits. Each warning that goes to `onWarning` starts with the file's path. */
export function startReading(path: string, options: TableOptions, onWarning: (message: string) => void): Reading {
  checkOptions(options);
  return {
    ...options,
    path,
    maxBytes: options.maxBytes ?? MAX_BYTES,
    maxCellLength: options.maxCellLength ?? MAX_CELL_LENGTH,
    warn: (message) => onWarning(`${path} ${message}`),
  };
}
