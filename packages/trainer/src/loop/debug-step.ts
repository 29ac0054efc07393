import { backward, type Gradient, type Program, type ProgramGraph, programGraph } from "@kit/autograd";
import { mainModelOf } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { type Message, wrapModel } from "@kit/models";
import { evaluateRuns } from "../evaluation/evaluate.js";
import { inProcess } from "../evaluation/executor.js";
import { type RowResult, type RowRun, seedOf } from "../evaluation/run-row.js";
import type { OptimizeOptions, OutputOf } from "../optimize/options.js";
import type { Optimizer, Proposal } from "../optimizers/optimizer.js";
import { textOptimizer } from "../optimizers/text/text-optimizer.js";
import { trainingLoop } from "./training-loop.js";

export interface DebugOptions<I, O, T>
  extends Pick<OptimizeOptions<I, O, T>, "data" | "metric" | "toInput" | "optimizerModel" | "criticModel" | "signal"> {
  /** Default: `textOptimizer()`. */
  optimizer?: Optimizer;
}

export interface DebugStep {
  rows: RowResult[];
  /** Of the rows that failed, with the feedback on it. */
  graph: ProgramGraph;
  /** By parameter path. */
  gradients: Record<string, Gradient[]>;
  warnings: readonly string[];
  /** What the optimiser was sent, and what it said. */
  exchanges: { messages: readonly Message[]; reply: string }[];
  proposal?: Proposal;
}

/** One step of training on a few rows, with all its parts laid open. Nothing is kept or saved. */
export async function debugStep<P extends Program, I, T>(
  program: P,
  options: DebugOptions<I, OutputOf<P>, T>,
): Promise<DebugStep> {
  const { optimizer = textOptimizer(), signal } = options;
  const model = options.optimizerModel ?? mainModelOf(program);
  if (!model) throw new InputError("invalid_option", "debugStep needs an optimizerModel.");

  const runs: RowRun[] = [];
  const { rows } = await evaluateRuns(
    program as Program<never, OutputOf<P>>,
    { ...options, executor: inProcess },
    (run, index) => (runs[index] = run as RowRun),
  );
  const seeds = runs.flatMap((run) => seedOf(run) ?? []);
  const gradients = await backward(seeds, { model: options.criticModel ?? model, signal });

  const exchanges: DebugStep["exchanges"] = [];
  const watch = (own = model) =>
    wrapModel(own, {
      async generate(request, next) {
        const reply = await next(request);
        exchanges.push({ messages: request.messages, reply: reply.text });
        return reply;
      },
    });
  const watched: Optimizer = { ...optimizer, propose: (context) => optimizer.propose({ ...context, model: watch }) };
  const proposal = await trainingLoop(program, { optimizer: watched, data: options.data }).propose(gradients, {
    signal,
  });

  return {
    rows,
    graph: programGraph(seeds, { gradients, program }),
    gradients: Object.fromEntries(
      Object.entries(program.parameters).map(([path, parameter]) => [path, gradients.of(parameter)]),
    ),
    warnings: gradients.warnings,
    exchanges,
    proposal,
  };
}
