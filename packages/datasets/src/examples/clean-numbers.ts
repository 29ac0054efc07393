import { counted, unreadable } from "../table/messages.js";
import { narrow } from "../text/spelling.js";
import { holdsIdLists, mayBeIds } from "./id-lists.js";
import type { TargetColumn } from "./target-column.js";

export type DecimalMark = "." | ",";

const FORMS = {
  ".": /^[-+−]?(\d+|[1-9]\d{0,2}([,'’\xa0\u202f ]\d{3})+)(\.\d+)?([eE][-+]?\d+)?$/,
  ",": /^[-+−]?(\d+|[1-9]\d{0,2}([.'’\xa0\u202f ]\d{3})+)(,\d+)?([eE][-+]?\d+)?$/,
};

/** A few numbers beside a word such as "none" are labels, and nothing to warn of. */
const MOST_CODES = 12;

const fits = (value: string, mark: DecimalMark) => FORMS[mark].test(narrow(value));
const mayBeNumber = (value: string) => value === "" || fits(value, ".") || fits(value, ",");
const plain = (value: string, mark: DecimalMark) =>
  narrow(value)
    .replace(mark === "." ? /[,'’\s]/g : /[.'’\s]/g, "")
    .replace(",", ".")
    .replace("−", "-");

/**
 * Writes a column of numbers with a decimal point and no grouping. Whether `1,234` is a fraction is told by `decimal` or
 * by the column's other values. `1.234` is one, except in a file with semicolons, which is how a comma country saves CSV.
 */
export function cleanNumbers(
  column: TargetColumn,
  { decimal, semicolons }: { decimal?: DecimalMark; semicolons: boolean },
): readonly string[] {
  const { path, name, values, lines, warn } = column;
  const distinct = [...new Set(values)];
  const words = new Set(distinct.filter((value) => !mayBeNumber(value)));
  if (words.size > 0) {
    const count = values.reduce((sum, value) => sum + Number(words.has(value)), 0);
    if (count <= values.length / 5 && distinct.length > MOST_CODES) {
      const first = values.findIndex((value) => words.has(value));
      const example = `"${values[first]}" on line ${lines[first]}`;
      const hint = first === 0 && count === 1 ? " If that row holds units, leave it out (--skip-rows 1)." : "";
      warn(`has numbers in ${name} but for ${counted(count, "row")}, such as ${example}.${hint}`);
    }
    return values;
  }
  if (holdsIdLists(column, distinct, decimal)) return values;

  const shows = (mark: DecimalMark, other: DecimalMark) =>
    distinct.some((value) => fits(value, mark) && !fits(value, other));
  const [points, commas] = [shows(".", ","), shows(",", ".")];
  const usual = decimal ?? (points === commas ? undefined : points ? "." : ",");

  const numbers = values.map((value, index) => {
    if (!fits(value, ",")) return plain(value, ".");
    if (!fits(value, ".")) return plain(value, ",");
    if (usual) return plain(value, usual);
    if (value.includes(",") || (value.includes(".") && (semicolons || commas))) {
      throw unreadable(
        `The ${name} "${value}" on line ${lines[index]} of ${path} may be ${plain(value, ".")} or ${plain(value, ",")}. Name the decimal mark (--decimal).`,
      );
    }
    return plain(value, ".");
  });

  const changed = values.flatMap((value, index) => (value === numbers[index] ? [] : index));
  const [first] = changed;
  if (first !== undefined) {
    const example = `"${values[first]}" on line ${lines[first]} was read as ${numbers[first]}`;
    const hint = !decimal && mayBeIds(distinct) ? " If these are lists of label ids, say so (--decimal .)." : "";
    warn(`has ${counted(changed.length, "number")} in ${name} in a local form: ${example}.${hint}`);
  }
  return numbers;
}
