/**
 * Starts `work` now, and gives what it emits as an async iterable for one reader. Events wait in a buffer, so a slow
 * reader never holds the work up. A failure is thrown after the events before it. Leaving the loop aborts the work.
 */
export function bufferEvents<T>(
  work: (emit: (event: T) => void, signal: AbortSignal) => Promise<void>,
  signal?: AbortSignal,
): AsyncIterable<T> {
  const left = new AbortController();
  const buffer: T[] = [];
  let wake = () => {};
  let ended = false;

  function emit(event: T) {
    buffer.push(event);
    wake();
  }
  function end() {
    ended = true;
    wake();
  }
  const done = work(emit, signal ? AbortSignal.any([signal, left.signal]) : left.signal);
  done.then(end, end);

  return (async function* () {
    try {
      while (!ended || buffer.length > 0) {
        if (buffer.length > 0) yield* buffer.splice(0);
        else await new Promise<void>((resolve) => (wake = resolve));
      }
      await done;
    } finally {
      left.abort();
    }
  })();
}
