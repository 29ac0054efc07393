import { counted, someOf } from "../table/messages.js";
import { narrow, spellingKey } from "../text/spelling.js";
import { type TargetColumn, tally } from "./target-column.js";

const MOST_LABELS = 200;
/** Up to this many different numbers may be a scale, such as ratings from 0 to 10. */
const MOST_CODES = 11;
/** One row each for training, validation and the test. */
const FEWEST_TO_SPLIT = 3;

/** A label may also be typed in full-width letters, or with a full stop. */
const labelKey = (label: string) => spellingKey(narrow(label)).replace(/(?<=\p{L})\.$/u, "");

/**
 * Gives each label one spelling: the known one, or else its commonest. A column whose values hardly repeat is free text,
 * and stays as it is.
 */
export function cleanLabels({ name, values, warn }: TargetColumn, known?: readonly string[]): readonly string[] {
  const found = tally(values);
  const counts = [...found].sort(([, a], [, b]) => b - a);
  const spellings = new Map<string, string>();
  for (const label of [...(known ?? []), ...counts.map(([value]) => value)]) {
    const key = labelKey(label);
    if (!spellings.has(key)) spellings.set(key, label);
    if (!known && spellings.size > Math.min(MOST_LABELS, values.length / 2)) return values;
  }

  const changes = new Map(
    counts
      .map(([value]) => [value, spellings.get(labelKey(value)) as string] as const)
      .filter(([value, label]) => value !== label && !known?.includes(value)),
  );
  let labels = values;
  if (changes.size > 0) {
    labels = values.map((value) => changes.get(value) ?? value);
    const rows = counted(values.filter((value) => changes.has(value)).length, "row");
    warn(`spells ${name} in another way in ${rows}. Read ${someOf([...changes].map(([a, b]) => `"${a}" as "${b}"`))}.`);
  }

  const rare = [...(labels === values ? found : tally(labels))].filter(
    ([label, count]) => label && count < FEWEST_TO_SPLIT,
  );
  // Rows that are given labels from elsewhere are not split, and a rare number or list is not a rare label.
  const holdsValues = [...found.keys()].every((value) => /^([[{]|[-+]?\p{Sc}?[\d.,:/-]*$)/u.test(value));
  const holdsLists = rare.every(([label]) => /[;|、]/.test(label));
  if (!known && rare.length > 0 && !holdsLists && !(holdsValues && found.size > MOST_CODES)) {
    const list = someOf(rare.map(([label, count]) => `"${label}" (${counted(count, "row")})`));
    warn(`has ${counted(rare.length, "value")} of ${name} too rare to be trained, validated and tested: ${list}.`);
  }
  return labels;
}
