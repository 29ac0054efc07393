import { isDeepStrictEqual } from "node:util";
import type { Candidate, Gradients, Program } from "@kit/autograd";
import type { Random } from "@kit/core";
import type { Model } from "@kit/models";
import type { Row } from "../data/example.js";
import type { RowResult, RowRun } from "../evaluation/run-row.js";
import type { TrainingServer } from "./training-server.js";

/** A change to try. */
export interface Proposal {
  /** New values, by parameter path. */
  changes: Candidate;
  summary: string;
  /** The criticism that led to it. */
  feedback?: string[];
  /** Why it isn't worth scoring. It is then only recorded. */
  fault?: string;
  /** @internal It loses a tie, however short it is. */
  mustGain?: boolean;
}

/** What came of a proposal. Plain JSON. */
export interface Attempt extends Omit<Proposal, "fault" | "mustGain"> {
  kind: "start" | Optimizer["kind"];
  /** The name of the optimiser that proposed it, where that is not its `kind`. */
  optimizer?: string;
  /** Its score on the validation rows that it ran, which are `rows` many. */
  score?: number;
  rows: number;
  /** Whether it became the best so far. If not, `reason` says why. */
  kept: boolean;
  reason?: string;
  /** It was dropped, and made prompts that were too long for the model where those of its parent were not. */
  tooLong?: boolean;
}

/** All that an optimiser may know. Validation and test rows are no part of it. */
export interface OptimizerContext {
  /** The program to change. */
  program: Program;
  /** The name under which the proposal will be recorded. */
  name?: string;
  /** The run so far, oldest first. The first is the starting program. */
  attempts: readonly Attempt[];
  /** The training rows. The same list throughout a run. */
  examples: readonly Row[];
  /**
   * Feedback from rows that `program` got wrong: those that the search found, or else these `runs`. The first call pays for
   * the critic.
   */
  gradients(runs?: readonly RowRun[]): Promise<Gradients>;
  /** Further training rows that `program` got wrong, which no critic has read. */
  failures: readonly RowResult[];
  /** Runs and scores `program` on training rows. With `teacher`, on the run's teacher model where it has one. */
  run(examples: readonly Row[], options?: { teacher?: boolean }): Promise<RowRun[]>;
  /** The run's optimiser model, or `own`, in a form whose calls are budgeted and journaled. */
  model(own?: Model): Model;
  /** @internal Whether the budget can pay `usd` now, and still validate and test a candidate that costs `usdPerRow` more. */
  affords?(extra: { usd?: number; usdPerRow?: number }): boolean;
  /** Use no other source of chance, or the run won't resume. */
  random: Random;
  /** @internal The run's server, if it has one. `gradients` and `model` already use it. */
  remote?: TrainingServer;
  /** @internal Whether the first release began this run. Its requests are then worded as before, so that their replies are reused. */
  isFirstRelease?: boolean;
  signal?: AbortSignal;
}

/** What one proposal of an optimiser takes, roughly. The rows that validate it are counted apart. */
export interface OptimizerEstimate {
  /** The most proposals that it makes in a run. Default: as many as the budget can validate. */
  proposals?: number;
  /** The calls behind one proposal, the critic's included, and their tokens together. */
  calls: number;
  inputTokens: number;
  outputTokens: number;
  /** The training rows that are run for one proposal. Default 0. */
  trainingRows?: number;
  /** The tokens that a winning proposal adds to each later call of the program. Default 0. */
  addedTokens?: number;
  /** The model whose price applies. Default: the run's `optimizerModel`. */
  model?: Model;
}

/**
 * Proposes changes. What it remembers comes from `context.attempts`, so one optimiser serves any number of runs.
 *
 * @example
 * const polite: Optimizer = {
 *   kind: "instructions",
 *   name: "polite",
 *   needsGradients: false,
 *   async propose({ attempts }) {
 *     if (attempts.some(({ optimizer }) => optimizer === "polite")) return undefined;
 *     return { changes: { instructions: "Please route the ticket." }, summary: "a polite request" };
 *   },
 * };
 */
export interface Optimizer {
  /** What it changes. A run shows this as its stage, and sums up the gain by it. */
  kind: "demos" | "instructions";
  /** Its attempts carry this name, and its share of the gain is reported under it. Default: its `kind`. */
  name?: string;
  /**
   * With `true`, the search first finds rows that the program gets wrong, for `context.gradients()` and
   * `context.failures`. With `false`, it is asked to change the best program until it returns undefined. Default: `true`
   * for the kind `instructions`.
   */
  needsGradients?: boolean;
  /** JSON that tells its set-up from another's, so that a run isn't resumed with a different one. */
  settings?: unknown;
  /** For the dry run. Default: about what `textOptimizer` takes for instructions, and no call for demos. */
  estimate?(run: Pick<OptimizerContext, "program" | "examples">): OptimizerEstimate;
  propose(context: OptimizerContext): Promise<Proposal | undefined>;
}

export const nameOf = ({ name, kind }: Optimizer) => name || kind;

export const needsGradients = (optimizer: Optimizer) => optimizer.needsGradients ?? optimizer.kind === "instructions";

/** The fields of an attempt that say who proposed it. */
export function proposedBy(optimizer: Optimizer): Pick<Attempt, "kind" | "optimizer"> {
  const { kind } = optimizer;
  return nameOf(optimizer) === kind ? { kind } : { kind, optimizer: nameOf(optimizer) };
}

export const proposerOf = ({ optimizer, kind }: Attempt) => optimizer ?? kind;

/** What came of an optimiser's earlier proposals in this run. `name` is its own, in case the context has none for it. */
export const ownAttempts = (context: Pick<OptimizerContext, "attempts" | "name">, name: string) =>
  context.attempts.filter((attempt) => proposerOf(attempt) === (context.name ?? name));

/** A rough guide for estimates, which suits English. */
export const CHARACTERS_PER_TOKEN = 4;

/** Why a proposal may not be tried, if it changes a parameter that was marked as not trainable. */
export function frozenFault({ parameters }: Program, { changes }: Proposal): string | undefined {
  const frozen = Object.keys(changes).find((path) => {
    const parameter = parameters[path];
    return parameter?.trainable === false && !isDeepStrictEqual(parameter.value, changes[path]);
  });
  return frozen === undefined ? undefined : `it changes "${frozen}", which is not trainable`;
}
