import type { Candidate } from "@kit/autograd";
import type { EmbeddingModel, Embeddings, EmbedOptions, ModelRequest, RateLimits, Reply } from "@kit/models";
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
  rowTimeoutMs?: number;
}

/** What a model is asked for: a reply, or vectors. */
export type Question =
  { request: Omit<ModelRequest, "signal"> } | ({ texts: readonly string[] } & Omit<EmbedOptions, "signal">);

export interface Call {
  id: number;
  role: Parameters<Meter["open"]>[0];
  /** Only an embedding model has `settings` here, since a request carries its own. */
  model: Pick<EmbeddingModel, "provider" | "id" | "price" | "settings" | "specOptions">;
  question: Question;
}

export type Answer = { reply: Reply | Embeddings } | { error: PackedError };

/** The call's answer, or something to send first: the call under a token limit, or a check that its model works. */
export type Instruction = Answer | { send: Question };

/** `call` is the one that threw it, if any, so that the run can throw the original. */
export interface Fault {
  error: PackedError;
  call?: number;
}

export type Report =
  | (Pick<ScoredRow["result"], "output" | "score" | "feedback" | "failedIn" | "refused"> & {
      fault?: Fault;
      calls: ScoredRow["trace"]["calls"];
    })
  | { halt: Fault };

/** What a worker may ask of a run. After `claim`, the ticket's id names the row. */
export interface RunMethods {
  /** Only a worker that is refused gets an answer: what its version of the task differs in. */
  join(worker: WorkerFacts): Promise<string>;
  /** Undefined when the ticket is out of date. */
  claim(ticket: string): Order | undefined;
  candidate(ticket: string): Candidate;
  /** The journal's answer or the budget's refusal, or else what to send. */
  call(ticket: string, call: Call): Promise<Instruction>;
  /** Gives the answer once it is journaled and charged, or else what to send next. */
  sent(ticket: string, call: number, outcome: Answer): Promise<Instruction>;
  report(ticket: string, report: Report): void;
}
