import { messageOf } from "@kit/core/internal";
import {
  type EmbeddingModel,
  type Embeddings,
  type Model,
  ModelError,
  type ModelRequest,
  type Reply,
  specOf,
  type Usage,
} from "@kit/models";
import { withRetryGuard } from "@kit/models/internal";
import { isTooLong } from "./failure-policy.js";
import { dearestCost, type PriceList, priceList } from "./price-list.js";
import { ReplyBounds } from "./reply-bounds.js";
import { BudgetSpent, type Room, type Settle, type Wallet } from "./wallet.js";

export type Send = (request: ModelRequest) => Promise<Reply>;

export interface PaidReply {
  reply: Reply;
  /** Undefined when the price is unknown. */
  usd?: number;
  /** The reply ends early, because the money left could pay for no longer one. */
  cutShort?: boolean;
}

/** What one request can cost, and which token limits suit it. */
interface Tariff {
  inputUsd: number;
  usdPerToken: number;
  /** The limit to send if money allows. */
  wanted: number;
  /** A lower limit is not worth paying for. */
  least: number;
  bounds: ReplyBounds;
}

/** The lowest limit to want for a model that is asked to think. Some can't think at all within 1,024 tokens. */
const THINKING_LIMIT = 4096;

/** After a reply was cut off at our limit, the next attempt gets this many times as much. */
const GROWTH = 4;

/** The token limit that fits the room, and the most that a call with it can cost. Undefined means that the call must wait. */
function quote({ inputUsd, usdPerToken, wanted, least, bounds }: Tariff, { unspent, free, alone, rationed }: Room) {
  const tokensFor = (usd: number) => (usdPerToken > 0 ? Math.floor(usd / usdPerToken) : usd >= 0 ? wanted : 0);
  const fitting = tokensFor((rationed && alone ? unspent : free) - inputUsd);
  // Until a model has replied, nothing is known of what its provider adds to a request.
  if (!alone && !bounds.hasReplied) return undefined;

  let limit = wanted;
  if (rationed && tokensFor(free / 4) < wanted) {
    // Many rows are still to come, so one takes at most a quarter of what is spare, or else what a usual reply needs.
    limit = Math.min(wanted, Math.max(tokensFor(free / 4), Math.min(bounds.usualLimit, tokensFor(unspent / 8))));
  }
  if (fitting < limit) {
    if (!alone || (!rationed && fitting < Math.min(wanted, bounds.usualLimit))) return undefined;
    limit = fitting;
  }
  return limit < least ? undefined : { limit, usd: inputUsd + limit * usdPerToken };
}

const NEVER_CONNECTED = /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|Connect Timeout/;

/** A provider that answered with an error has billed nothing. One that never answered may have done the work. */
function mayBeBilled(error: unknown, hasReplied: boolean): boolean {
  if (!(error instanceof ModelError)) return true;
  if (error.code === "unreachable") return hasReplied && !NEVER_CONNECTED.test(messageOf(error.cause));
  return error.code === "timeout" || error.code === "bad_response";
}

const isAboutLength = (error: unknown) =>
  isTooLong(error) || (error instanceof ModelError && error.code === "bad_request" && /token/i.test(error.message));

/** Sends calls and says what they cost. With a wallet, it gives each a token limit that the money left can pay for. */
export class Cashier {
  readonly prices: PriceList;
  readonly #bounds = new Map<string, ReplyBounds>();

  constructor(readonly wallet?: Wallet) {
    this.prices = priceList(wallet !== undefined);
  }

