// A prefix can be read from the cache only once the provider has worked through it. So while one request writes it, the
// others that start with it wait.
import type { Plan } from "./choose-marks.js";
import type { KnownPrefix } from "./prefix-memory.js";

/** A provider has read a prompt by now, even if its reply is still to come, so a slow call holds up no other for longer. */
const LONGEST_WARM_UP_MS = 10_000;
/** Providers that cache by themselves start at 1,024 tokens, and less than that is not worth a wait at any provider. */
const WORTH_A_WAIT = 4096;

/** Announces that a request is writing these prefixes. It returns the function that releases those who wait for them. */
export function claim({ writes, marks }: Plan): (written: boolean) => void {
  if (writes.length === 0) return () => {};
  let release = () => {};
  const writing = new Promise<void>((resolve) => (release = resolve));
  const timer = setTimeout(end, LONGEST_WARM_UP_MS, true).unref();
  function end(written: boolean) {
    clearTimeout(timer);
    for (const { known, size } of writes) {
      if (known.writing === writing) known.writing = undefined;
      if (!written) continue;
      known.cachedAt = performance.now();
      known.divisions = marks.filter((mark) => mark.offset !== undefined && mark.size <= size).map(({ key }) => key);
    }
    release();
  }
  for (const { known } of writes) known.writing ??= writing;
  return end;
}

/** The write in flight that a request would gain most by waiting for. The model caches nothing up to `ignoredSize`. */
export function warmUpFor(prefixes: readonly KnownPrefix[], { read }: Plan, ignoredSize: number) {
  const least = Math.max((read?.size ?? 0) + WORTH_A_WAIT, ignoredSize + 1);
  return prefixes.findLast(({ size, known }) => known.writing && size >= least)?.known.writing;
}
