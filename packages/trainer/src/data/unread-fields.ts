// Rows that differ only in a field that the program doesn't read, such as an id or a date, are the same input to it.
import { type Program, stepsOf } from "@kit/autograd";
import { isGenerator } from "@kit/autograd/internal";
import { isRecord, stableStringify } from "@kit/core/internal";
import type { Row } from "./example.js";
import { groupBy } from "./stratified-order.js";

/** An id has another value in nearly every row. */
const MOSTLY_DISTINCT = 0.9;
/** If rows that differ only in their ids often differ in their targets too, the program looks something up by those ids. */
const MOST_DISPUTED = 0.2;
/** One word of ASCII, or a date with its time. */
const ID = /^([!-~]{0,64}|[\d\s/.:+TZ-]{1,40})$/;
const AMOUNT = /^\D?-?[\d,]+\.\d+$/;

const looksLikeId = (value: unknown) =>
  Number.isInteger(value) ||
  value instanceof Date ||
  (typeof value === "string" && ID.test(value) && !AMOUNT.test(value));

/** The input without the fields that `isUnread` names, unless that would leave nothing. */
export function withoutFields(input: unknown, isUnread: (field: string) => boolean): unknown {
  const entries = isRecord(input) ? Object.entries(input) : [];
  const read = entries.filter(([field]) => !isUnread(field));
  return read.length > 0 && read.length < entries.length ? Object.fromEntries(read) : input;
}

/** The fields that look like ids, that no step takes, and that the targets don't depend on. */
function idFields(rows: readonly Row[], taken: ReadonlySet<string>): string[] {
  const inputs = rows.map(({ programInput }) => programInput).filter(isRecord);
  const count = new Set(rows.map(({ id }) => id)).size;
  const ids = Object.keys(inputs[0] ?? {}).filter((field) => {
    const values = taken.has(field) ? [] : inputs.map((input) => input[field]);
    return values.every(looksLikeId) && new Set(values.map(String)).size >= MOSTLY_DISTINCT * count;
  });
  if (ids.length === 0) return [];

  const rest = ({ programInput }: Row) => stableStringify(withoutFields(programInput, (field) => ids.includes(field)));
  const repeats = groupBy(rows, rest).filter(({ length }) => length > 1);
  const disputed = repeats.filter((group) => new Set(group.map(({ target }) => stableStringify(target))).size > 1);
  return disputed.length > MOST_DISPUTED * repeats.length ? [] : ids;
}

/** A lone generator reads the fields of its schema. What other programs read can't be seen, so only their ids are left out. */
export function unreadFields(program: Program, rows: readonly Row[]): (field: string) => boolean {
  const schemas = program.parameters ? Object.values(stepsOf(program)).map(({ input }) => input) : [];
  const taken = new Set(schemas.flatMap((schema) => Object.keys(schema?.properties ?? {})));
  if (isGenerator(program)) return (field) => !schemas[0]?.additionalProperties && !taken.has(field);
  const ids = idFields(rows, taken);
  return (field) => ids.includes(field);
}
