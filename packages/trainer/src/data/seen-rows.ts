// What a program has seen of the rows: which of them look the same to it, and which it has learned from.
import { type Program, stepsOf } from "@kit/autograd";
import { trainingOf } from "@kit/autograd/internal";
import { hashOf } from "@kit/core/internal/hash";
import type { Row } from "./example.js";
import { unreadFields, withoutFields } from "./unread-fields.js";

/** `trained`: the program has learned from the row. `validated`: it was picked on it. */
type Exposure = "trained" | "validated" | undefined;

export interface SeenRows {
  /** Equal for rows that give the program the same input. */
  keyOf(row: Row): string;
  exposureOf(row: Row): Exposure;
}

/** `rows` are all those that will be asked about. */
export function seenRows(program: Program, rows: readonly Row[]): SeenRows {
  const isUnread = unreadFields(program, rows);
  const keys = new WeakMap<Row, string>();
  function computeKey({ id, input, programInput }: Row): string {
    const read = withoutFields(programInput, isUnread);
    return read === input ? id : hashOf(read);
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
