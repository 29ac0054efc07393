import { passThrough, type Step } from "../engine/step.js";

/** A value, and how it was made. */
export class Variable<T = unknown> {
  readonly #value: T;
  /** What the value is for, in words that a critic can use. */
  readonly role: string;
  /** Present when something trainable went into the value. */
  readonly step?: Step;

  constructor(value: T, role: string, step?: Step) {
    this.#value = value;
    this.role = role;
    this.step = step;
  }

  get value(): T {
    return this.current.#value;
  }

  /** The variable that stands for this one in the running call. Only a candidate's parameters differ. */
  get current(): Variable<T> {
    return this;
  }

  /** Whether feedback on this variable can reach anything trainable. */
  get traced(): boolean {
    return this.step !== undefined;
  }

  /** One field of the value, keeping the edge. */
  get<K extends keyof T>(key: K): Variable<T[K]> {
    return new Variable(this.value[key], `${String(key)} of ${this.role}`, passThrough("get", tracedOf([this])));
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

export function unwrap<T>(value: T | Variable<T>): T {
  return value instanceof Variable ? value.value : value;
}
