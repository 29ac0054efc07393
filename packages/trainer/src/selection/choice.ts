import type { Program } from "@kit/autograd";
import type { EmbeddingModel } from "@kit/models";
import type { OptimizeOptions } from "../optimize/options.js";
import type { ChoiceFacts, ChoiceScores, OptimizeResult } from "../run-folder/result.js";
import type { OptimizeEvent } from "../search/events.js";

/** The events of `optimize`, and one that says whose search follows or what has been decided about a choice. */
export type ChoiceEvent = OptimizeEvent | { type: "choice"; name: string; message: string };

export interface ChoiceOptions<I = unknown, O = unknown, T = unknown>
  extends Omit<OptimizeOptions<I, O, T>, "onEvent"> {
  /** With `false`, neither the classifier nor a cascade is a choice. With `true`, a task that they don't suit is an error. */
  classifier?: boolean;
  /** Adds meaning to the wording that the classifier reads. Its calls count against the budget. */
  embeddingModel?: EmbeddingModel;
  /** The most that a cascade's mean score may fall below its model's, with 95% confidence. Default 0.02. */
  maxLoss?: number;
  onEvent?: (event: ChoiceEvent) => void;
  /** @internal With no programs, the one whose inputs and answers the classifier takes on. It is never called. */
  standsInFor?: Program;
}

/**
 * The result for the recommended choice, with the scores of all. Its `before` is the starting program of that choice's
 * model. For the classifier it is the first program that was given, or else the commonest answer.
 */
export interface ChoiceResult<I = never, O = unknown> extends OptimizeResult<Program<I, O>>, ChoiceFacts {
  choices: (ChoiceScores & { program: Program<I, O> })[];
}
