import { InputError } from "@kit/core";
import { excerpt, isRecord, toText } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { alternativesOf, fromJsonSchema, validate } from "@kit/dataclass/internal";
import { ownField } from "@kit/trainer/internal";
import type { MetricName } from "../scoring/metric-names.js";
import { declaredTarget } from "./declared-target.js";
import { inferTarget } from "./infer-target.js";
import { type Column, isBlank, type Notation, type Target, textOf } from "./target.js";

/** A row of a task. With a rubric it needs no target. */
export interface TaskRow {
  input: Record<string, unknown>;
  target?: Record<string, unknown>;
}

/** All the target columns of a task. */
export interface Targets {
  columns: Record<string, Target>;
  /** The schema of the whole answer. Without one, the answer is plain text. */
  schema?: JsonSchema;
}

interface Reading extends Notation {
  schema?: JsonSchema;
  metric?: MetricName;
  warn(message: string): void;
}

function columnsOf(rows: readonly TaskRow[], { metric, decimal, dates, warn }: Reading): Column[] {
  const names = new Set(rows.flatMap(({ target }) => Object.keys(target ?? {})));
  const inputAt = (row: number) =>
    Object.values(rows[row]?.input ?? {})
      .map(toText)
      .join("\n");
  return [...names].map((name) => {
    const cells = rows.map(({ target = {} }) => ownField(target, name));
    return {
      name,
      cells,
      texts: cells.filter((cell) => !isBlank(cell)).map(textOf),
      inputAt,
      metric,
      decimal,
      dates,
      warn,
    };
  });
}

function declaredTargets(columns: readonly Column[], given: JsonSchema): Targets {
  const { $schema: _dialect, ...schema } = given;
  const [own = {}] = isRecord(given) ? alternativesOf(schema, schema) : [];
  const { properties = {} } = own;
  const root = { ...schema, required: own.required };
  const missing = columns.find(({ name }) => !Object.hasOwn(properties, name));
  if (missing || !own.properties) {
    const names = columns.map(({ name }) => name).join(", ");
    const has = Object.keys(properties).join(", ") || "none";
    const message = `The schema must be of an object with a property for each target (${names}). Its properties are: ${has}.`;
    throw new InputError("invalid_schema", message);
  }
  const read = (column: Column) => declaredTarget(column, properties[column.name] as JsonSchema, root);
  return { columns: Object.fromEntries(columns.map((column) => [column.name, read(column)])), schema };
}

/** What the targets are, by the user's schema or else by their values. */
export function readTargets(rows: readonly TaskRow[], reading: Reading): Targets {
  const columns = columnsOf(rows, reading);
  if (reading.schema !== undefined) return declaredTargets(columns, reading.schema);

  const targets = columns.map((column) => [column.name, inferTarget(column)] as const);
  const asked = targets.filter(([, { kind }]) => kind.kind !== "criteria");
  // Criteria are for the judge alone. A reply with a field of another name keeps them from becoming a demo's answer.
  const fields =
    asked.length > 0
      ? asked.map(([name, { schema }]) => [name, schema] as const)
      : [["reply", { type: "string" }] as const];
  const schema = { type: "object", properties: Object.fromEntries(fields), required: fields.map(([name]) => name) };
  return { columns: Object.fromEntries(targets), schema: targets.length > 0 ? schema : undefined };
}

/** A row's target as the model should write it. */
export function typedTarget({ columns }: Targets, target: TaskRow["target"]): Record<string, unknown> | undefined {
  if (target === undefined) return undefined;
  return Object.fromEntries(Object.entries(columns).map(([name, { read }]) => [name, read(ownField(target, name))]));
}

/** Refuses a word where a number is needed, and warns of other targets that no reply of the right shape could equal. */
export async function checkTargets(
  { columns, schema: root }: Targets,
  targets: readonly TaskRow["target"][],
  { name: rowsName, warn }: { name: string; warn(message: string): void },
): Promise<void> {
  for (const [name, { kind, schema }] of Object.entries(columns)) {
    const values = targets.map((target) => target?.[name]).filter((value) => !(kind.nullable && value === null));
    const word =
      kind.kind === "number" && schema.type !== "string"
        ? values.find((value) => typeof value === "string")
        : undefined;
    if (word !== undefined) {
      throw new InputError(
        "invalid_target",
        `${rowsName} has the ${name} "${excerpt(word)}", where a number is needed. Correct it.`,
      );
    }

    // References in the field's schema point into the whole one.
    const checker = fromJsonSchema({
      ...root,
      $ref: undefined,
      type: "object",
      properties: { [name]: schema },
      required: [],
    });
    const problems = new Map<string, string | undefined>();
    let unfit = 0;
    for (const value of values) {
      const text = toText(value);
      if (!problems.has(text)) {
        const result = await validate(checker, { [name]: value });
        problems.set(text, result.ok ? undefined : result.problem);
      }
      if (problems.get(text) !== undefined) unfit++;
    }
    const [text, problem] = [...problems].find(([, found]) => found !== undefined) ?? [];
    if (problem === undefined) continue;
    const why =
      kind.kind === "label"
        ? `is not one of the labels, such as "${excerpt(text)}"`
        : `doesn't fit the answer's shape (${excerpt(problem, 160)})`;
    warn(`${rowsName} has ${unfit} row${unfit === 1 ? "" : "s"} that can't pass, whose ${name} ${why}.`);
  }
}
