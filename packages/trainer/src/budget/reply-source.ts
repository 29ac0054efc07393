import { KitError } from "@kit/core";
import { hashOf } from "@kit/core/internal/hash";
import { type EmbeddingModel, type EmbedOptions, type Model, type ModelRequest, specOf, type Usage } from "@kit/models";
import { requestKey, worthShowing } from "@kit/models/internal";
import { Cashier, type PaidReply, type Send } from "./cashier.js";
import { FailurePolicy, isRefusal, isTooLong } from "./failure-policy.js";
import { type Journal, type JournalRecord, type Outcome, packVector } from "./journal.js";
import type { Ledger, Role } from "./ledger.js";
import type { Priced } from "./price-list.js";
import type { Waits } from "./waits.js";
import { BudgetSpent, type Wallet } from "./wallet.js";

export interface SourceOptions {
  ledger: Ledger;
  journal?: Journal;
  /** A request that the journal can't answer is an error. */
  offline?: boolean;
  waits?: Waits;
  /** Hears of each setting that a model did not honour and each refusal, with every reply that says so, paid for or replayed. */
  onWarning?(message: string): void;
}

/** An outcome, with what it used. `usd` is undefined when its price is unknown. */
export type Settled = Outcome & { usage: Usage; usd?: number };

const NOTHING = { usage: { inputTokens: 0, outputTokens: 0 }, usd: 0 };

/** The endpoint is left out of keys, so that a run can resume or replay where the server has another address. */
const keyOf = ({ provider, id, specOptions }: Priced, request: ModelRequest) =>
  requestKey({ provider, id, specOptions }, request);

function outcomeOfFailure(error: unknown): Settled {
  if (isTooLong(error)) return { tooLong: (error as Error).message, ...NOTHING };
  if (isRefusal(error)) return { refused: { code: error.code, message: error.message }, ...NOTHING };
  throw error;
}

/** Charges what earlier processes paid. The wallet may know of their reservations already, and those count once. */
function chargeJournal(wallet: Wallet, { earlier }: Journal): void {
  const paid = earlier.filter((record) => !("reply" in record && record.reply.cached));
  const total = (records: JournalRecord[]) => records.reduce((sum, { usd = 0 }) => sum + usd, 0);
  wallet.charge(Math.max(0, total(paid.filter(({ reserved }) => reserved)) - wallet.billed));
  wallet.charge(total(paid.filter(({ reserved }) => !reserved)));
}

/** Answers each distinct request once: from the journal if it can, and otherwise by a call that the budget admits. */
export class ReplySource {
  readonly #options: SourceOptions;
  readonly #cashier: Cashier;
  readonly #policy: FailurePolicy;
  readonly #outcomes = new Map<string, Promise<Settled>>();
  /** Refusals are journaled only once their model has answered again. Until then they may be the start of an outage. */
  #unconfirmed: JournalRecord[] = [];
  readonly #working = new Set<string>();
  readonly #charged = new Map<string, Promise<void>>();
  #cutShort = 0;

  constructor(options: SourceOptions) {
    const { ledger, journal } = options;
    this.#options = options;
    this.#cashier = new Cashier(ledger.wallet);
    this.#policy = new FailurePolicy(Math.min(120, ledger.cap.seconds / 10) * 1000);
    if (ledger.wallet && journal) chargeJournal(ledger.wallet, journal);
  }

  /** How many replies end early because the money left could pay for no longer ones. */
  get cutShort(): number {
    return this.#cutShort;
  }

  /** Undefined when the price is unknown. */
  priceOf(model: Priced): Promise<((usage: Usage) => number) | undefined> {
    return this.#cashier.prices.known(model);
  }

  /** Finds a model's price, and charges the wallet for its replies in a journal that doesn't say what they cost. */
  meet(model: Model): Promise<void> {
    const { ledger, journal } = this.#options;
    const charge = async () => {
      await this.#cashier.prices.of(model);
      for (const record of (ledger.wallet && journal?.earlier) || []) {
        if (record.model !== specOf(model) || record.usd !== undefined || !("reply" in record)) continue;
        ledger.wallet?.charge((await this.#cashier.prices.costOf(model, record.reply)) ?? 0);
      }
    };
    const charged = this.#charged.get(specOf(model)) ?? charge();
    this.#charged.set(specOf(model), charged);
    return charged;
  }

  /** Journals the refusals that are still unconfirmed, of those models that have answered at some time. */
  confirmRefusals(models: ReadonlySet<string> = this.#working): void {
    for (const record of this.#unconfirmed) if (models.has(record.model)) this.#options.journal?.append(record);
    this.#unconfirmed = this.#unconfirmed.filter(({ model }) => !models.has(model));
  }

  #journal(key: string, role: Role, model: Priced, { usage, usd, ...rest }: Settled): void {
    const { journal, ledger } = this.#options;
    const outcome = "vectors" in rest ? { ...rest, usage } : rest;
    const record = {
      key,
      role,
      model: specOf(model),
      ...outcome,
      usd,
      reserved: ledger.wallet && true,
    } as JournalRecord;
    if ("refused" in record) {
      this.#unconfirmed.push(record);
      return;
    }
    this.confirmRefusals(new Set([record.model]));
    journal?.append(record);
  }

  #count(role: Role, model: Priced, settled: Settled, sent: boolean): Settled {
    const { ledger, onWarning } = this.#options;
    const reply = "reply" in settled ? settled.reply : undefined;
    for (const warning of reply?.warnings ?? []) {
      const concernsRequest = warning.code === "unsupported_setting" || reply?.refusalCategory;
      if (concernsRequest && worthShowing(warning)) onWarning?.(warning.message);
    }
    if (reply || "vectors" in settled) this.#working.add(specOf(model));
    if ("cutUnder" in settled) this.#cutShort++;
    ledger.charge(role, specOf(reply?.answeredBy ?? model), settled.usage, settled.usd);
    if (sent && !reply?.cached) ledger.countSent(settled.usage, settled.usd);
    else ledger.countCached();
    return settled;
  }

  /** Requests that are equal share one outcome. One that failed may be made again. */
  async #once(key: string, obtain: () => Promise<Settled>): Promise<Settled> {
    const shared = this.#outcomes.get(key);
    const pending = shared ?? obtain();
    this.#outcomes.set(key, pending);
    const settled = await pending.catch((error: unknown) => {
      if (this.#outcomes.get(key) === pending) this.#outcomes.delete(key);
      throw error;
    });
    if (shared) this.#options.ledger.countCached();
    return settled;
  }

  #buy(key: string, role: Role, model: Priced, pay: () => Promise<Settled>, signal?: AbortSignal): Promise<Settled> {
    const { ledger, offline, waits } = this.#options;
    const send = async () => {
      const paying = pay().catch(outcomeOfFailure);
      const settled = await (waits?.during(`${specOf(model)} (${role})`, paying, { isModel: true }) ?? paying);
      if (!offline) this.#journal(key, role, model, settled);
      return this.#count(role, model, settled, true);
    };
    return ledger.callsFor(role) > 0 ? ledger.admit(send, signal) : send();
  }

