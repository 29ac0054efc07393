import { InputError } from "@kit/core";
import { isRecord, messageOf, untilStopped } from "@kit/core/internal";
import { withWarnings } from "../contract/check-request.js";
import { eventsOf } from "../contract/define-model.js";
import type { Model, ModelRequest } from "../contract/model.js";
import type { ModelWarning, Reply } from "../contract/reply.js";
import { requestKey } from "../contract/request-key.js";
import { specOf } from "../contract/spec-of.js";
import { wrapModel } from "../wrappers/wrap-model.js";
import type { CacheStore } from "./cache-store.js";
import { memoryCache } from "./memory-cache.js";
import { readEntry } from "./read-entry.js";
import { shareFlights } from "./share-flights.js";
import { worthKeeping } from "./worth-keeping.js";

export interface CacheOptions {
  /** Which replies to store. Default: all but those that are empty, filtered, or don't fit the request's schema. */
  keep?: (reply: Reply, request: ModelRequest) => boolean | Promise<boolean>;
}

const isReply = (reply: Reply) => typeof reply.text === "string" && isRecord(reply.usage);

/**
 * Answers a request that was seen before from `store`, with `cached` set. The key is the whole request, the provider,
 * the model, its endpoint and the `sample` index. Equal `generate` calls that overlap share one request. A store
 * that can't be reached costs no call its reply: the model answers, and the reply carries a warning.
 */
export function withCache(
  model: Model,
  store: CacheStore = memoryCache(),
  { keep = worthKeeping }: CacheOptions = {},
): Model {
  const share = shareFlights<Reply>();

  async function recall(key: string, request: ModelRequest): Promise<{ known?: Reply; warnings: ModelWarning[] }> {
    try {
      const reply = request.refresh ? undefined : await readEntry(store, key, isReply);
      return { known: reply && { ...reply, cached: true }, warnings: [] };
    } catch (error) {
      // A damaged or misconfigured store won't recover by itself, so its owner must hear of it before paying.
      if (error instanceof InputError) throw error;
      return { warnings: [{ code: "other", message: `The cache was not read. ${messageOf(error)}` }] };
    }
  }

  async function remember(key: string, request: ModelRequest, reply: Reply): Promise<Reply> {
    // A fallback's reply is not this model's.
    if (reply.answeredBy || !(await keep(reply, request))) return reply;
    const { raw: _raw, cached: _cached, ...stored } = reply;
    try {
      await store.set(key, JSON.stringify(stored), { model: specOf(model) });
      return reply;
    } catch (error) {
      // The reply has been paid for.
      return withWarnings(reply, [
        { code: "cache_unwritable", message: `The reply was not cached. ${messageOf(error)}` },
      ]);
    }
  }

  return wrapModel(model, {
    async generate(request, next) {
      const key = requestKey(model, request);
      async function obtain(signal: AbortSignal) {
        const { known, warnings } = await recall(key, request);
        if (known) return known;
        signal.throwIfAborted();
        return withWarnings(await remember(key, request, await next({ ...request, signal })), warnings);
      }
      const { value, first } = await share(request.refresh ? `${key} afresh` : key, obtain, request.signal);
      if (first) return value;
      const { raw: _raw, ...reply } = value;
      return { ...structuredClone(reply), cached: true };
    },
    async *stream(request, next) {
      const key = requestKey(model, request);
      const { known, warnings } = await untilStopped(() => recall(key, request), { signal: request.signal });
      if (known) return yield* eventsOf(known);
      for await (const event of next(request)) {
        if (event.type !== "finish") yield event;
        else yield { ...event, reply: withWarnings(await remember(key, request, event.reply), warnings) };
      }
    },
  });
}
