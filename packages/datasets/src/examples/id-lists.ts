import { unreadable } from "../table/messages.js";
import type { DecimalMark } from "./clean-numbers.js";
import type { TargetColumn } from "./target-column.js";

/** Whether every value could be one whole number, or two with a comma between them. */
export const mayBeIds = (distinct: readonly string[]) => distinct.every((value) => /^(\d+(,\d+)?)?$/.test(value));

/**
 * Whether `2,10` in a column is the label ids 2 and 10, and not the number 2.1. The sign of ids is that they also stand
 * alone in other rows. Where the column fits both readings, this throws an error that asks for the decimal mark.
 */
export function holdsIdLists(column: TargetColumn, distinct: readonly string[], decimal?: DecimalMark): boolean {
  const { path, name, values, lines, warn } = column;
  const lists = distinct.filter((value) => value.includes(","));
  const [example] = lists;
  if (example === undefined || decimal === "," || !mayBeIds(distinct)) return false;
  const pairs = lists.map((list) => list.split(",") as [string, string]);
  // With a decimal point, a comma can only group thousands or part a list.
  if (decimal === ".") return pairs.some(([, second]) => second.length !== 3);

  // No list has an id twice or pads only one of them, and a column of halves is a rating.
  const alone = new Set(distinct);
  const isFraction = ([first, second]: [string, string]) =>
    first === second || (second[0] === "0" && !alone.has(second));
  if (pairs.some(isFraction) || pairs.every(([, second]) => second === "5")) return false;
  const ids = [...new Set(pairs.flat())];
  if (ids.filter((id) => alone.has(id)).length <= ids.length / 2) return false;

  const where = `"${example}" on line ${lines[values.indexOf(example)]}`;
  // A program that writes 2,10 for a number writes two decimals everywhere.
  const hasLongZero = pairs.some(([, second]) => /^\d+0$/.test(second) && alone.has(second));
  if (!hasLongZero || new Set(pairs.map(([, second]) => second.length)).size === 1) {
    throw unreadable(
      `The ${name} ${where} of ${path} may be a list of label ids, or the number ${example.replace(",", ".")}. Name the decimal mark: --decimal . for lists, or --decimal , for numbers.`,
    );
  }
  warn(
    `has lists of label ids in ${name}, such as ${where}, kept as written. If they are numbers, say so (--decimal ,).`,
  );
  return true;
}
