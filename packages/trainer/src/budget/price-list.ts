import { InputError } from "@kit/core";
import { type Model, priceOf, type Reply, specOf, type Usage } from "@kit/models";

export type Priced = Pick<Model, "provider" | "id" | "price" | "specOptions">;
type Pricing = ((usage: Usage) => number) | undefined;

export type PriceList = ReturnType<typeof priceList>;

/** A request that can't count this many tokens is too short for kit or a provider to write it to a prompt cache. */
const FEWEST_WRITTEN = 1024;

/** The most that a call of this size can cost. It may miss the provider's prompt cache, or write all of its input to it. */
export function dearestCost(price: (usage: Usage) => number, usage: Usage): number {
  if (usage.inputTokens < FEWEST_WRITTEN) return price(usage);
  return Math.max(price(usage), price({ ...usage, cacheWriteTokens: usage.inputTokens }));
}

/** Looks each model's price up once. Where money is capped, a cost that can't be known is an error. */
export function priceList(capsMoney: boolean) {
  const prices = new Map<string, Promise<Pricing>>();

  function unknown(reason: string): undefined {
    if (!capsMoney) return undefined;
    throw new InputError("unknown_price", `${reason}, so a cap on money can't be kept. Cap the calls instead.`);
  }

  /** The price if there is one, whatever the cap. */
  function known(model: Priced): Promise<Pricing> {
    const key = JSON.stringify([specOf(model), model.price]);
    const price = prices.get(key) ?? priceOf(model);
    prices.set(key, price);
    return price;
  }

  const of = async (model: Priced) =>
    (await known(model)) ?? unknown(`No price is known or given for ${specOf(model)}`);

  /** What the provider says that it billed, or else the price of whoever answered. */
  async function costOf(model: Priced, { usage, warnings, answeredBy = model }: Reply): Promise<number | undefined> {
    if (usage.billedUsd !== undefined) return usage.billedUsd;
    const price = await of(answeredBy);
    const free = price?.({ inputTokens: 1, outputTokens: 1 }) === 0;
    const uncounted = !free && warnings?.some(({ code }) => code === "no_usage");
    return uncounted ? unknown(`${specOf(answeredBy)} doesn't say how many tokens it uses`) : price?.(usage);
  }

  return { known, of, costOf };
}
