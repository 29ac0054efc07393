import {
  defineEmbeddingModel,
  type EmbeddingModel,
  type Model,
  ModelError,
  type ModelRequest,
  type Reply,
  wrapModel,
} from "@kit/models";
import { type Cost, FREE, NO_CALLS, plus, type Tally, withCall } from "./cost.js";
import { refusal } from "./failure-policy.js";
import { unpackVector } from "./journal.js";
import type { Role } from "./ledger.js";
import { ReplySource, type Settled, type SourceOptions } from "./reply-source.js";
import { FEWEST_CACHED_TOKENS, type LongCall, noteLongCalls, stepOf } from "./warm-up-cost.js";

/** Collects the calls of one row, or of one step of the search. */
export interface CallAccount {
  /** The model, with its calls going through the journal and the budget, and onto this account. */
  wrap(model: Model): Model;
  /** The same for an embedding model. Only its queries go onto the account, since all rows share the documents. */
  wrapEmbedding?(model: EmbeddingModel): EmbeddingModel;
  cost: Cost;
  /** The same calls with their tokens, and with an unknown price kept as unknown. */
  tally?: Tally;
  /** What the wrapped models threw. */
  errors: unknown[];
}

/** The one way from a run to its models: the journal answers first, and the budget admits and counts the rest. */
export interface Meter {
  open(role: Role): CallAccount;
  /** Fails now, rather than in mid-run, when the model can't be used or the budget can't be kept with it. */
  prepare(model: Model, signal?: AbortSignal): Promise<void>;
}

/** The most texts in one embedding call. Every provider takes as many in one request. */
export const EMBEDDING_BATCH = 96;

function throwIfRefused(outcome: Settled): void {
  if ("tooLong" in outcome) throw new ModelError("prompt_too_long", outcome.tooLong);
  if ("refused" in outcome) throw refusal(outcome.refused.code, outcome.refused.message);
}

function openAccount(role: Role, source: ReplySource, { ledger }: SourceOptions): CallAccount {
  const longCalls: LongCall[] = [];

  /** Waits for an outcome. It goes onto the account as a call of `chargedAs`, if that is given. */
  async function take(pending: Promise<Settled>, chargedAs?: Role): Promise<Settled> {
    try {
      const outcome = await pending;
      if (chargedAs) {
        account.cost = plus(account.cost, { calls: ledger.callsFor(chargedAs), usd: outcome.usd ?? 0 });
        account.tally = withCall(account.tally ?? NO_CALLS, outcome.usage, outcome.usd);
        noteLongCalls(account.tally, longCalls);
      }
      throwIfRefused(outcome);
      return outcome;
    } catch (error) {
      account.errors.push(error);
      throw error;
    }
  }

  async function noteIfLong(model: Model, request: ModelRequest, { usage, answeredBy }: Reply, usd = 0) {
    if (answeredBy || usage.inputTokens < FEWEST_CACHED_TOKENS) return;
    const price = await source.priceOf(model);
    if (price) longCalls.push({ step: stepOf(model, request), usage, usd, price });
  }

  const account: CallAccount = {
    cost: FREE,
    tally: NO_CALLS,
    errors: [],
    wrap: (model) =>
      wrapModel(model, {
        async generate(request, send) {
          const outcome = await take(source.generate(role, model, request, send), role);
          const { reply } = outcome as Extract<Settled, { reply: unknown }>;
          await noteIfLong(model, request, reply, outcome.usd);
          return reply;
        },
      }),
    wrapEmbedding: (model) =>
      defineEmbeddingModel({
        ...model,
        batchSize: EMBEDDING_BATCH,
        async embed(texts, options) {
          const outcome = await take(
            source.embed(model, texts, options),
            options.purpose === "query" ? "embedder" : undefined,
          );
          return {
            vectors: (outcome as Extract<Settled, { vectors: unknown }>).vectors.map(unpackVector),
            usage: outcome.usage,
          };
        },
      }),
  };
  return account;
}

export function createMeter(options: SourceOptions): Meter & { source: ReplySource } {
  const source = new ReplySource(options);
  return {
    source,
    open: (role) => openAccount(role, source, options),
    async prepare(model, signal) {
      await source.meet(model);
      if (!options.offline) await model.prepare?.({ signal });
    },
  };
}
