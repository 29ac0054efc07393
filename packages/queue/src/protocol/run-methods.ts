import type { Candidate } from "@kit/autograd";
import type { Model, ModelRequest, RateLimits, Reply } from "@kit/models";
import type { Meter, ScoredRow } from "@kit/trainer/executor";
import type { PackedError } from "./packed-error.js";
import type { TaskIdentity } from "./task-identity.js";

/** `skipVersionCheck` keeps BullMQ from printing its own warning about an eviction policy. kit gives one instead. */
export const BULLMQ_OPTIONS = { prefix: "kit", skipVersionCheck: true };

/** A BullMQ job's data. The job only offers a row, so one that is lost or doubled does no harm. */
export interface Ticket {
  /** The run's address. */
  run: string;
}

export interface WorkerFacts {
  /** Its host and process, for messages. */
  label: string;
  tasks: TaskIdentity[];
  concurrency: number;
  limits: RateLimits;
}

export interface Order {
  row: ScoredRow["row"];
  training?: boolean;
  /** Whether the loss scores it. */
  byLoss: boolean;
  /** Equal for equal values, within a run. */
  candidate: number;
  limits: RateLimits;
}

export interface Call {
  id: number;
  role: Parameters<Meter["open"]>[0];
  model: Pick<Model, "provider" | "id" | "price">;
  request: Omit<ModelRequest, "signal">;
}

export type Answer = { reply: Reply } | { error: PackedError };

/** `call` is the one that threw it, if any, so that the run can throw the original. */
export interface Fault {
  error: PackedError;
  call?: number;
}

export type Report =
  | { output: unknown; score: number; feedback?: string; fault?: Fault; calls: ScoredRow["trace"]["calls"] }
  | { halt: Fault };

/** What a worker may ask of a run. After `claim`, the ticket's id names the row. */
export interface RunMethods {
  /** Only a worker that is refused gets an answer: what its version of the task differs in. */
  join(worker: WorkerFacts): Promise<string>;
  /** Undefined when the ticket is out of date. */
  claim(ticket: string): Order | undefined;
  candidate(ticket: string): Candidate;
  /** The journal's answer or the budget's refusal, or else leave to send the call. */
  call(ticket: string, call: Call): Promise<Answer | "send">;
  /** Resolves once the outcome is journaled and charged. */
  sent(ticket: string, call: number, outcome: Answer): Promise<Answer>;
  report(ticket: string, report: Report): void;
}
