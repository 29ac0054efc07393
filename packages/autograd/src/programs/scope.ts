import { AsyncLocalStorage } from "node:async_hooks";
import type { EmbeddingModel, Model, Reply } from "@kit/models";
import type { Generation } from "../generator/generation.js";
import type { Parameter } from "../variables/parameter.js";

/** What holds for one call of a program and every step inside it, and for no other call. */
export interface Scope {
  /** The candidate: which parameter stands in for which. */
  parameters?: ReadonlyMap<Parameter, Parameter>;
  signal?: AbortSignal;
  wrapModel?: (model: Model) => Model;
  wrapEmbeddingModel?: (model: EmbeddingModel) => EmbeddingModel;
  /** Answers every model call in the model's place, knowing which step makes it. */
  reply?: (call: Pick<Generation, "input" | "parameters">) => Promise<Reply>;
  /** Model calls pass over the cache. */
  refresh?: boolean;
  /** The call is made to train or score a program, so tools with side effects must not act. */
  inTraining?: boolean;
  /** Demos that were made from this example are not shown. */
  exampleId?: string;
  /** URLs that are known to be images, so that a judge is shown them as such. */
  images?: readonly string[];
  /** Told of each model call as it starts; the function it returns, of its result. */
  onCall?: () => (generation: Generation) => void;
}

const STORAGE = Symbol.for("kit.scope");

/** The storage is global, so that a program made by one copy of kit (`require`) can be trained by another (`import`). */
function storage(): AsyncLocalStorage<Scope> {
  const shared = globalThis as { [STORAGE]?: AsyncLocalStorage<Scope> };
  shared[STORAGE] ??= new AsyncLocalStorage<Scope>();
  return shared[STORAGE];
}

export const currentScope = (): Scope => storage().getStore() ?? {};

export function inScope<T>(changes: Scope, fn: () => T): T {
  return storage().run({ ...currentScope(), ...changes }, fn);
}

/** A signal that fires when the given one does, or that of an enclosing call. */
export function scopedSignal(signal?: AbortSignal): AbortSignal | undefined {
  const outer = currentScope().signal;
  return outer && signal && outer !== signal ? AbortSignal.any([outer, signal]) : (signal ?? outer);
}

/** Whether a call passes over the cache: it does if it says so itself, or else if an enclosing call does. */
export const scopedRefresh = (refresh?: boolean): boolean | undefined => refresh ?? currentScope().refresh;

/** The model as the running call must use it. In training, that is through the budget and the journal. */
export function scopedModel(model: Model): Model {
  return currentScope().wrapModel?.(model) ?? model;
}

/** Collects the model calls of a scope, in the order they began. An enclosing scope still hears of them. */
export function recordCalls(): { onCall: Scope["onCall"]; calls(): Generation[] } {
  const outer = currentScope().onCall;
  const slots: (Generation | undefined)[] = [];
  return {
    calls: () => slots.filter((slot) => slot !== undefined),
    onCall() {
      const [index, tellOuter] = [slots.push(undefined) - 1, outer?.()];
      return (generation) => {
        slots[index] = generation;
        tellOuter?.(generation);
      };
    },
  };
}
