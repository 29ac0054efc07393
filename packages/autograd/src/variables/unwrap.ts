import { Variable } from "./variable.js";

/** `T`, in which the whole or any part may be a step's result. */
export type Traced<T> = Variable<T> | T | (T extends object ? { [K in keyof T]: Traced<T[K]> } : never);

/** `T`, with every variable in it replaced by its value. */
export type Unwrapped<T> =
  T extends Variable<infer Value>
    ? Value
    : T extends readonly unknown[] | Record<string, unknown>
      ? { [K in keyof T]: Unwrapped<T[K]> }
      : T;

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype);

/**
 * Replaces the variables in a value, through lists and plain objects, and tells `found` of each with its path. Parts
 * without variables are not copied.
 */
export function unwrap<T>(value: T, found?: (variable: Variable, path: string) => void): Unwrapped<T> {
  const open = new Set<object>();

  function visit(item: unknown, path: string): unknown {
    if (item instanceof Variable) {
      found?.(item.current, path);
      return item.value;
    }
    if (!isPlain(item) || open.has(item)) return item;
    open.add(item);
    let copy: object | undefined;
    for (const [key, field] of Object.entries(item)) {
      const plain = typeof field === "object" ? visit(field, path ? `${path}.${key}` : key) : field;
      if (Object.is(plain, field)) continue;
      copy ??= Array.isArray(item) ? [...item] : { ...item };
      Reflect.set(copy, key, plain);
    }
    open.delete(item);
    return copy ?? item;
  }
  return visit(value, "") as Unwrapped<T>;
}

/** A traced input of a step, under the name that the critic sees. */
export interface NamedInput {
  name: string;
  variable: Variable;
}

/** A value without its variables, and those of them that need an edge, each once. */
export function unwrapInputs<T>(value: T): { plain: Unwrapped<T>; inputs: NamedInput[] } {
  const names = new Map<Variable, string>();
  const plain = unwrap(value, (variable, path) => variable.traced && !names.has(variable) && names.set(variable, path));
  return { plain, inputs: [...names].map(([variable, name]) => ({ name, variable })) };
}
