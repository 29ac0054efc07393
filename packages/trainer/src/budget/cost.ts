import type { Usage } from "@kit/models";
import { addCachedTokens } from "@kit/models/internal";
import { warmUpUsd } from "./warm-up-cost.js";

/** What a budget caps. A call of unknown price counts no dollars here, since a cap on money refuses such a model. */
export interface Cost {
  calls: number;
  usd: number;
}

export const FREE: Cost = { calls: 0, usd: 0 };

export const plus = (a: Cost, b: Cost): Cost => ({ calls: a.calls + b.calls, usd: a.usd + b.usd });

export const times = ({ calls, usd }: Cost, factor: number): Cost => ({ calls: calls * factor, usd: usd * factor });

/** What some calls used, as it is reported. */
export interface Tally extends Usage {
  calls: number;
  /** Null when a model's price is unknown. */
  usd: number | null;
}

export const NO_CALLS: Tally = { calls: 0, inputTokens: 0, outputTokens: 0, usd: 0 };

/** Rounded to billionths, so that a total doesn't depend on the order in which replies arrive. */
export const addUsd = (a: number, b: number) => (Math.round(a * 1e9) + Math.round(b * 1e9)) / 1e9;

/** The tally with one more call. `usd` is undefined when the call's price is unknown. */
export function withCall<T extends Tally>(tally: T, usage: Usage, usd: number | undefined): T {
  return {
    ...tally,
    calls: tally.calls + 1,
    inputTokens: tally.inputTokens + usage.inputTokens,
    outputTokens: tally.outputTokens + usage.outputTokens,
    ...addCachedTokens(tally, usage),
    usd: tally.usd === null || usd === undefined ? null : addUsd(tally.usd, usd),
  };
}

/**
 * What 1,000 rows like these cost once the provider's prompt cache is warm. Null when a price is unknown, or when the
 * program made no call that kit could see.
 */
export function usdPer1000(rows: readonly { cost?: Tally }[]): number | null {
  let total = 0;
  for (const { cost } of rows) {
    if (typeof cost?.usd !== "number") return null;
    total = addUsd(total, cost.usd);
  }
  total = addUsd(total, -warmUpUsd(rows.flatMap(({ cost }) => cost ?? [])));
  return rows.some(({ cost }) => cost?.calls) ? addUsd(0, (1000 * total) / rows.length) : null;
}
