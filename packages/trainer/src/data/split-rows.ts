import type { Program } from "@kit/autograd";
import { InputError, type Random } from "@kit/core";
import { excerpt, stableStringify } from "@kit/core/internal";
import type { Row } from "./example.js";
import { nearDuplicates } from "./near-duplicates.js";
import { rowsWithUntrainedWords } from "./schema-words.js";
import type { SeenRows } from "./seen-rows.js";
import { classesOf, groupBy, interleave } from "./stratified-order.js";

/** Each is in stratified order, so that its first rows are a fair sample of it. */
export interface Splits {
  train: Row[];
  val: Row[];
  test: Row[];
}

/** The rows as the user gave them. */
export interface GivenRows {
  data: Row[];
  val?: Row[];
  test?: Row[];
  mustPass?: Row[];
}

type Warn = (message: string) => void;

const FEWEST_ROWS = 10;
const MOST_VAL_ROWS = 100;
const MOST_TEST_ROWS = 300;

/** One row for each distinct input, with its commonest target. A repeated row is no new evidence. */
function distinct(rows: Row[], name: string, { keyOf, exposureOf }: SeenRows, warn: Warn): Row[] {
  const groups = groupBy(rows, keyOf);
  if (groups.length === rows.length) return rows;
  const byTarget = groups.map((group) =>
    groupBy(group, ({ target }) => stableStringify(target)).sort((a, b) => b.length - a.length),
  );
  const disputed = byTarget.filter((targets) => targets.length > 1);
  const dispute =
    disputed[0] &&
    ` ${disputed.length} of the inputs have several targets, such as ${excerpt(disputed[0][0]?.[0]?.input, 60)}, and the commonest is used.`;
  warn(
    `${rows.length - groups.length} of the ${rows.length} ${name} repeat the input of another. Each input counts once.${dispute ?? ""}`,
  );
  return byTarget.map((targets) => {
    const row = targets[0]?.[0] as Row;
    // The program may know this input under the id of one of the other rows.
    return { ...row, id: targets.flat().find(exposureOf)?.id ?? row.id };
  });
}

/** Removes repeats within each of the given sets and between them, and keeps rows that the program has seen out of the later sets. */
function separate(given: GivenRows, seen: SeenRows, warn: Warn): GivenRows {
  function without(rows: Row[], name: string, others: Row[] = [], othersName = "") {
    const taken = new Set(others.map(seen.keyOf));
    const kept = rows.filter((row) => !taken.has(seen.keyOf(row)));
    const lost = rows.length - kept.length;
    if (lost > 0)
      warn(`Left out ${lost} of ${rows.length} ${name} rows, whose input is also in the ${othersName} rows.`);
    return kept;
  }
  const moved: Row[] = [];
  function unseen(rows: Row[], name: string, isSpoilt: (row: Row) => boolean) {
    const spoilt = rows.filter(isSpoilt);
    if (spoilt.length === 0) return rows;
    const reason = `The starting program has learned from, or was picked on, ${spoilt.length} of the ${rows.length} ${name} rows`;
    if (spoilt.length === rows.length)
      throw new InputError("too_few_rows", `${reason}. Give ${name} rows that are new to it.`);
    warn(`${reason}. They are used for training instead.`);
    moved.push(...spoilt);
    return rows.filter((row) => !isSpoilt(row));
  }

  const allTest = given.test && distinct(given.test, "test rows", seen, warn);
  const allVal =
    given.val && without(distinct(given.val, "validation rows", seen, warn), "validation", allTest, "test");
  const data = without(
    without(distinct(given.data, "rows", seen, warn), "training", allTest, "test"),
    "training",
    allVal,
    "validation",
  );
  const test = allTest && unseen(allTest, "test", (row) => seen.exposureOf(row) !== undefined);
  const val = allVal && unseen(allVal, "validation", (row) => seen.exposureOf(row) === "trained");
  return { data: [...data, ...moved], val, test, mustPass: given.mustPass };
}

function requireEnough({ data, val, test, mustPass = [] }: GivenRows, { keyOf }: SeenRows): void {
  const fewest = val && test ? 1 : FEWEST_ROWS;
  if (data.length < fewest) {
    const message = `Too few rows to train on: ${data.length} with distinct inputs. Give at least ${fewest}; 100 or more can show a gain.`;
    throw new InputError("too_few_rows", message);
  }
  if (val?.length === 0) {
    throw new InputError("too_few_rows", "Every validation row is also a test row. Give separate rows for each.");
  }
  const steering = new Set(mustPass.map(keyOf));
  if (test?.some((row) => steering.has(keyOf(row)))) {
    throw new InputError("invalid_option", "A row that must pass is also a test row. Take it out of the test rows.");
  }
}

