import { InputError } from "@kit/core";
import { findName } from "../text/spelling.js";
import type { Reading } from "./table.js";

/** The sheet that was asked for, or else the first. There must be one. */
export function pickSheet<T>(sheets: readonly [string, T][], { path, sheet }: Reading): [string, T] {
  const names = sheets.map(([name]) => name);
  const wanted = sheet === undefined ? names[0] : findName(names, sheet);
  const found = sheets.find(([name]) => name === wanted);
  if (found) return found;
  throw new InputError("unknown_sheet", `${path} has no rows under "${sheet}". Use one of: ${names.join(", ")}.`);
}
