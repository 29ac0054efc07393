import { InputError } from "@kit/core";
import { closest, distance } from "fastest-levenshtein";
import { findName, spellingKey } from "../text/spelling.js";

/**
 * The column of that name, or else the only one whose name differs just in letter case or spacing. Without one, the
 * error names `path` and suggests the nearest.
 */
export function requireColumn(path: string, columns: readonly string[], name: string): string {
  const column = findName(columns, name);
  if (column !== undefined) return column;
  const [key, keys] = [spellingKey(name), columns.map(spellingKey)];
  const near = closest(key, keys) ?? "";
  const hint =
    near && distance(key, near) <= Math.min(2, key.length / 2) ? ` Did you mean "${columns[keys.indexOf(near)]}"?` : "";
  throw new InputError("unknown_column", `${path} has no column "${name}".${hint} Use one of: ${columns.join(", ")}.`);
}
