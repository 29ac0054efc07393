import type { FlowError } from "./flow-error.js";

/** A call of a step began, is to be tried again, or ended. Times count from the start of the run. */
export interface FlowEvent {
  type: "start" | "retry" | "finish" | "fail";
  step: string;
  item: unknown;
  /** As in `FlowError`. */
  index: number;
  /** When the call began. */
  startMs: number;
  /** When this event happened. */
  timeMs: number;
  /** With `retry` and `fail`. */
  error?: FlowError;
  /** The step's calls so far. */
  counts: { running: number; finished: number; failed: number };
}

/** What becomes of an item on which a step fails. A failure of a producer or consumer always stops the run. */
export type FailurePolicy = "stop" | "skip" | "collect";

/** The settings of one run. */
export interface FlowOptions<P extends FailurePolicy = FailurePolicy> {
  /** Stops the run, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** `stop` by default. */
  onError?: P;
  onEvent?: (event: FlowEvent) => void;
}

/** What a run gives: its results, with the failures beside them when they are collected. */
export type FlowResult<R, P extends FailurePolicy> = P extends "collect" ? { results: R; failures: FlowError[] } : R;

/** A product as a consumer gets it. */
export interface PathProduct<T> {
  /** Counts the ways through the flow from 0, in the order in which they were written. */
  path: number;
  product: T;
}
