// What a program has seen of the rows: which of them look the same to it, and which it has learned from.
import { type Program, stepsOf } from "@kit/autograd";
import { isGenerator, trainingOf } from "@kit/autograd/internal";
import { isRecord } from "@kit/core/internal";
import { hashOf } from "@kit/core/internal/hash";
import type { Row } from "./example.js";

/** `trained`: the program has learned from the row. `validated`: it was picked on it. */
type Exposure = "trained" | "validated" | undefined;

export interface SeenRows {
  /** Equal for rows that give the program the same input. */
  keyOf(row: Row): string;
  exposureOf(row: Row): Exposure;
}

/** A lone generator reads only the fields of its schema, so rows that differ in an id or a date are the same to it. */
function fieldsRead(program: Program): string[] | undefined {
  const schema = isGenerator(program) ? stepsOf(program)[""]?.input : undefined;
  return schema?.properties && !schema.additionalProperties ? Object.keys(schema.properties) : undefined;
}

export function seenRows(program: Program): SeenRows {
  const fields = fieldsRead(program);
  const keys = new WeakMap<Row, string>();
  function computeKey({ id, input, programInput }: Row): string {
    const entries = isRecord(programInput) ? Object.entries(programInput) : [];
    const read = entries.filter(([name]) => fields?.includes(name) ?? true);
    if (read.length < entries.length && read.length > 0) return hashOf(Object.fromEntries(read));
    return programInput === input ? id : hashOf(programInput);
  }
  const keyOf = (row: Row) => keys.get(row) ?? (keys.set(row, computeKey(row)).get(row) as string);

  // A program of format version 1, or one with demos written by its author, is known only by its demos.
  const parameters = program.parameters ? program : { parameters: {} };
  const demos = Object.values(stepsOf(parameters)).flatMap((step) => step.parameters.demos.value.examples);
  const record = trainingOf(parameters);
  const trained = new Set([
    ...(record?.trainedOn ?? []),
    ...demos.flatMap(({ exampleId, input }) => [exampleId, hashOf(input)]),
  ]);
  const validated = new Set(record?.validatedOn);

  return {
    keyOf,
    exposureOf(row) {
      const isIn = (known: Set<unknown>) => known.has(row.id) || known.has(keyOf(row));
      return isIn(trained) ? "trained" : isIn(validated) ? "validated" : undefined;
    },
  };
}
