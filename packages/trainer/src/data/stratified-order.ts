import type { Random } from "@kit/core";
import { stableStringify } from "@kit/core/internal";

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Shuffled items by label. Where labels hardly repeat, as with free text, all items form one class. */
export function classesOf<T>(items: readonly T[], labelOf: (item: T) => unknown, random: Random): T[][] {
  const shuffled = random.shuffle(items);
  const classes = groupBy(shuffled, (item) => stableStringify(labelOf(item)));
  return classes.length <= items.length / 2 ? classes : [shuffled];
}

/** One list in which every stretch holds the classes in about their true shares. */
export function interleave<T>(classes: readonly (readonly T[])[], random: Random): T[] {
  return classes
    .flatMap((members) => {
      const offset = random.next();
      return members.map((item, index) => ({ item, place: (index + offset) / members.length }));
    })
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}
