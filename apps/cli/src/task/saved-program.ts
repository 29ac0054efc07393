import { type GeneratorProgram, loadProgram } from "@kit/autograd";
import { type JsonSchema, toJsonSchema } from "@kit/dataclass";
import { specToRun } from "../models/spec/spec-to-run.js";
import type { Session } from "./session.js";

/** A saved generator on the models that `specs` name, or else on those that it was saved with. */
export const openProgram = (path: string, specs: { model?: string; embeddingModel?: string }, session: Session) =>
  loadProgram(path, {
    model: (saved) => session.model(specToRun(saved, specs.model, "chat")),
    embeddingModel: (saved) => session.embeddingModel(specToRun(saved, specs.embeddingModel, "embedding")),
  });

export const inputFields = ({ definition }: GeneratorProgram) => toJsonSchema(definition.input).properties ?? {};

/** Undefined when the program gives one value, such as plain text. */
export const outputFields = ({ definition }: GeneratorProgram) =>
  definition.output && toJsonSchema(definition.output).properties;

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
export function inputFor(program: GeneratorProgram, cells: Readonly<Record<string, string>>): Record<string, unknown> {
  const fields = Object.entries(inputFields(program)).filter(([name]) => Object.hasOwn(cells, name));
  return Object.fromEntries(fields.map(([name, field]) => [name, fromCell(cells[name] ?? "", field)]));
}
