import { type Candidate, candidateOf, type Gradients, type Program, withCandidate } from "@kit/autograd";
import { createRandom, InputError } from "@kit/core";
import { hasFormat, isRecord } from "@kit/core/internal";
import type { Model } from "@kit/models";
import { Ledger } from "../budget/ledger.js";
import { createMeter } from "../budget/meter.js";
import { type Example, toRows } from "../data/example.js";
import { DEFAULT_CONCURRENCY } from "../evaluation/evaluate.js";
import { inProcess, runTrainingRows } from "../evaluation/executor.js";
import {
  type Attempt,
  frozenFault,
  nameOf,
  type Optimizer,
  type OptimizerContext,
  type Proposal,
  proposedBy,
} from "../optimizers/optimizer.js";
import type { Metric } from "../scoring/metric.js";

export interface TrainingLoopOptions {
  optimizer: Optimizer;
  /** For an optimiser without a model of its own. */
  optimizerModel?: Model;
  /** Training rows, and their metric and teacher, for an optimiser of demos. */
  data?: readonly Example[];
  metric?: Metric<never, never, never>;
  teacherModel?: Model;
  seed?: number;
}

const STATE_FORMAT = { format: "kit.training-state", version: 1 } as const;

/** Plain JSON. */
export type TrainingState = typeof STATE_FORMAT & { parameters: Candidate; attempts: Attempt[] };

export interface TrainingLoop<P extends Program> {
  /** The program as it stands, with the open proposal if there is one. The original never changes. */
  readonly program: P;
  /** Opens a proposal. One with a `fault` is recorded and not opened; undefined means that there is nothing to try. */
  propose(gradients?: Gradients, options?: { signal?: AbortSignal }): Promise<Proposal | undefined>;
  /** Keeps the open proposal. The optimiser learns from its score, if you give one. */
  step(score?: number): void;
  /** Drops the open proposal. */
  revert(score?: number): void;
  /** The kept values and the history, without an open proposal. */
  state(): TrainingState;
  load(state: TrainingState): void;
}

function need<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new InputError("invalid_option", `This optimiser needs ${what}.`);
  return value;
}

/** An optimiser for a loop that you write: you run the program, go backward, and decide what to keep. */
export function trainingLoop<P extends Program>(start: P, options: TrainingLoopOptions): TrainingLoop<P> {
  const { optimizer, seed = 0 } = options;
  const examples = options.data ? toRows(options.data, "data") : [];
  const meter = createMeter({ ledger: new Ledger() });
  let kept = start;
  let open: { proposal: Proposal; program: P } | undefined;
  let attempts: Attempt[] = [
    { kind: "start", summary: "the starting program", changes: candidateOf(start), rows: 0, kept: true },
  ];

  const contextFor = (gradients?: Gradients, signal?: AbortSignal): OptimizerContext => ({
    program: kept,
    name: nameOf(optimizer),
    attempts,
    examples,
    failures: [],
    signal,
    random: createRandom(seed).fork(String(attempts.length)),
    gradients: async () => need(gradients, "gradients. Pass those of backward to propose"),
    model: (own) => need(own ?? options.optimizerModel, "a model. Give it one, or the loop an optimizerModel"),
    async run(rows, { teacher } = {}) {
      const metric = need(options.metric, "a metric") as Metric;
      const runner = await inProcess.open({ program: start, metric, meter, concurrency: DEFAULT_CONCURRENCY, signal });
      return runTrainingRows(runner, kept, rows, teacher ? options.teacherModel : undefined);
    },
  });

  function record({ fault: _fault, ...proposal }: Proposal, outcome: Pick<Attempt, "kept" | "score" | "reason">) {
    attempts = [...attempts, { ...proposal, ...proposedBy(optimizer), rows: 0, ...outcome }];
  }

  function close(keep: boolean, score?: number) {
    if (!open) throw new InputError("no_proposal", "No proposal is open. Call propose first, and check its fault.");
    record(open.proposal, { kept: keep, score, reason: keep ? undefined : "it did no better" });
    if (keep) kept = open.program;
    open = undefined;
  }

  return {
    get program() {
      return open?.program ?? kept;
    },
    async propose(gradients, { signal } = {}) {
      if (open) throw new InputError("proposal_open", "A proposal is still open. Call step or revert first.");
      const given = await optimizer.propose(contextFor(gradients, signal));
      const frozen = given && !given.fault && frozenFault(kept, given);
      const proposal = given && frozen ? { ...given, fault: frozen } : given;
      if (proposal?.fault) record(proposal, { kept: false, reason: proposal.fault });
      else if (proposal) open = { proposal, program: withCandidate(kept, proposal.changes) };
      return proposal;
    },
    step: (score) => close(true, score),
    revert: (score) => close(false, score),
    state: () => structuredClone({ ...STATE_FORMAT, parameters: candidateOf(kept), attempts }),
    load(state) {
      if (
        !hasFormat(state, STATE_FORMAT, "The state") ||
        !isRecord(state.parameters) ||
        !Array.isArray(state.attempts)
      ) {
        throw new InputError("state_unreadable", "This is not a loop's state. Give what state() gave, whole.");
      }
      const missing = Object.keys(start.parameters).filter((path) => !Object.hasOwn(state.parameters, path));
      if (missing.length > 0)
        throw new InputError("missing_parameter", `The state has no value for ${missing.join(", ")}.`);
      kept = withCandidate(start, state.parameters);
      attempts = state.attempts;
      open = undefined;
    },
  };
}
