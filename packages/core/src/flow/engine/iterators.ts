import { InputError } from "../../errors/kit-error.js";

export type AnyIterable<T> = Iterable<T> | AsyncIterable<T>;
export type AnyIterator<T> = Iterator<T> | AsyncIterator<T>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

export function isIterable(value: unknown): value is AnyIterable<unknown> {
  return typeof value === "object" && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value);
}

/** Whether `value` is what a generator function returns. A list or a string is not, and so counts as one product. */
export function isGeneratorObject(value: unknown): value is AnyIterable<unknown> & AnyIterator<unknown> {
  return typeof (value as Iterator<unknown> | undefined)?.next === "function" && isIterable(value);
}

export function iteratorOf(source: unknown): AnyIterator<unknown> {
  if (!isIterable(source)) {
    throw new InputError("invalid_flow", "A producer must give a list or another iterable, or be a generator.");
  }
  return Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
}

/** Runs a generator's `finally` blocks. The run is already ending for another reason, which their errors mustn't hide. */
export async function closeIterator(iterator: AnyIterator<unknown>): Promise<void> {
  // A generator that aborts its own run is still on the stack, and can't be closed until it has yielded.
  await undefined;
  try {
    await iterator.return?.();
  } catch {}
}
