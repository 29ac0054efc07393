import type { Demo, GeneratorProgram, Program } from "@kit/autograd";
import { isRecord, toText } from "@kit/core";
import { parseJson, type Schema, validate } from "@kit/dataclass";
import type { Row } from "../../evaluation/example.js";
import type { RowRun } from "../../evaluation/run-row.js";

/** The demos to choose from, by the path of the parameter that they are for. */
export type DemoPools = Record<string, Demo[]>;

/** A run that scores this is good enough to learn from. */
const PASSING_SCORE = 0.8;

/** The target as the generator would have to give it, or undefined when it is not a whole answer. */
async function asOutput(target: unknown, schema: Schema | undefined): Promise<unknown> {
  if (!schema) {
    const values = isRecord(target) ? Object.values(target) : [target];
    return values.length === 1 && values[0] !== undefined ? toText(values[0]) : undefined;
  }
  const output = await parseJson(JSON.stringify(target) ?? "", schema).catch(() => undefined);
  // After a schema's transforms, the value may no longer be what a model should write.
  return output !== undefined && (await validate(schema, output)).ok ? output : undefined;
}

/** The training rows whose targets are answers as they stand. These cost no call. */
export async function labelledDemos({ definition }: GeneratorProgram, rows: readonly Row[]): Promise<Demo[]> {
  const demos: Demo[] = [];
  for (const row of rows) {
    const [input, output] = [
      await validate(definition.input, row.input),
      await asOutput(row.target, definition.output),
    ];
    if (input.ok && output !== undefined)
      demos.push({ input: input.value as Demo["input"], output, exampleId: row.id });
  }
  return demos;
}

/** The calls that each step made in runs that ended well. This serves steps for which no labels exist. */
export function bootstrappedDemos(program: Program, runs: readonly (readonly [Row, RowRun])[]): DemoPools {
  const passed = runs.filter(([, { result }]) => result.score >= PASSING_SCORE);
  const pools = Object.entries(program.parameters)
    .filter(([, { kind, trainable }]) => kind === "demos" && trainable)
    .map(([path, parameter]) => {
      const demos = passed.flatMap(([row, { trace }]) =>
        trace.calls
          .filter((call) => !call.error && call.parameters.includes(parameter))
          .map((call): Demo => ({ input: call.input, output: call.value, exampleId: row.id })),
      );
      return [path, demos] as const;
    });
  return Object.fromEntries(pools.filter(([, demos]) => demos.length > 0));
}