  #boundsOf(model: Model): ReplyBounds {
    const bounds = this.#bounds.get(specOf(model)) ?? new ReplyBounds();
    this.#bounds.set(specOf(model), bounds);
    return bounds;
  }

  /** Learns from a whole reply, which may come from a journal. */
  note(model: Model, request: ModelRequest, usage: Usage): void {
    if (this.wallet) this.#boundsOf(model).note(request, usage);
  }

  async #tariffOf(model: Model, request: ModelRequest): Promise<Tariff> {
    const price = (await this.prices.of(model)) as (usage: Usage) => number;
    const bounds = this.#boundsOf(model);
    const thinks = (request.reasoningEffort ?? "none") !== "none";
    const sample = 1000;
    const usdFor = (outputTokens: number) =>
      dearestCost(price, { inputTokens: bounds.inputTokens(request), outputTokens });
    return {
      // These follow the bounds, which calls in flight may raise while this one waits.
      get inputUsd() {
        return usdFor(0);
      },
      usdPerToken: ((usdFor(sample) - usdFor(0)) / sample) * (request.choices ?? 1),
      get wanted() {
        return request.maxTokens ?? Math.max(bounds.ampleLimit, thinks ? THINKING_LIMIT : 0);
      },
      least: 1,
      bounds,
    };
  }

  /** Whether the wallet could pay for this request, were nothing else in flight. */
  async affords(model: Model, request: ModelRequest): Promise<boolean> {
    return (
      !this.wallet || quote(await this.#tariffOf(model, request), { ...this.wallet.room, alone: true }) !== undefined
    );
  }

  /** A limit that the model refuses is higher than it can write, so the request is safe without one. */
  async #sendLimited(
    request: ModelRequest,
    limit: number,
    send: Send,
    { bounds, usdPerToken }: Tariff,
  ): Promise<Reply> {
    if (usdPerToken === 0 || limit === request.maxTokens || limit >= bounds.refusedLimit) return send(request);
    try {
      return await send({ ...request, maxTokens: limit });
    } catch (error) {
      if (!isAboutLength(error)) throw error;
      const reply = await send(request);
      if ((error as ModelError).code === "bad_request") bounds.refusedLimit = limit;
      return reply;
    }
  }

  /** One attempt under a reservation, which is settled here if it fails. */
  async #attempt(model: Model, request: ModelRequest, send: Send, tariff: Tariff) {
    const {
      limit,
      usd: reserved,
      settle,
    } = await (this.wallet as Wallet).reserve((room) => quote(tariff, room), request.signal);
    let sent = false;
    try {
      request.signal?.throwIfAborted();
      sent = true;
      const payForFailure = async (error: ModelError) =>
        !mayBeBilled(error, tariff.bounds.hasReplied) || (this.wallet as Wallet).payIfPossible(reserved);
      const reply = await withRetryGuard(payForFailure, () => this.#sendLimited(request, limit, send, tariff));
      const usd = (await this.prices.costOf(model, reply)) as number;
      const wasOurLimit =
        tariff.usdPerToken > 0 && limit !== request.maxTokens && reply.usage.outputTokens >= limit * 0.9;
      return { reply, usd, limit, settle, cutShort: reply.finishReason === "length" && wasOurLimit };
    } catch (error) {
      await settle(sent && mayBeBilled(error, tariff.bounds.hasReplied) ? reserved : 0);
      throw error;
    }
  }

  /**
   * Makes a call. A reply that our own limit cut off is asked for again with a higher one, for as long as money allows.
   * `onDiscard` hears of each reply that was paid for and is not returned.
   */
  async generate(
    model: Model,
    request: ModelRequest,
    send: Send,
    onDiscard?: (paid: PaidReply) => void,
  ): Promise<PaidReply> {
    const { wallet } = this;
    if (!wallet) {
      const reply = await send(request);
      return { reply, usd: await this.prices.costOf(model, reply) };
    }

    let tariff = await this.#tariffOf(model, request);
    let attempt = await this.#attempt(model, request, send, tariff);
    for (;;) {
      const { limit, settle, ...paid } = attempt;
      if (!paid.cutShort) this.note(model, request, paid.reply.usage);
      await settle(paid.reply.cached ? 0 : paid.usd);
      if (!paid.cutShort) return paid;

      const wanted = Math.min(limit * GROWTH, request.maxTokens ?? Number.POSITIVE_INFINITY);
      tariff = { ...tariff, wanted, least: Math.min(2 * limit, wanted) };
      try {
        attempt = await this.#attempt(model, request, send, tariff);
      } catch (error) {
        if (error instanceof BudgetSpent && wallet.room.rationed) return paid;
        onDiscard?.(paid);
        throw error;
      }
      onDiscard?.(paid);
    }
  }

  /** Makes one embedding call. A model of unknown price can't be kept under the cap. */
  async embed(model: EmbeddingModel, texts: readonly string[], send: () => Promise<Embeddings>, signal?: AbortSignal) {
    const price = await this.prices.known(model);
    const most = price?.({ inputTokens: Buffer.byteLength(texts.join("  ")) + 2, outputTokens: 0 }) ?? 0;
    const fits = ({ unspent, free, rationed }: Room) =>
      most === 0 || most <= (rationed ? unspent : free) ? { usd: most } : undefined;
    const settle: Settle | undefined = (await this.wallet?.reserve(fits, signal))?.settle;
    try {
      const embeddings = await send();
      const usd = price?.(embeddings.usage);
      await settle?.(usd ?? 0);
      return { embeddings, usd };
    } catch (error) {
      await settle?.(mayBeBilled(error, true) ? most : 0);
      throw error;
    }
  }
}
