// A write to the cache costs a quarter more than plain input, and a read a tenth as much. So a write pays for itself at
// the first read, and a prefix is written once there is a sign that it will be read.
import { isCached, type KnownPrefix } from "./prefix-memory.js";
import { SMALLEST_PREFIX } from "./prefixes.js";

/** A request may have four marks. Two are needed for the prefix that it reads and the one that it writes. */
const MOST_DIVISIONS = 2;

export interface Plan {
  /** The longest prefix that is in the cache. */
  read?: KnownPrefix;
  writes: KnownPrefix[];
  marks: KnownPrefix[];
}

export interface Habits {
  /** Writes a prefix that has not been seen before. */
  eager: boolean;
  /** Recent writes were not read, so it takes a third use to write another. */
  wary: boolean;
}

/** Of the prefixes that are in use, the one whose caching would have saved most so far. */
function mostShared(prefixes: readonly KnownPrefix[], cachedSize: number, leastUses: number): KnownPrefix[] {
  const saving = ({ size, known }: KnownPrefix) => (size - cachedSize) * (known.uses - 1);
  const shared = prefixes.filter(({ size, known }) => known.uses >= leastUses && size - cachedSize >= SMALLEST_PREFIX);
  return shared.length > 0 ? [shared.reduce((best, prefix) => (saving(prefix) > saving(best) ? prefix : best))] : [];
}

/** A guess at what later requests will share: the first message, and all that comes before the last one. */
function likelyShared(prefixes: readonly KnownPrefix[]): KnownPrefix[] {
  const earlier = prefixes.filter(({ message }) => message !== prefixes.at(-1)?.message);
  if (earlier.length === 0) return prefixes.slice(-2, prefixes.length > 1 ? -1 : undefined);
  return earlier.filter((prefix) => prefix === earlier.at(-1) || (prefix.message === 0 && !prefix.offset)).slice(-2);
}

/** Decides what a request reads and writes at a provider that needs marks. */
export function chooseMarks(prefixes: readonly KnownPrefix[], habits: Habits): Plan {
  const read = prefixes.findLast(isCached);
  // This request is about to show that a write has paid.
  const wary = habits.wary && !read?.known.unread;
  const divisions = read?.known.divisions ?? [];
  const cachedSize = read?.size ?? 0;
  const open = prefixes.filter(
    ({ size, offset }) => size > cachedSize && (offset === undefined || divisions.length < MOST_DIVISIONS),
  );

  const lastShared = prefixes.findLast(({ known }) => known.uses > 1);
  const continues = lastShared?.known.wasWhole && lastShared !== prefixes.at(-1);
  let writes = continues && !wary ? open.slice(-1) : mostShared(open, cachedSize, wary ? 3 : 2);
  if (habits.eager && !read && writes.length === 0) writes = likelyShared(open);

  const kept = prefixes.filter((prefix) => prefix === read || divisions.includes(prefix.key));
  return { read, writes, marks: [...kept, ...writes] };
}

/** A provider that needs no marks caches all of every request. */
export function withoutMarks(prefixes: readonly KnownPrefix[]): Plan {
  const at = prefixes.findLastIndex(isCached);
  return { read: prefixes[at], writes: prefixes.slice(at + 1), marks: [] };
}
