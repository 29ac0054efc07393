// Whether the rows' targets are labels, and how a classifier sees such rows.
import { type GeneratorProgram, type Program, stepsOf } from "@kit/autograd";
import { isGenerator, labelAsOutput } from "@kit/autograd/internal";
import { isRecord, stableStringify } from "@kit/core/internal";
import type { Example, Row } from "../data/example.js";
import { unreadFields, withoutFields } from "../data/unread-fields.js";
import { ownField } from "../scoring/same-value.js";
import { labelsOf } from "../scoring/set-match.js";
import { taskKindOf } from "../scoring/task-kind.js";

const MOST_RATINGS = 11;

export interface LabelTask {
  /** A row with the part of its input that the program reads, and with each list of labels as a list. */
  exampleOf(row: Row): Example;
  /**
   * The same, with the targets in the shape of the program's answers. `areWhole` is false when that shape is unknown, or
   * holds more than the labels. The targets then keep their own shape.
   */
  answersOf(rows: readonly Row[]): Promise<{ examples: Example[]; areWhole: boolean }>;
}

function kindOfField(values: readonly unknown[]): "label" | "labels" | undefined {
  const kind = taskKindOf(values.map((target) => ({ target })));
  if (kind === "fields" || values.some(isRecord)) return undefined;
  const distinct = new Set(values).size;
  const areRatings = distinct <= Math.min(MOST_RATINGS, values.length / 2) && !values.includes(undefined);
  return kind ?? (areRatings ? "label" : undefined);
}

function asLabels(value: unknown, kind: "label" | "labels"): unknown {
  if (kind === "label") return value ?? null;
  return Array.isArray(value) ? value : [...labelsOf(value).values()];
}

/** A label as a generator answers it. A lone label may stand bare in the target and in a field of the answer, or the reverse. */
async function asAnswer(target: unknown, program: GeneratorProgram): Promise<unknown> {
  const [field, ...others] = Object.keys(stepsOf(program)[""]?.output?.properties ?? {});
  const values = isRecord(target) ? Object.values(target) : [target];
  const lone = field === undefined ? values[0] : { [field]: values[0] };
  const { output } = program.definition;
  const canBeLone = values.length === 1 && others.length === 0;
  return (await labelAsOutput(target, output)) ?? (canBeLone ? labelAsOutput(lone, output) : undefined);
}

/** The targets' fields, less those that a generator is not asked for, such as a note on why the label is right. */
function askedFields(program: Program, targets: readonly object[]): string[] {
  const names = [...new Set(targets.flatMap(Object.keys))];
  const answered = isGenerator(program) ? (stepsOf(program)[""]?.output?.properties ?? {}) : {};
  const asked = names.filter((name) => Object.hasOwn(answered, name));
  return asked.length > 0 ? asked : names;
}

/** Undefined unless every field of the targets holds one label or a list of them. Only training rows decide that. */
export function labelTaskOf(program: Program, train: readonly Row[]): LabelTask | undefined {
  const targets = train.map(({ target }) => target);
  const names = targets.every(isRecord) ? askedFields(program, targets) : [undefined];
  const valueIn = (target: unknown, name?: string) =>
    name !== undefined && isRecord(target) ? ownField(target, name) : target;
  const fields = names.flatMap((name) => {
    const kind = kindOfField(targets.map((target) => valueIn(target, name)));
    return kind ? { name, kind } : [];
  });
  if (fields.length === 0 || fields.length < names.length) return undefined;

  const isUnread = unreadFields(program, train);
  function exampleOf({ programInput, target }: Row): Example {
    const values = fields.map(({ name, kind }) => [name, asLabels(valueIn(target, name), kind)]);
    const labels = names[0] === undefined ? values[0]?.[1] : Object.fromEntries(values);
    return { input: withoutFields(programInput, isUnread), target: labels };
  }

  async function answersOf(rows: readonly Row[]) {
    const examples = rows.map(exampleOf);
    if (!isGenerator(program)) return { examples, areWhole: false };
    const answers = new Map<string, unknown>();
    for (const { target } of examples) {
      const key = stableStringify(target);
      if (!answers.has(key)) answers.set(key, await asAnswer(target, program));
    }
    if ([...answers.values()].includes(undefined)) return { examples, areWhole: false };
    const answered = examples.map(({ input, target }) => ({ input, target: answers.get(stableStringify(target)) }));
    return { examples: answered, areWhole: true };
  }
  return { exampleOf, answersOf };
}
