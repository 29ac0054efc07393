/** How long a server may take to close its response after the reply is whole. Most do so at once. */
const CLOSING_MS = 250;

/** What `work` gives, or nothing if it fails or takes longer than a server needs to close a response. */
export function ifSoon<T>(work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), CLOSING_MS);
    work.then(resolve, () => resolve(undefined)).then(() => clearTimeout(timer));
  });
}

/**
 * Reads `source` as fast as it arrives, because a stream that breaks drops whatever was still unread. The reader gets
 * everything that came before a failure.
 *
 * A reader may leave at its protocol's end marker. The source then has a moment to end, which keeps the connection for
 * the next request. Closing one that doesn't end is left to the request's signal.
 */
export function readAhead<T>(source: AsyncIterable<T>): AsyncIterable<T> {
  let waiting: T[] = [];
  let ending: { failed: boolean; error?: unknown } | undefined;
  let abandoned = false;
  let wake = () => {};

  async function fill() {
    try {
      for await (const item of source) {
        if (abandoned) break;
        waiting.push(item);
        wake();
      }
      ending = { failed: false };
    } catch (error) {
      ending = { failed: true, error };
    }
    wake();
  }
  const filling = fill();

  async function* read() {
    try {
      while (waiting.length > 0 || !ending) {
        if (waiting.length === 0) {
          await new Promise<void>((resolve) => {
            wake = resolve;
          });
        }
        const batch = waiting;
        waiting = [];
        for (const item of batch) yield item;
      }
      if (ending.failed) throw ending.error;
    } finally {
      if (!ending) await ifSoon(filling);
      abandoned = true;
    }
  }
  return read();
}
