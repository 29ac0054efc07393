import { defineModel, type Model, priceOf, type Reply } from "@kit/models";
import type { CallAccount } from "@kit/trainer/executor";
import type { Call } from "../protocol/run-methods.js";

/** Puts a worker's call on an account, as if it were made here. `send` runs if the journal lacks it and the budget admits it. */
export type Admit = (account: CallAccount, call: Call, send: () => Promise<Reply>) => Promise<Reply>;

/** The meter learns what each model's calls cost, so one object stands in for a model throughout a run. */
export function modelProxies(): Admit {
  const models = new Map<string, Model>();
  // A call's signal is the one part of it that has an identity and is no part of its key.
  const senders = new WeakMap<AbortSignal, () => Promise<Reply>>();
  const generate = ({ signal }: { signal?: AbortSignal }) => senders.get(signal as AbortSignal)?.() as Promise<Reply>;

  return (account, { model: facts, request: { messages, ...options } }, send) => {
    const key = JSON.stringify(facts);
    const model = models.get(key) ?? defineModel({ ...facts, generate });
    // The price table takes a moment to load, which is better spent while the first calls are in flight.
    if (!models.has(key)) priceOf(model).catch(() => {});
    models.set(key, model);
    const { signal } = new AbortController();
    senders.set(signal, send);
    return account.wrap(model).generate(messages, { ...options, signal });
  };
}
