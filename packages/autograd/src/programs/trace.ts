import type { EmbeddingModel, Model } from "@kit/models";
import type { Generation } from "../generator/generation.js";
import type { RunOptions } from "./program.js";
import { inScope, recordCalls, scopedRefresh, scopedSignal } from "./scope.js";

export interface TraceOptions extends RunOptions {
  /** Applied to the model of every step, for this call only. */
  wrapModel?: (model: Model) => Model;
  /** The same, for the embedding models that find demos or serve a `retrieverStep`. */
  wrapEmbeddingModel?: (model: EmbeddingModel) => EmbeddingModel;
  /** Marks the input as a training example, which must not be shown the demos that were made from it. */
  exampleId?: string;
}

export type Trace<R = unknown> = {
  /** Each model call that got a reply, in the order they began. One that could not be parsed has an `error`. */
  calls: Generation[];
} & ({ ok: true; output: R } | { ok: false; error: unknown });

/** Runs a program, or any function that calls some, and keeps every model call. A failure is returned, with the calls. */
export async function trace<I, R>(
  program: (input: I, options: RunOptions) => R | Promise<R>,
  input: I,
  options: TraceOptions = {},
): Promise<Trace<R>> {
  const { onCall, calls } = recordCalls();
  const signal = scopedSignal(options.signal);
  const refresh = scopedRefresh(options.refresh);
  try {
    const output = await inScope({ ...options, refresh, signal, onCall }, () => program(input, { signal }));
    return { ok: true, output, calls: calls() };
  } catch (error) {
    return { ok: false, error, calls: calls() };
  }
}
