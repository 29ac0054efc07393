// Prices the calls that a dry run made up, as they would be billed by a provider that caches what prompts share.
import { type Model, type ModelRequest, priceOf, specOf, type Usage } from "@kit/models";
import { type Prefix, prefixesOf } from "@kit/models/internal";

export interface SampleCall {
  /** The index of the row that made it. */
  row: number;
  model: Model;
  request: ModelRequest;
  usage: Usage;
}

/** Each candidate writes its prompt to the cache anew, and one that loses early runs about this many rows. */
const ROWS_PER_WRITE = 20;

/** The fewest tokens that a model caches. Only the estimate depends on this list. */
const fewestCached = ({ id }: Model) => (/haiku|opus-4[.-][5-7]/.test(id) ? 4096 : 1024);

const keyOf = (model: Model, { key }: Prefix) => `${specOf(model)} ${key}`;

/** What the calls of a sample of rows cost together. Null when a model's price is unknown. */
export async function priceSample(calls: readonly SampleCall[]): Promise<number | null> {
  const sampled = calls.map((call) => ({
    ...call,
    prefixes: call.model.cachesPrompts ? prefixesOf(call.request) : [],
  }));
  const rowsByPrefix = new Map<string, Set<number>>();
  for (const { row, model, prefixes } of sampled) {
    for (const key of prefixes.map((prefix) => keyOf(model, prefix)))
      rowsByPrefix.set(key, (rowsByPrefix.get(key) ?? new Set<number>()).add(row));
  }
  // Two rows may have their nearest demos in common by chance, so a start counts only if most rows have it.
  const mostRows = Math.max(2, new Set(calls.map(({ row }) => row)).size / 2);

  let total = 0;
  for (const { model, usage, prefixes } of sampled) {
    const price = await priceOf(model);
    if (!price) return null;
    const shared = prefixes.findLast((prefix) => (rowsByPrefix.get(keyOf(model, prefix))?.size ?? 0) >= mostRows);
    const tokens = shared ? Math.floor((usage.inputTokens * shared.size) / (prefixes.at(-1) as Prefix).size) : 0;
    if (tokens < fewestCached(model)) {
      total += price(usage);
      continue;
    }
    const read = price({ ...usage, cacheReadTokens: tokens });
    total += read + (price({ ...usage, cacheWriteTokens: tokens }) - read) / ROWS_PER_WRITE;
  }
  return total;
}
