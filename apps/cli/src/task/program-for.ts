import { type GeneratorProgram, generator } from "@kit/autograd";
import { InputError } from "@kit/core";
import type { TextExample } from "@kit/datasets";
import type { Model } from "@kit/models";
import { z } from "zod";

const MOST_LABELS = 200;

/** A column's distinct values, sorted, when they are few and repeat enough to be labels. */
export function labelsOf(examples: readonly TextExample[], column: string): string[] | undefined {
  const labels = [...new Set(examples.map(({ target }) => target[column] ?? ""))].sort();
  return labels.length <= Math.min(MOST_LABELS, examples.length / 2) ? labels : undefined;
}

/** The plain program for a file: its input columns in, its target columns out. */
export function programFor(
  path: string,
  examples: readonly TextExample[],
  model: Model,
  prompt?: string,
): GeneratorProgram {
  const [first] = examples;
  if (!first) throw new InputError("too_few_rows", `${path} has no rows with a target. Add some examples.`);
  const [inputs, targets] = [Object.keys(first.input), Object.keys(first.target)];
  const outputs = targets.map((column) => {
    const labels = labelsOf(examples, column);
    return [column, labels ? z.enum(labels) : z.string()] as const;
  });
  return generator({
    model,
    instructions: prompt ?? `Read the ${inputs.join(" and ")}, and give the right ${targets.join(" and ")}.`,
    input: z.object(Object.fromEntries(inputs.map((column) => [column, z.string()]))),
    output: z.object(Object.fromEntries(outputs)),
  });
}
