// The first calls with a long prompt pay to put it into the provider's cache. That is paid once, so it must not be
// multiplied up from a few rows to a thousand. It is worked out from the replies' usage, so a replay gives the same figure.
import { hashOf } from "@kit/core/internal/hash";
import { type Model, type ModelRequest, specOf, textOf, type Usage } from "@kit/models";

/** A call that is long enough for a prompt cache to matter. */
export interface LongCall {
  /** Equal for the calls that one step of a program makes. */
  step: string;
  usage: Usage;
  usd: number;
  price(usage: Usage): number;
}

/** No provider caches a shorter prompt. */
export const FEWEST_CACHED_TOKENS = 512;
/** This much of a prompt tells one step from another. A start that is worth caching is longer. */
const OPENING = 400;

export const stepOf = (model: Model, { messages, schema }: ModelRequest) =>
  hashOf([specOf(model), schema, messages.slice(0, 1).map((message) => textOf(message).slice(0, OPENING))]);

/** Kept beside the tallies, because those are part of a run's stored result. */
const callsByTally = new WeakMap<object, readonly LongCall[]>();

/** Notes the calls that a row's tally counts. */
export const noteLongCalls = (tally: object, calls: readonly LongCall[]) => void callsByTally.set(tally, calls);

const readBy = ({ usage }: LongCall) => usage.cacheReadTokens ?? 0;
const cachedAfter = (call: LongCall) => readBy(call) + (call.usage.cacheWriteTokens ?? 0);

/** The tokens in the start that a step's calls share: the commonest amount that they read from the cache. */
function sharedTokens(calls: readonly LongCall[]): number {
  const counts = new Map<number, number>();
  for (const read of calls.map(readBy)) if (read > 0) counts.set(read, (counts.get(read) ?? 0) + 1);
  const [commonest] = [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a - b);
  // An amount that only one call of many read may be its own conversation.
  return commonest && (commonest[1] > 1 || calls.length <= 3) ? commonest[0] : 0;
}

/** What a call would have saved by reading the shared start. Its own bill is scaled, in case a gateway set it. */
function savingOf(call: LongCall, shared: number): number {
  const { usage, usd, price } = call;
  const warm = { ...usage, cacheReadTokens: shared, cacheWriteTokens: Math.max(0, cachedAfter(call) - shared) };
  return price(usage) > 0 ? usd * (1 - price(warm) / price(usage)) : 0;
}

/** Warming up takes the writes of the shared start and one miss. Further misses would go on in use, so they count. */
function warmUpOfStep(calls: readonly LongCall[]): number {
  const shared = sharedTokens(calls);
  const cold = calls.filter((call) => readBy(call) < shared && call.usage.inputTokens >= shared);
  const writes = cold.filter((call) => cachedAfter(call) === shared);
  const misses = cold.filter((call) => cachedAfter(call) !== shared).map((call) => savingOf(call, shared));
  return writes.reduce(
    (sum, call) => sum + savingOf(call, shared),
    misses.reduce((most, saving) => Math.max(most, saving), 0),
  );
}

/** How much less the rows with these tallies would have cost, had the provider's cache been warm from the start. */
export function warmUpUsd(tallies: readonly object[]): number {
  const steps = new Map<string, LongCall[]>();
  for (const call of tallies.flatMap((tally) => callsByTally.get(tally) ?? [])) {
    if (!steps.has(call.step)) steps.set(call.step, []);
    steps.get(call.step)?.push(call);
  }
  return [...steps.values()].reduce((sum, calls) => sum + warmUpOfStep(calls), 0);
}
