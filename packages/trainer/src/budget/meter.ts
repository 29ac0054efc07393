import { InputError, KitError } from "@kit/core";
import {
  type Model,
  ModelError,
  type ModelRequest,
  priceOf,
  requestKey,
  specOf,
  type Usage,
  wrapModel,
} from "@kit/models";
import type { Journal, Outcome, Role } from "../journal/journal.js";
import { type Cost, FREE, plus } from "./cost.js";
import type { Ledger } from "./ledger.js";

/** The calls of one row or one step of the search. */
export interface Tab {
  wrap(model: Model): Model;
  cost: Cost;
  /** What the wrapped models threw. */
  errors: unknown[];
}

/** The one way from a run to its models: the journal answers first, and the ledger admits and counts the rest. */
export interface Meter {
  open(role: Role): Tab;
  /** Fails now, rather than in mid-run, when the model can't be used or the budget can't be kept with it. */
  prepare(model: Model, signal?: AbortSignal): Promise<void>;
}

type Pricing = ((usage: Usage) => number) | undefined;
type Send = Parameters<Parameters<typeof wrapModel>[1]["generate"]>[1];

const NO_USAGE: Usage = { inputTokens: 0, outputTokens: 0 };
const usageOf = (outcome: Outcome) => ("reply" in outcome ? outcome.reply.usage : NO_USAGE);

export function createMeter({
  ledger,
  journal,
  offline,
}: {
  ledger: Ledger;
  journal?: Journal;
  offline?: boolean;
}): Meter {
  const prices = new Map<Model, Promise<Pricing>>();
  const outcomes = new Map<string, Promise<Outcome>>();
  const longestReply = new Map<Model, number>();

  async function pricing(model: Model): Promise<Pricing> {
    if (!prices.has(model)) prices.set(model, priceOf(model));
    const price = await prices.get(model);
    if (price || ledger.cap.usd === Number.POSITIVE_INFINITY) return price;
    const message = `The price of ${specOf(model)} is unknown, so a cap on money can't be kept. Cap the calls, or give the model a price.`;
    throw new InputError("unknown_price", message);
  }

  /** No token is shorter than a byte. A reply has a true bound only when `maxTokens` is set. */
  const mostUsage = (model: Model, { messages, schema, maxTokens }: ModelRequest): Usage => ({
    inputTokens: Buffer.byteLength(JSON.stringify([messages, schema])),
    outputTokens: maxTokens ?? Math.max(256, 2 * (longestReply.get(model) ?? 0)),
  });

  async function attempt(request: ModelRequest, send: Send): Promise<Outcome> {
    try {
      const { raw: _raw, ...reply } = await send(request);
      return { reply };
    } catch (error) {
      if (error instanceof ModelError && error.code === "prompt_too_long") return { tooLong: error.message };
      throw error;
    }
  }

  async function obtain(key: string, role: Role, model: Model, request: ModelRequest, send: Send, price: Pricing) {
    const recorded = journal?.get(key);
    if (recorded) {
      ledger.charge(price?.(usageOf(recorded)));
      ledger.countCached();
      return recorded;
    }
    if (offline) {
      const message = `The journal has no reply for a request to ${specOf(model)}. Run it once without --offline.`;
      throw new KitError("replay_miss", message);
    }
    return ledger.reserve({ calls: 1, usd: price?.(mostUsage(model, request)) ?? 0 }, async () => {
      const outcome = await attempt(request, send);
      const usage = usageOf(outcome);
      journal?.append({ key, role, model: specOf(model), ...outcome });
      longestReply.set(model, Math.max(usage.outputTokens, longestReply.get(model) ?? 0));
      ledger.charge(price?.(usage));
      if ("reply" in outcome && outcome.reply.cached) ledger.countCached();
      else ledger.countSent(usage, price?.(usage));
      return outcome;
    });
  }

  async function answer(tab: Tab, role: Role, model: Model, request: ModelRequest, send: Send) {
    const price = await pricing(model);
    // The endpoint is left out, so that a run can resume or replay where the server has another address.
    const key = requestKey({ provider: model.provider, id: model.id }, request);
    const shared = outcomes.get(key);
    const pending = shared ?? obtain(key, role, model, request, send, price);
    outcomes.set(key, pending);
    const outcome = await pending.catch((error: unknown) => {
      outcomes.delete(key);
      throw error;
    });
    if (shared) ledger.countCached();
    tab.cost = plus(tab.cost, { calls: 1, usd: price?.(usageOf(outcome)) ?? 0 });
    if ("tooLong" in outcome) throw new ModelError("prompt_too_long", outcome.tooLong);
    return outcome.reply;
  }

  return {
    open(role) {
      const tab: Tab = {
        cost: FREE,
        errors: [],
        wrap: (model) =>
          wrapModel(model, {
            generate: (request, send) =>
              answer(tab, role, model, request, send).catch((error: unknown) => {
                tab.errors.push(error);
                throw error;
              }),
          }),
      };
      return tab;
    },
    async prepare(model, signal) {
      await pricing(model);
      if (!offline) await model.prepare?.({ signal });
    },
  };
}
