import { type Program, stepsOf } from "@kit/autograd";
import { loadProgram } from "@kit/classifier";
import { weightsOf } from "@kit/classifier/internal";
import { InputError } from "@kit/core";
import type { JsonSchema } from "@kit/dataclass";
import type { Model } from "@kit/models";
import { specToRun } from "../models/spec/spec-to-run.js";
import type { Session } from "./session.js";

/** What a generator, a cascade or a classifier takes and gives. */
interface Shape {
  input: JsonSchema;
  /** Without it, the answer is text. */
  output?: JsonSchema;
  images: readonly string[];
  /** A classifier has none. */
  model?: Model;
}

type Weights = NonNullable<ReturnType<typeof weightsOf>>;

function labelsSchema({ labels, list }: Weights["targets"][number]): JsonSchema {
  const types = [...new Set(labels.map((label) => (label === null ? "null" : typeof label)))];
  const options = types.map(
    (type): JsonSchema =>
      type === "null" || type === "boolean"
        ? { type }
        : { type, enum: labels.filter((label) => typeof label === type) },
  );
  const one = options.length === 1 ? (options[0] as JsonSchema) : { anyOf: options };
  return list ? { type: "array", items: one } : one;
}

function classifierShape({ inputs, targets }: Weights): Shape {
  if (inputs[0]?.name === null) {
    const message =
      "This classifier was trained on plain texts, so no column is known to hold its input. Train it on inputs such as { text }.";
    throw new InputError("invalid_option", message);
  }
  const objectOf = <Field extends { name: string | null }>(
    fields: Field[],
    schemaOf: (field: Field) => JsonSchema,
  ) => ({
    type: "object",
    properties: Object.fromEntries(fields.map((field) => [field.name, schemaOf(field)])),
  });
  const namesOf = (fields: { name: string | null }[]) => fields.map(({ name }) => name as string);
  const required = namesOf(inputs.filter((field) => field.required));
  const [first] = targets;
  return {
    input: { ...objectOf(inputs, () => ({ type: "string" })), required },
    output:
      first?.name === null ? labelsSchema(first) : { ...objectOf(targets, labelsSchema), required: namesOf(targets) },
    images: [],
  };
}

/** A cascade has the shape of its one step. */
export function shapeOf(program: Program): Shape {
  const weights = weightsOf(program);
  if (weights) return classifierShape(weights);
  const [step] = Object.values(stepsOf(program));
  const images = (step?.layout.images ?? []) as string[];
  return { input: step?.input ?? {}, output: step?.output, images, model: step?.model };
}

/** A saved program on the models that `specs` name, or else on those that it was saved with. */
export const openProgram = (
  path: string,
  specs: { model?: string; embeddingModel?: string },
  session: Session,
): Promise<Program> =>
  loadProgram(path, {
    model: (saved) => session.model(specToRun(saved, specs.model, "chat")),
    embeddingModel: (saved) => session.embeddingModel(specToRun(saved, specs.embeddingModel, "embedding")),
  });

export const inputFields = (program: Program) => shapeOf(program).input.properties ?? {};

/** Undefined when the program gives one value, such as plain text. */
export const outputFields = (program: Program) => shapeOf(program).output?.properties;

function takesText({ type, anyOf }: JsonSchema): boolean {
  return anyOf ? anyOf.some(takesText) : type === undefined || [type].flat().includes("string");
}

function fromCell(cell: string, field: JsonSchema): unknown {
  if (takesText(field)) return cell;
  try {
    return cell.trim() === "" ? undefined : JSON.parse(/^(true|false)$/i.test(cell) ? cell.toLowerCase() : cell);
  } catch {
    // The generator then says which field doesn't fit.
    return cell;
  }
}

/** A row as the program's input. A field that is not text takes its cell as JSON. */
export function inputFor(program: Program, cells: Readonly<Record<string, string>>): Record<string, unknown> {
  const fields = Object.entries(inputFields(program)).filter(([name]) => Object.hasOwn(cells, name));
  return Object.fromEntries(fields.map(([name, field]) => [name, fromCell(cells[name] ?? "", field)]));
}
