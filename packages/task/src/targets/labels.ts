// Columns that hold one label, or a list of labels.
import { isRecord } from "@kit/core/internal";
import { structured } from "@kit/trainer/internal";
import { type Column, isBlank, shareOf, type Target, tally, textOf } from "./target.js";

export const MOST_LABELS = 200;
/** With fewer rows beside the commonest value, their being all different may be chance. */
const FEWEST_ONE_OFFS = 8;
/** A cell is split at the first of these that the column has, so labels between semicolons may hold commas. */
const SEPARATORS = [";", "|", "\n", "；", "、", "，", ",", " / ", " #"];
const LONGEST_LISTED_LABEL = 60;

/** The different values, if they are so few, and repeat so often, that they are all the values there are. */
export function closedLabels(texts: readonly string[]): string[] | undefined {
  const counts = tally(texts);
  if (counts.length < 2 || counts.length > Math.min(MOST_LABELS, texts.length / 2)) return undefined;
  // An order number that is "none" in most rows repeats often, but its other values never do.
  const others = texts.length - (counts[0]?.[1] ?? 0);
  const oneOffs = counts.filter(([, count]) => count === 1).length;
  if (others >= FEWEST_ONE_OFFS && oneOffs > 0.7 * others) return undefined;
  return counts.map(([label]) => label).sort();
}

const TRUTH = { true: /^(?:true|t|yes|y|1)$/i, false: /^(?:false|f|no|n|0)$/i };

/** What a word such as `Y` or `no` says, if it says yes or no. */
export const truthOf = (text: string) => (TRUTH.true.test(text) ? true : TRUTH.false.test(text) ? false : undefined);

export function labelTarget(labels: string[], { name, warn }: Column): Target {
  if (labels.length > 2 && labels.every((label) => truthOf(label) !== undefined)) {
    warn(`${name} says yes and no in several ways (${labels.join(", ")}), which are read as true and false.`);
    const read = (cell: unknown) => truthOf(textOf(cell)) ?? cell;
    return { kind: { kind: "label", labels: ["false", "true"] }, schema: { type: "boolean" }, read };
  }
  if (labels.join() !== "false,true") {
    return { kind: { kind: "label", labels }, schema: { type: "string", enum: labels }, read: textOf };
  }
  const read = (cell: unknown) => (labels.includes(textOf(cell)) ? textOf(cell) === "true" : cell);
  return { kind: { kind: "label", labels }, schema: { type: "boolean" }, read };
}

/** The items of a list of single values, which may be typed, or written as JSON or as Python prints it. */
function listIn(cell: unknown): unknown[] | undefined {
  const value = structured(cell);
  if (Array.isArray(value)) return value.some((item) => isRecord(item) || Array.isArray(item)) ? undefined : value;
  const printed = typeof value === "string" && /^\s*\['(.*)'\]\s*$/s.exec(value);
  return printed ? printed[1]?.split(/', ?'/) : undefined;
}

export const separatorOf = (texts: readonly string[]) =>
  SEPARATORS.find((separator) => texts.some((text) => !listIn(text) && text.includes(separator)));

/** A cell's items, whether it is a list or text such as `fee; card`. */
export function itemsOf(cell: unknown, separator: string | undefined): unknown[] {
  if (isBlank(cell)) return [];
  const items = listIn(cell) ?? (separator ? textOf(cell).split(separator === " #" ? / (?=#)/ : separator) : [cell]);
  return items.filter((item) => !isBlank(item)).map((item) => (typeof item === "string" ? item.trim() : item));
}

/**
 * Whether the parts of the cells combine freely. The parts of one label, such as `Austin, TX` or `cards|lost`, keep their
 * places, while a label in a list comes first in one row and second in another.
 */
function combineFreely(lists: readonly (readonly string[])[]): boolean {
  const places = new Map<string, Set<number>>();
  for (const list of lists) {
    for (const [place, part] of list.entries()) places.set(part, (places.get(part) ?? new Set()).add(place));
  }
  const combined = [...new Set(lists.filter(({ length }) => length > 1).flat())];
  const isShort = combined.every(({ length }) => length <= LONGEST_LISTED_LABEL);
  return isShort && shareOf(combined, (part) => (places.get(part)?.size ?? 0) > 1) >= 1 / 3;
}

/** The column as lists of labels, if that is what it holds. */
export function labelListTarget({ texts, metric }: Column): Target | undefined {
  const areLists = shareOf(texts, listIn) > 0.5;
  const separator = areLists ? undefined : separatorOf(texts);
  if (!areLists && !separator && metric !== "set") return undefined;
  const read = (cell: unknown) => [...new Set(itemsOf(cell, separator).map(textOf))];
  const lists = texts.map(read);
  if (!areLists && metric !== "set" && !combineFreely(lists)) return undefined;

  const labels = closedLabels(lists.flat());
  // A JSON list of numbers more often holds counts or measures than labels.
  const areNumbers = areLists && texts.every((text) => listIn(text)?.every((item) => typeof item === "number"));
  if (areLists && (!labels || areNumbers)) return undefined;
  if (!labels && metric !== "set") return undefined;
  const items = { type: "string", ...(labels && { enum: labels }) };
  return { kind: { kind: "labels", labels: labels ?? [] }, schema: { type: "array", items }, read };
}
