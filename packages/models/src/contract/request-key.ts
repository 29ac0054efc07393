import { hashOf } from "@kit/core/internal/hash";
import type { Model, ModelRequest } from "./model.js";

/**
 * Identifies a request to a model: equal keys may share a reply. Pass the `endpoint` to keep two servers' replies
 * apart. Stored journals and caches depend on this function giving the same key for good.
 */
export function requestKey(
  { provider, id, endpoint, specOptions }: Pick<Model, "provider" | "id" | "endpoint" | "specOptions">,
  { signal: _signal, refresh: _refresh, schema, sample, ...request }: ModelRequest,
): string {
  // The order of a schema's fields is the order of the reply's, so it must not be sorted away.
  const identity = { provider, id, endpoint, ...request, schema: JSON.stringify(schema), sample: sample || undefined };
  return hashOf({ ...identity, query: specOptions?.query }, 32);
}
