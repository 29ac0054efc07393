import type { Reply } from "@kit/models";
import type { CallAccount, ExecutorContext, RowJob, ScoredRow } from "@kit/trainer/executor";
import { LinkLost } from "../link/link.js";
import { packError, unpackError } from "../protocol/packed-error.js";
import type { Answer, Call, Fault, Report } from "../protocol/run-methods.js";
import type { Admit } from "./model-proxies.js";

/** A worker's call, and what the meter made of it. */
export interface Exchange {
  call: Call;
  reply: Promise<Reply>;
}

const toAnswer = (pending: Promise<Reply>): Promise<Answer> =>
  pending.then(
    (reply) => ({ reply }),
    (error: unknown) => ({ error: packError(error) }),
  );

/** The run's side of one row on one worker: it takes each of the row's calls through the journal and the budget. */
export class RowAttempt {
  readonly exchanges = new Map<number, Exchange>();
  readonly #accounts = new Map<Call["role"], CallAccount>();
  readonly #inFlight = new Map<number, { resolve(reply: Reply): void; reject(error: unknown): void }>();
  readonly #thrown = new Map<number | undefined, unknown>();
  #lost?: LinkLost;

  constructor(
    readonly job: RowJob,
    readonly meter: ExecutorContext["meter"],
    readonly admit: Admit,
  ) {}

  async #obtain(call: Call, onAdmitted: () => void): Promise<Reply> {
    const account = this.#accounts.get(call.role) ?? this.meter.open(call.role);
    this.#accounts.set(call.role, account);
    const send = () =>
      new Promise<Reply>((resolve, reject) => {
        if (this.#lost) throw this.#lost;
        this.#inFlight.set(call.id, { resolve, reject });
        onAdmitted();
      });
    try {
      return await this.admit(account, call, send);
    } catch (error) {
      // Equal requests share one call, and that may have been another worker's.
      if (error instanceof LinkLost && !this.#lost) return this.#obtain(call, onAdmitted);
      this.#thrown.set(call.id, error);
      throw error;
    }
  }

  call(call: Call): Promise<Answer | "send"> {
    return new Promise((resolve) => {
      const reply = this.#obtain(call, () => resolve("send"));
      this.exchanges.set(call.id, { call, reply });
      void toAnswer(reply).then(resolve);
    });
  }

  sent(id: number, outcome: Answer): Promise<Answer> {
    if ("reply" in outcome) this.#inFlight.get(id)?.resolve(outcome.reply);
    else this.#inFlight.get(id)?.reject(unpackError(outcome.error));
    return toAnswer((this.exchanges.get(id) as Exchange).reply);
  }

  /** Frees what the budget had set aside for the calls in flight. */
  abandon(): void {
    this.#lost = new LinkLost();
    for (const { reject } of this.#inFlight.values()) reject(this.#lost);
  }

  #errorOf({ error, call }: Fault): unknown {
    return this.#thrown.get(call) ?? unpackError(error);
  }

  /** The row as the worker reports it. Throws what halted it. */
  read(report: Report): ScoredRow {
    if ("halt" in report) throw this.#errorOf(report.halt);
    const { row } = this.job;
    const { calls, fault, ...verdict } = report;
    const total = (unit: keyof CallAccount["cost"]) =>
      [...this.#accounts.values()].reduce((sum, { cost }) => sum + cost[unit], 0);
    const cost = this.#accounts.get("task")?.tally ?? { calls: 0, inputTokens: 0, outputTokens: 0, usd: 0 };
    return {
      row,
      result: { input: row.input, target: row.target, ...verdict, ...(fault && { error: this.#errorOf(fault) }), cost },
      trace: { calls },
      cost: { calls: total("calls"), usd: total("usd") },
    };
  }
}
