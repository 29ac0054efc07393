import { shareBetweenCopies } from "@kit/core/internal";
import { passThrough, type Step, through } from "../engine/step.js";

/** A value, and how it was made. A list is a batch to the operations that take batches. */
export class Variable<T = unknown> {
  static {
    shareBetweenCopies(Variable, "Variable");
  }

  readonly #value: T;
  /** What the value is for, in words that a critic can use. */
  readonly role: string;
  /** @internal Present when something trainable went into the value. */
  readonly step?: Step;

  /** @internal */
  constructor(value: T, role: string, step?: Step) {
    this.#value = value;
    this.role = role;
    this.step = step;
  }

  get value(): T {
    return this.current.ownValue;
  }

  /** @internal The value, whatever candidate is running. Another copy of kit can't read the private field. */
  get ownValue(): T {
    return this.#value;
  }

  /** @internal The variable that stands for this one in the running call. Only a candidate's parameters differ. */
  get current(): Variable<T> {
    return this;
  }

  /** @internal Whether feedback on this variable can reach anything trainable. */
  get traced(): boolean {
    return this.step !== undefined;
  }

  /** One field of the value, or one item of a batch, keeping the edge. */
  get<K extends keyof T>(key: K): Variable<T[K]> {
    const index = typeof key === "number" ? key : undefined;
    const step = passThrough(`get ${String(key)}`, tracedOf([this]), (gradient) => ({ ...gradient, index }));
    return new Variable(this.value[key], `${String(key)} of ${this.role}`, step);
  }

  /** A function of the value, keeping the edge. */
  map<R>(fn: (value: T) => R, { role = this.role }: { role?: string } = {}): Variable<R> {
    const mark = through(() => `The program's code turned it into: ${role}.`);
    return new Variable(fn(this.value), role, passThrough("map", tracedOf([this]), mark));
  }

  toJSON(): T {
    return this.value;
  }

  [Symbol.for("nodejs.util.inspect.custom")]() {
    return { value: this.value, role: this.role };
  }
}

/** A value that takes part in operations and is not trained. */
export function variable<T>(value: T, { role = "value" }: { role?: string } = {}): Variable<T> {
  return new Variable(value, role);
}

/** Those of `values` that need an edge, each once. */
export function tracedOf(values: readonly unknown[]): Variable[] {
  const variables = values.filter((value): value is Variable => value instanceof Variable);
  return [...new Set(variables.map(({ current }) => current))].filter(({ traced }) => traced);
}
