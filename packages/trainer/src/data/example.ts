import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { hashOf } from "@kit/core/internal/hash";

/** An input with the answer that is wanted. */
export interface Example<I = unknown, T = unknown> {
  input: I;
  target: T;
}

/** An example with an id, which follows from its input alone: duplicates share one. */
export interface Row extends Example {
  id: string;
  /** What the program is called with. */
  programInput: unknown;
}

/** `name` is the option that the examples came in. */
export function toRows<I>(examples: readonly Example<I>[], name: string, toInput?: (input: I) => unknown): Row[] {
  if (!Array.isArray(examples)) throw new InputError("invalid_option", `${name} must be a list of { input, target }.`);
  if (examples.length === 0) throw new InputError("too_few_rows", `The ${name} set has no rows. Add some examples.`);
  return examples.map((example, index) => {
    if (!isRecord(example) || !("input" in example)) {
      throw new InputError("invalid_option", `${name}[${index}] has no input. Each example is { input, target }.`);
    }
    const { input, target } = example;
    return { id: hashOf(input), input, target, programInput: toInput ? toInput(input as I) : input };
  });
}
