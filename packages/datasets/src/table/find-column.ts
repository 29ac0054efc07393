import { spellingKey } from "../text/spelling.js";

/** The column of that name, or else the only one whose name differs just in letter case or spacing. */
export function findColumn(columns: readonly string[], name: string): string | undefined {
  if (columns.includes(name)) return name;
  const alike = columns.filter((column) => spellingKey(column) === spellingKey(name));
  return alike.length === 1 ? alike[0] : undefined;
}
