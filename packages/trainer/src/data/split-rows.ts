import { InputError, type Random } from "@kit/core";
import type { Row } from "./example.js";
import { classesOf, groupBy, interleave } from "./stratified-order.js";

/** Each is in stratified order, so that its first rows are a fair sample of it. */
export interface Splits {
  train: Row[];
  val: Row[];
  test: Row[];
}

const FEWEST_ROWS = 10;
const MOST_VAL_ROWS = 100;
const MOST_TEST_ROWS = 300;

/**
 * Takes whichever of `val` and `test` is not given out of `data`. Rows with the same input stay together, and every
 * label keeps a row in training. So do rows that must pass: they steer the search, so they can't be evidence.
 */
export function splitRows(
  given: { data: Row[]; val?: Row[]; test?: Row[]; mustPass?: Row[] },
  random: Random,
  warn: (message: string) => void,
): Splits {
  function without(rows: Row[], name: string, others: Row[], othersName: string) {
    const taken = new Set(others.map(({ id }) => id));
    const kept = rows.filter(({ id }) => !taken.has(id));
    const lost = rows.length - kept.length;
    if (lost > 0)
      warn(`Left out ${lost} of ${rows.length} ${name} rows, whose input is also in the ${othersName} rows.`);
    return kept;
  }
  function stratify(rows: Row[], name: string) {
    const own = random.fork(name);
    const classes = classesOf(rows, (row) => row.target, own);
    return interleave(classes, own);
  }

  const givenVal = given.val && without(given.val, "validation", given.test ?? [], "test");
  const data = without(
    without(given.data, "training", given.test ?? [], "test"),
    "training",
    givenVal ?? [],
    "validation",
  );
  const groups = groupBy(data, (row) => row.id);
  const fewest = givenVal && given.test ? 1 : FEWEST_ROWS;
  if (groups.length < fewest) {
    const message = `Too few rows to train on: ${groups.length} with distinct inputs. Give at least ${fewest}; 100 or more can show a gain.`;
    throw new InputError("too_few_rows", message);
  }
  if (givenVal?.length === 0) {
    throw new InputError("too_few_rows", "Every validation row is also a test row. Give separate rows for each.");
  }

  const steering = new Set(given.mustPass?.map(({ id }) => id));
  if (given.test?.some(({ id }) => steering.has(id))) {
    throw new InputError("invalid_option", "A row that must pass is also a test row. Take it out of the test rows.");
  }
  const steers = (group: Row[]) => group.some(({ id }) => steering.has(id));
  const classes = classesOf(
    groups.filter((group) => !steers(group)),
    (group) => group[0]?.target,
    random,
  );
  const kept = [...classes.flatMap((members) => members.splice(0, 1)), ...groups.filter(steers)];
  const free = interleave(classes, random);
  const share = givenVal || given.test ? 1 / 3 : 1 / 4;
  const take = (most: number) => free.splice(0, Math.min(most, Math.round(groups.length * share))).flat();
  const test = given.test ?? take(MOST_TEST_ROWS);
  const val = givenVal ?? take(MOST_VAL_ROWS);
  if (val.length === 0)
    throw new InputError("too_few_rows", "No rows are left for validation. Give more that need not pass.");
  return {
    train: stratify([...kept, ...free].flat(), "train"),
    val: stratify(val, "val"),
    test: stratify(test, "test"),
  };
}
