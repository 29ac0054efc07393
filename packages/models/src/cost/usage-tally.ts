import type { Model } from "../contract/model.js";
import type { Reply } from "../contract/reply.js";
import { specOf } from "../contract/spec-of.js";
import { wrapModel } from "../wrappers/wrap-model.js";
import { addCachedTokens, type CachedTokens } from "./cached-tokens.js";
import { type Price, priceOf } from "./price-of.js";

export interface UsageTotals extends CachedTokens {
  /** Calls that reached a provider. The tokens and the cost are theirs. */
  calls: number;
  cachedCalls: number;
  inputTokens: number;
  outputTokens: number;
  /** Null once any call's price or usage is unknown. */
  usd: number | null;
}

export interface UsageTally {
  readonly total: UsageTotals;
  /** Under each model's spec. */
  readonly byModel: Record<string, UsageTotals>;
  /** Counts one result, of a chat or an embedding model. */
  add(
    model: Pick<Model, "provider" | "id" | "price">,
    result: Pick<Reply, "usage" | "cached" | "warnings">,
  ): Promise<void>;
}

const NOTHING: UsageTotals = { calls: 0, cachedCalls: 0, inputTokens: 0, outputTokens: 0, usd: 0 };

const plus = (a: UsageTotals, b: UsageTotals): UsageTotals => ({
  calls: a.calls + b.calls,
  cachedCalls: a.cachedCalls + b.cachedCalls,
  inputTokens: a.inputTokens + b.inputTokens,
  outputTokens: a.outputTokens + b.outputTokens,
  ...addCachedTokens(a, b),
  usd: a.usd === null || b.usd === null ? null : a.usd + b.usd,
});

/** Running totals for any number of models. `prices`, under models' specs, override their own and the table's. */
export function usageTally({ prices = {} }: { prices?: Record<string, Price> } = {}): UsageTally {
  const totals = new Map<string, UsageTotals>();
  return {
    get total() {
      return [...totals.values()].reduce(plus, { ...NOTHING });
    },
    get byModel() {
      return Object.fromEntries(totals);
    },
    async add(model, { usage, cached, warnings }) {
      const spec = specOf(model);
      const priced = !cached && usage.billedUsd === undefined && !warnings?.some(({ code }) => code === "no_usage");
      const price = priced ? await priceOf({ ...model, price: prices[spec] ?? model.price }) : undefined;
      const call = cached ? { cachedCalls: 1 } : { ...usage, calls: 1, usd: usage.billedUsd ?? price?.(usage) ?? null };
      totals.set(spec, plus(totals.get(spec) ?? NOTHING, { ...NOTHING, ...call }));
    },
  };
}

/** Counts every reply in `tally`. Put it outside a cache or fallback, so that it sees hits and who answered. */
export function withUsage(model: Model, tally: UsageTally): Model {
  return wrapModel(model, {
    async generate(request, next) {
      const reply = await next(request);
      await tally.add(reply.answeredBy ?? model, reply);
      return reply;
    },
    async *stream(request, next) {
      for await (const event of next(request)) {
        if (event.type === "finish") await tally.add(event.reply.answeredBy ?? model, event.reply);
        yield event;
      }
    },
  });
}
