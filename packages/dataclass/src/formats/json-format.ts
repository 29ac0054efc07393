import { resembles, reshape, soleField, wantsListOf } from "../fit/reshape.js";
import { findJson } from "../json/find-json.js";
import { readJson } from "../json/read-json.js";
import { JSON_NUMBER } from "../read/literals.js";
import { Bare, type Candidate, type Loose, repair } from "../read/loose.js";
import type { JsonSchema } from "../schema/schema.js";
import { unfenced } from "./fenced-blocks.js";
import { findScalar } from "./find-scalar.js";
import type { Format } from "./format.js";
import { YAML_FORMAT } from "./yaml-format.js";

/** The reading of a text that is valid JSON as a whole. As in `JSON.parse`, the last of a repeated key counts. */
export function strictJson(text: string): Candidate | undefined {
  const trimmed = text.trim();
  if (JSON_NUMBER.test(trimmed) || /^(?:true|false|null)$/.test(trimmed)) {
    return { value: new Bare(trimmed, true), repairs: [] };
  }
  if (!/^["[{]/.test(trimmed)) return undefined;
  const { value, fault, repairs, end } = readJson(trimmed, 0);
  if (fault?.code === "reply_too_large") return { value, repairs, fault };
  return !fault && repairs.length === 0 && end === trimmed.length ? { value, repairs } : undefined;
}

/** Asked for an object, a model may write `key: value` lines. */
function asYaml(answer: string, schema: JsonSchema): Candidate[] {
  if (!schema.properties || !/^\w+: /.test(unfenced(answer))) return [];
  const note = repair("syntax", "YAML for JSON");
  const documents = YAML_FORMAT.find(answer, schema).filter(({ value }) => resembles(value, schema));
  return documents.map((document) => ({ ...document, repairs: [note, ...document.repairs] }));
}

function find(answer: string, schema: JsonSchema): Candidate[] {
  const content = unfenced(answer);
  const scalar = /^[{[]/.test(content) ? undefined : strictJson(content);
  if (scalar) return [{ ...scalar, repairs: [repair("extracted", "text around the JSON")] }];

  const found = findJson(answer);
  const isRow = (row: (typeof found)[number], index: number) =>
    !row.fault && (index === 0 || row.adjoins) && wantsListOf(row.value, schema);
  if (found.length > 1 && found.every(isRow)) {
    const repairs = [repair("reshaped", "items without their list"), ...found.flatMap((row) => row.repairs)];
    return [{ value: found.map((row) => row.value as Loose), repairs }];
  }
  // Words are read only where there is no JSON to read: `{"other": 5}` does not say 5.
  if (found.some(({ value, fault }) => fault || value instanceof Map || resembles(value, schema))) return found;
  const words = findScalar(answer, soleField(schema)?.[1] ?? schema, schema);
  if (found.some((row) => reshape(row, schema) !== row)) return found;
  return [words, found].find((some) => some.length > 0) ?? asYaml(answer, schema);
}

export const JSON_FORMAT: Format = { name: "JSON", find };
