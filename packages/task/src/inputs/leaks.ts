// Input columns that give the answer away, as a worked solution or a label's id does.
import { isEmpty, readNumber } from "@kit/trainer/internal";
import type { TaskRow } from "../targets/read-targets.js";
import { shareOf, type TargetKind, textOf } from "../targets/target.js";

const SAMPLE_ROWS = 500;
/** Below this many rows for each value, two columns may agree by chance. */
const FEWEST_ROWS_FOR_EACH_CODE = 4;

interface Pair {
  input: string;
  answer: unknown;
}

const plain = (value: unknown) =>
  textOf(value)
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");

/** Whether the column has one value for each label, and so is the label under another name. */
function isCodeFor(pairs: readonly Pair[]): boolean {
  const count = (keyOf: (pair: Pair) => string) => new Set(pairs.map(keyOf)).size;
  const labels = count(({ answer }) => textOf(answer));
  const isOneToOne =
    count(({ input }) => input) === labels && count(({ input, answer }) => `${input}\0${textOf(answer)}`) === labels;
  return isOneToOne && pairs.length >= FEWEST_ROWS_FOR_EACH_CODE * labels;
}

/** How the input column gives the answer away, if it does. A passage that holds a short answer is a fair task. */
function leakIn(pairs: readonly Pair[], target: TargetKind): string | undefined {
  const mostly = (test: (pair: Pair) => boolean, share = 0.8) => shareOf(pairs, test) >= share;
  if (mostly(({ input, answer }) => plain(input) === plain(answer))) return "equals it";
  const isNumeric =
    target.kind === "number" || (target.kind === "label" && mostly(({ answer }) => /^\d+$/.test(textOf(answer))));
  if (isNumeric && mostly(({ input, answer }) => readNumber(input) === readNumber(answer), 0.7)) return "ends in it";
  if (target.kind === "label" && isCodeFor(pairs)) return "has one value for each label";

  const holds = (input: string, label: unknown) => plain(input).includes(plain(label));
  const namesOnlyIt = ({ input, answer }: Pair) =>
    target.kind === "label" && holds(input, answer) && !target.labels.every((label) => holds(input, label));
  if (!isNumeric && mostly((pair) => textOf(pair.answer).length > 2 && namesOnlyIt(pair), 0.9)) return "names it";
  return undefined;
}

/** A warning for each input column that gives a target away. A lone input is the task itself, and is not checked. */
export function leakWarnings(
  rows: readonly TaskRow[],
  inputs: readonly string[],
  kinds: Readonly<Record<string, TargetKind>>,
  images: readonly string[],
): string[] {
  const sample = inputs.length > 1 ? rows.slice(0, SAMPLE_ROWS) : [];
  const leaks = inputs.flatMap((column) =>
    Object.entries(images.includes(column) ? {} : kinds).flatMap(([name, kind]) => {
      const pairs = sample.map(({ input, target }) => ({ input: textOf(input[column] ?? ""), answer: target?.[name] }));
      const filled = pairs.filter(({ answer }) => !isEmpty(answer));
      const how = filled.length >= 5 ? leakIn(filled, kind) : undefined;
      return how ? { column, name, how } : [];
    }),
  );
  const others = inputs.filter((column) => !leaks.some((leak) => leak.column === column));
  const fix = others.length > 0 ? `--input ${others.join(",")}` : "--input";
  return leaks.map(
    ({ column, name, how }) =>
      `The input ${column} seems to give the ${name} away: it ${how} in most rows. Unless the model will have it in real use, leave it out with ${fix}.`,
  );
}