  async #replay(model: Model, request: ModelRequest, outcome: Outcome): Promise<Settled> {
    if (!("reply" in outcome)) return { ...outcome, ...NOTHING };
    const { reply } = outcome;
    this.#policy.noteAnswer(model, request);
    if (outcome.cutUnder === undefined) this.#cashier.note(model, request, reply.usage);
    return { ...outcome, usage: reply.usage, usd: await this.#cashier.prices.costOf(model, reply) };
  }

  async #pay(model: Model, request: ModelRequest, send: Send): Promise<Settled> {
    const { ledger } = this.#options;
    const sendUnlessHung: Send = (limited) => this.#policy.unlessHung(model, limited, send);
    const countUnused = ({ reply, usd }: PaidReply) => ledger.countSent(reply.usage, usd);
    const pay = (given: ModelRequest) => this.#cashier.generate(model, given, sendUnlessHung, countUnused);
    const check = (given: ModelRequest) => pay(given).then(countUnused);
    const paid = await this.#policy.call(model, request, pay, check);
    const { raw: _raw, ...reply } = paid.reply;
    return { reply, ...(paid.cutShort && { cutUnder: ledger.cap.usd }), usage: reply.usage, usd: paid.usd };
  }

  generate(role: Role, model: Model, request: ModelRequest, send: Send): Promise<Settled> {
    const { ledger, journal, offline } = this.#options;
    const key = keyOf(model, request);
    return this.#once(key, async () => {
      await this.meet(model);
      const recorded = journal?.get(key);
      const outgrown = recorded && "cutUnder" in recorded && ledger.cap.usd > (recorded.cutUnder as number) && !offline;
      if (recorded && !outgrown) return this.#count(role, model, await this.#replay(model, request, recorded), false);

      if (role === "task") {
        journal?.requireSameModel(specOf(model), (other) => {
          const otherKey = keyOf(other, request);
          return this.#outcomes.has(otherKey) ? undefined : otherKey;
        });
      }
      // A run that money stopped in the middle of a round stops there in a replay too.
      if (offline) throw (await this.#cashier.affords(model, request)) ? replayMiss(model) : new BudgetSpent();
      return this.#buy(key, role, model, () => this.#pay(model, request, send), request.signal);
    });
  }

  embed(
    model: EmbeddingModel,
    texts: readonly string[],
    { purpose = "document", providerOptions, signal }: EmbedOptions,
  ): Promise<Settled> {
    const { journal, offline, ledger } = this.#options;
    const key = hashOf(
      [specOf(model), model.settings, purpose, texts, ...(providerOptions ? [providerOptions] : [])],
      32,
    );
    const pay = (given: readonly string[]) =>
      this.#cashier.embed(model, given, () => model.embed(given, { purpose, providerOptions, signal }), signal);

    return this.#once(key, async () => {
      const recorded = journal?.get(key);
      if (recorded) {
        const usage = "vectors" in recorded ? recorded.usage : NOTHING.usage;
        const usd = (await this.#cashier.prices.known(model))?.(usage);
        return this.#count("embedder", model, { ...recorded, usage, usd }, false);
      }
      if (offline && journal?.hasEmbeddings)
        throw ledger.wallet && ledger.wallet.room.free <= 0 ? new BudgetSpent() : replayMiss(model);
      const buy = async (): Promise<Settled> => {
        const { embeddings, usd } = await this.#policy.embed(model, texts, pay);
        return { vectors: embeddings.vectors.map(packVector), usage: embeddings.usage, usd };
      };
      return this.#buy(key, "embedder", model, buy, signal);
    });
  }
}

function replayMiss(model: Priced): KitError {
  return new KitError(
    "replay_miss",
    `The journal has no reply for a request to ${specOf(model)}. Run it once without --offline.`,
  );
}
