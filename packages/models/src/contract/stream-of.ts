import { PassThrough } from "node:stream";
import type { ModelRequest } from "./model.js";
import type { Reply, StreamEvent } from "./reply.js";

/**
 * A model's `stream`, from a function that reports text as it writes. Events are buffered, so a reader that is slow, or
 * calls the model itself, doesn't hold it up. A reader that leaves aborts the request.
 */
export function streamOf(run: (request: ModelRequest, onText: (text: string) => void) => Promise<Reply>) {
  return async function* (request: ModelRequest): AsyncIterable<StreamEvent> {
    const events = new PassThrough({ objectMode: true });
    const left = new AbortController();
    const signal = request.signal ? AbortSignal.any([request.signal, left.signal]) : left.signal;
    run({ ...request, signal }, (text) => events.write({ type: "text", text })).then(
      (reply) => events.end({ type: "finish", reply }),
      (error) => events.destroy(error),
    );
    try {
      yield* events as AsyncIterable<StreamEvent>;
    } finally {
      left.abort();
    }
  };
}
