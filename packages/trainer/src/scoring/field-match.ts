import { isRecord } from "@kit/core/internal";
import { fieldPairs, quoted } from "./field-metric.js";
import { sum } from "./intervals.js";
import type { Metric } from "./metric.js";
import type { Objective, ScoredExample } from "./objective.js";
import { isEmpty, ownField, sameValue, structured } from "./same-value.js";
import { sameNormalized } from "./words.js";

/** A single value, such as a date or a count, that the output or the target has at a path such as `items[0].sku`. */
interface Leaf {
  path: string;
  got: unknown;
  wanted: unknown;
  isRight: boolean;
}

/** How many values were right, and how many the output and the target have between them. A right one is in both. */
interface Counts {
  right: number;
  total: number;
}

function countsOf(leaves: readonly Leaf[]): Counts {
  const sides = ({ got, wanted, isRight }: Leaf) => (isRight ? 2 : Number(!isEmpty(got)) + Number(!isEmpty(wanted)));
  return { right: leaves.filter(({ isRight }) => isRight).length, total: sum(leaves.map(sides)) };
}

const f1 = ({ right, total }: Counts) => (total === 0 ? 1 : (2 * right) / total);

/** Pairs the items that are most alike first. Paths use the target's positions, or the output's for an extra item. */
function compareLists(got: unknown[], wanted: unknown[], path: string): Leaf[] {
  const pairs = wanted.flatMap((wantedItem, wantedIndex) =>
    got.flatMap((gotItem, gotIndex) => {
      const leaves = compare(gotItem, wantedItem, `${path}[${wantedIndex}]`);
      const counts = countsOf(leaves);
      return counts.right > 0 ? { wantedIndex, gotIndex, leaves, likeness: f1(counts) } : [];
    }),
  );
  const leavesByWanted = new Map<number, Leaf[]>();
  const used = new Set<number>();
  for (const { wantedIndex, gotIndex, leaves } of pairs.sort((a, b) => b.likeness - a.likeness)) {
    if (leavesByWanted.has(wantedIndex) || used.has(gotIndex)) continue;
    leavesByWanted.set(wantedIndex, leaves);
    used.add(gotIndex);
  }
  return [
    ...wanted.flatMap((item, index) => leavesByWanted.get(index) ?? compare(undefined, item, `${path}[${index}]`)),
    ...got.flatMap((item, index) => (used.has(index) ? [] : compare(item, undefined, `${path}[${index}]`))),
  ];
}

function compareObjects(got: Record<string, unknown>, wanted: Record<string, unknown>, path: string): Leaf[] {
  return Object.keys({ ...wanted, ...got }).flatMap((name) =>
    compare(ownField(got, name), ownField(wanted, name), path ? `${path}.${name}` : name),
  );
}

/** The leaves of two values, but for those that are empty in both. */
function compare(gotValue: unknown, wantedValue: unknown, path: string): Leaf[] {
  const [got, wanted] = [gotValue, wantedValue].map(structured).map((value) => (isEmpty(value) ? undefined : value));
  const present = [got, wanted].filter((value) => value !== undefined);
  if (present.length === 0) return [];
  if (present.some(Array.isArray)) return compareLists([got].flat(), [wanted].flat(), path);
  if (present.every(isRecord)) return compareObjects(isRecord(got) ? got : {}, isRecord(wanted) ? wanted : {}, path);
  if (present.some(isRecord)) return [...compare(undefined, wanted, path), ...compare(got, undefined, path)];
  return [{ path, got, wanted, isRight: sameValue(got, wanted, sameNormalized) }];
}

/** One field of the target, several, or all of them. */
type Fields = string | readonly string[] | undefined;

/** The single values of a row's output and target, paired up. */
export function leavesOf(row: { output: unknown; target: unknown }, field: Fields): Leaf[] {
  if (typeof field === "object") return field.flatMap((name) => leavesOf(row, name));
  // This also refuses a row with no target.
  const pairs = fieldPairs(row, field);
  if (field === undefined && isRecord(structured(row.output))) return compare(row.output, row.target, "");
  return pairs.flatMap(({ name = "", got, wanted }) => compare(got, wanted, name));
}

function faultOf({ path, got, wanted }: Leaf): string {
  const name = path || "The answer";
  if (isEmpty(wanted)) return `${name} has ${quoted(got)}, which should not be there.`;
  return `${name} should be ${quoted(wanted)}, but was ${isEmpty(got) ? "missing" : quoted(got)}.`;
}

/** Counts values over all the rows. In a mean of rows, each row with nothing to extract would reward an empty answer. */
function valueF1(field: Fields): Objective {
  // The bootstrap scores the same rows a thousand times.
  const known = new WeakMap<ScoredExample, Counts>();
  function countRow(row: ScoredExample): Counts {
    if (row.error === undefined) return countsOf(leavesOf({ output: row.output, target: row.target }, field));
    // A row that failed misses every value, and counts as one mistake even if it had none to find.
    const { target } = row;
    const wanted =
      field !== undefined && isRecord(target) ? [field].flat().map((name) => ownField(target, name)) : target;
    return { right: 0, total: Math.max(1, compare(undefined, wanted, "").length) };
  }
  function score(rows: readonly ScoredExample[]): number {
    const all = { right: 0, total: 0 };
    for (const row of rows) {
      const counts = known.get(row) ?? countRow(row);
      known.set(row, counts);
      all.right += counts.right;
      all.total += counts.total;
    }
    return f1(all);
  }
  return { name: "field-f1", settings: { field }, score };
}

/**
 * For extraction: the F1 score of the single values in nested objects and lists. Values are compared as in
 * `normalizedMatch`, and a list's items may come in any order. A value that the target lacks is a mistake, and a field that
 * is empty on both sides earns nothing. The score of many rows is the F1 of all their values together. `field`
 * names one or more fields to compare, and the default is all of them.
 *
 * @example
 * await optimize(readOrder, { data, metric: fieldMatch("order") });
 */
export function fieldMatch(field?: string | readonly string[]): Metric {
  const metric: Metric = (row) => {
    const leaves = leavesOf(row, field);
    const faults = leaves.filter(({ isRight }) => !isRight).map(faultOf);
    return faults.length === 0 ? 1 : { score: f1(countsOf(leaves)), feedback: faults.join(" ") };
  };
  return Object.assign(metric, { objective: valueF1(field) });
}
