import { requireInteger } from "../errors/require-integer.js";

/**
 * Maps `items` with at most `concurrency` calls running, and keeps their order. After a failure or an abort no new call
 * starts; the running ones finish first, so that paid work isn't lost, and the earliest item's error is thrown.
 */
export async function mapConcurrent<T, R>(
  items: readonly T[],
  fn: (item: T, index: number) => R | Promise<R>,
  { concurrency, signal }: { concurrency: number; signal?: AbortSignal },
): Promise<R[]> {
  const results = new Array<R>(items.length);
  let next = 0;
  let failure: { index: number; error: unknown } | undefined;

  async function work() {
    while (next < items.length && !failure && !signal?.aborted) {
      const index = next++;
      try {
        results[index] = await fn(items[index] as T, index);
      } catch (error) {
        const earlier = failure as { index: number } | undefined;
        if (!earlier || index < earlier.index) failure = { index, error };
      }
    }
  }

  await Promise.all(Array.from({ length: Math.min(requireInteger("concurrency", concurrency), items.length) }, work));
  signal?.throwIfAborted();
  if (failure) throw failure.error;
  return results;
}