/** Takes the validation and test rows that were not given out of `data`. */
function holdOut(given: GivenRows, seen: SeenRows, random: Random, warn: Warn): Splits {
  const { data } = given;
  const steering = new Set(given.mustPass?.map(seen.keyOf));
  const learned = data.filter((row) => seen.exposureOf(row) === "trained");
  // Rows that must pass steer the search, so they can't be evidence either.
  const mustTrain = new Set([...data.filter((row) => steering.has(seen.keyOf(row))), ...learned]);
  const classes = classesOf(
    data.filter((row) => !mustTrain.has(row)),
    (row) => row.target,
    random,
  );
  const learnedTargets = new Set(learned.map(({ target }) => stableStringify(target)));
  // Every label keeps a row in training.
  const oneOfEach = classes.flatMap((members) =>
    learnedTargets.has(stableStringify(members[0]?.target)) ? [] : members.splice(0, 1),
  );
  const free = interleave(classes, random);

  const usual = Math.round(data.length * (given.val || given.test ? 1 / 3 : 1 / 4));
  const wantedTest = given.test ? 0 : Math.min(MOST_TEST_ROWS, usual);
  const wantedVal = given.val ? 0 : Math.min(MOST_VAL_ROWS, usual);
  const scale = learned.length > 0 ? Math.min(1, free.length / (wantedTest + wantedVal)) : 1;
  const test = free.filter((row) => !seen.exposureOf(row)).slice(0, Math.floor(wantedTest * scale));
  const tested = new Set(test);
  const rest = free.filter((row) => !tested.has(row));
  const val = rest.splice(0, wantedVal);

  const splits = { train: [...oneOfEach, ...mustTrain, ...rest], val: given.val ?? val, test: given.test ?? test };
  const known = data.filter(seen.exposureOf).length;
  const why = `The starting program has learned from, or was picked on, ${known} of the ${data.length} rows`;
  if (splits.val.length === 0 || splits.test.length === 0) {
    const message =
      known > 0
        ? `${why}, which leaves too few to validate and test it. Add new rows.`
        : "No rows are left for validation. Give more that need not pass.";
    throw new InputError("too_few_rows", message);
  }
  if (known > 0 && (test.length < wantedTest || val.length < wantedVal)) {
    warn(`${why}, which leaves only ${splits.val.length} validation rows and ${splits.test.length} test rows.`);
  }
  return splits;
}

/** Moves a row to training for each label or field that is only in rows that were held out. Half of a split always stays. */
function trainOnEveryLabel(splits: Splits, given: GivenRows, program: Program): Splits {
  const spare = [given.val ? [] : splits.val, given.test ? [] : splits.test];
  const needed = new Set(rowsWithUntrainedWords(program, splits.train, spare.flat()));
  const moved = new Set(spare.flatMap((rows) => rows.filter((row) => needed.has(row)).slice(0, rows.length / 2)));
  const stays = (row: Row) => !moved.has(row);
  return { train: [...splits.train, ...moved], val: splits.val.filter(stays), test: splits.test.filter(stays) };
}

function warnOfNearDuplicates({ train, val, test }: Splits, warn: Warn): void {
  const repeats = nearDuplicates([...test, ...val], train);
  const tested = new Set(test);
  const inTest = repeats.filter((row) => tested.has(row)).length;
  if (!repeats[0]) return;
  warn(
    `${inTest} of the ${test.length} test rows and ${repeats.length - inTest} of the ${val.length} validation rows are near-duplicates of training rows, such as ${excerpt(repeats[0].input, 60)}. They may flatter the score, unless real inputs repeat as often.`,
  );
}

/** Divides the rows. Each distinct input is in one split, once, and the rows that the program has learned from are in training. */
export function splitRows(given: GivenRows, seen: SeenRows, random: Random, warn: Warn, program?: Program): Splits {
  function stratify(rows: Row[], name: string) {
    const own = random.fork(name);
    return interleave(
      classesOf(rows, (row) => row.target, own),
      own,
    );
  }
  const separated = separate(given, seen, warn);
  requireEnough(separated, seen);
  const drawn = holdOut(separated, seen, random, warn);
  const { train, val, test } = program ? trainOnEveryLabel(drawn, separated, program) : drawn;
  const splits = { train: stratify(train, "train"), val: stratify(val, "val"), test: stratify(test, "test") };
  warnOfNearDuplicates(splits, warn);
  return splits;
}
