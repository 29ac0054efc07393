import { KitError } from "@kit/core";
import { createLimiter } from "@kit/core/internal";
import { type Model, ModelError, type ModelRequest, type Reply, specOf, type Usage, wrapModel } from "@kit/models";
import { requestKey } from "@kit/models/internal";
import { type Cost, FREE, NO_CALLS, plus, type Tally, withCall } from "./cost.js";
import type { Journal, Outcome } from "./journal.js";
import type { Ledger, Role } from "./ledger.js";
import { priceList } from "./price-list.js";
import { ReplyBounds } from "./reply-bounds.js";

/** Collects the calls of one row, or of one step of the search. */
export interface CallAccount {
  /** The model, with its calls going through the journal and the budget, and onto this account. */
  wrap(model: Model): Model;
  cost: Cost;
  /** The same calls with their tokens, and with an unknown price kept as unknown. */
  tally?: Tally;
  /** What the wrapped models threw. */
  errors: unknown[];
}

/** The one way from a run to its models: the journal answers first, and the ledger admits and counts the rest. */
export interface Meter {
  open(role: Role): CallAccount;
  /** Fails now, rather than in mid-run, when the model can't be used or the budget can't be kept with it. */
  prepare(model: Model, signal?: AbortSignal): Promise<void>;
}

interface Call {
  role: Role;
  model: Model;
  request: ModelRequest;
  send(request: ModelRequest): Promise<Reply>;
}

type Settled = Outcome & { usage: Usage; usd?: number };

async function attempt({ request, send }: Call): Promise<Outcome> {
  try {
    const { raw: _raw, ...reply } = await send(request);
    return { reply };
  } catch (error) {
    if (error instanceof ModelError && error.code === "prompt_too_long") return { tooLong: error.message };
    throw error;
  }
}

export function createMeter({
  ledger,
  journal,
  offline,
}: {
  ledger: Ledger;
  journal?: Journal;
  offline?: boolean;
}): Meter {
  const prices = priceList(ledger);
  const outcomes = new Map<string, Promise<Settled>>();
  const bounds = new ReplyBounds();
  const alone = createLimiter(1);

  async function settle({ role, model }: Call, outcome: Outcome, sent: boolean): Promise<Settled> {
    const reply = "reply" in outcome ? outcome.reply : undefined;
    const usage = reply?.usage ?? { inputTokens: 0, outputTokens: 0 };
    const usd = reply ? await prices.costOf(model, reply) : 0;
    bounds.note(model, usage);
    ledger.charge(role, specOf(reply?.answeredBy ?? model), usage, usd);
    if (sent && !reply?.cached) ledger.countSent(usage, usd);
    else ledger.countCached();
    return { ...outcome, usage, usd };
  }

  async function obtain(key: string, call: Call): Promise<Settled> {
    const { role, model, request } = call;
    const recorded = journal?.get(key);
    if (recorded) return settle(call, recorded, false);
    if (role === "task") {
      journal?.requireSameModel(specOf(model), (other) => {
        const otherKey = requestKey(other, request);
        return outcomes.has(otherKey) ? undefined : otherKey;
      });
    }
    if (offline) {
      const message = `The journal has no reply for a request to ${specOf(model)}. Run it once without --offline.`;
      throw new KitError("replay_miss", message);
    }

    const price = ledger.capsMoney ? await prices.of(model) : undefined;
    const estimate = () => ({ calls: 1, usd: price?.(bounds.most(model, request)) ?? 0 });
    const pay = () =>
      ledger.reserve(estimate, async () => {
        const outcome = await attempt(call);
        journal?.append({ key, role, model: specOf(model), ...outcome });
        return settle(call, outcome, true);
      });
    // Under a cap on money a model's first call goes alone, since until then nothing is known about its replies.
    const first = price && !bounds.knows(model) && (await alone(async () => !bounds.knows(model) && pay()));
    return first || pay();
  }

  async function answer(account: CallAccount, call: Call): Promise<Reply> {
    const { model, request } = call;
    // The endpoint is left out, so that a run can resume or replay where the server has another address.
    const key = requestKey({ provider: model.provider, id: model.id }, request);
    const shared = outcomes.get(key);
    const pending = shared ?? obtain(key, call);
    outcomes.set(key, pending);
    const outcome = await pending.catch((error: unknown) => {
      outcomes.delete(key);
      throw error;
    });
    if (shared) ledger.countCached();
    account.cost = plus(account.cost, { calls: 1, usd: outcome.usd ?? 0 });
    account.tally = withCall(account.tally ?? NO_CALLS, outcome.usage, outcome.usd);
    if ("tooLong" in outcome) throw new ModelError("prompt_too_long", outcome.tooLong);
    return outcome.reply;
  }

  return {
    open(role) {
      const account: CallAccount = {
        cost: FREE,
        tally: NO_CALLS,
        errors: [],
        wrap: (model) =>
          wrapModel(model, {
            generate: (request, send) =>
              answer(account, { role, model, request, send }).catch((error: unknown) => {
                account.errors.push(error);
                throw error;
              }),
          }),
      };
      return account;
    },
    async prepare(model, signal) {
      await prices.of(model);
      if (!offline) await model.prepare?.({ signal });
    },
  };
}
