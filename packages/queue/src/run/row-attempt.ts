import type { Embeddings, Reply } from "@kit/models";
import type { CallAccount, ExecutorContext, RowJob, ScoredRow } from "@kit/trainer/executor";
import { LinkLost } from "../link/link.js";
import { packError, unpackError } from "../protocol/packed-error.js";
import type { Answer, Call, Fault, Instruction, Report } from "../protocol/run-methods.js";
import { admit, atOwnPrice, type Send } from "./admit.js";

/** A worker's call, and what the meter made of it. */
export interface Exchange {
  call: Call;
  reply: Promise<Reply | Embeddings>;
}

/** The run's side of one row on one worker: it takes each of the row's calls through the journal and the budget. */
export class RowAttempt {
  readonly exchanges = new Map<number, Exchange>();
  readonly #accounts = new Map<Call["role"], CallAccount>();
  /** For each call, the worker is either waiting to be told what to do, or sending what it was told to. */
  readonly #waiting = new Map<number, (instruction: Instruction) => void>();
  readonly #sending = new Map<number, { resolve(reply: Reply | Embeddings): void; reject(error: unknown): void }>();
  readonly #thrown = new Map<number | undefined, unknown>();
  #lost?: LinkLost;

  constructor(
    readonly job: RowJob,
    readonly meter: ExecutorContext["meter"],
  ) {}

  async #obtain(call: Call): Promise<Reply | Embeddings> {
    const account = this.#accounts.get(call.role) ?? this.meter.open(call.role);
    this.#accounts.set(call.role, account);
    const send: Send = (question) =>
      new Promise((resolve, reject) => {
        if (this.#lost) throw this.#lost;
        this.#sending.set(call.id, { resolve, reject });
        this.#waiting.get(call.id)?.({ send: question });
      });
    try {
      return await admit(account, atOwnPrice(call, this.job.program), send);
    } catch (error) {
      // Equal requests share one call, and that may have been another worker's.
      if (error instanceof LinkLost && !this.#lost) return this.#obtain(call);
      this.#thrown.set(call.id, error);
      throw error;
    }
  }

  #nextInstruction(id: number): Promise<Instruction> {
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  call(call: Call): Promise<Instruction> {
    const instruction = this.#nextInstruction(call.id);
    const pending = this.#obtain(call);
    this.exchanges.set(call.id, { call, reply: pending });
    const answer = (given: Answer) => this.#waiting.get(call.id)?.(given);
    pending.then(
      (reply) => answer({ reply }),
      (error: unknown) => answer({ error: packError(error) }),
    );
    return instruction;
  }

  sent(id: number, outcome: Answer): Promise<Instruction> {
    if ("reply" in outcome) this.#sending.get(id)?.resolve(outcome.reply);
    else this.#sending.get(id)?.reject(unpackError(outcome.error));
    return this.#nextInstruction(id);
  }

  /** Frees what the budget had set aside for the calls in flight. */
  abandon(): void {
    this.#lost = new LinkLost();
    for (const { reject } of this.#sending.values()) reject(this.#lost);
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
