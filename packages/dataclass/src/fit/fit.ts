import { readJson } from "../json/read-json.js";
import { Bare, type Loose, type Path, repair } from "../read/loose.js";
import { plainValue } from "../read/plain-value.js";
import { alternativesOf, fieldOf, foldName, itemOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";
import { type Fit, fitScalar } from "./fit-scalar.js";

interface Context {
  root: JsonSchema;
  /** Without it, a recursive union would take time exponential in the depth. */
  done: Map<Loose, Map<JsonSchema, Fit>>;
}

function combine(value: unknown, parts: Fit[], complete = true): Fit {
  return {
    value,
    fits: complete && parts.every((part) => part.fits),
    repairs: parts.flatMap((part) => part.repairs),
    fault: parts.find((part) => part.fault)?.fault,
  };
}

/** The field that `key` is another spelling of, when there is just one and nothing else claims it. */
function respeltAs(key: string, schema: JsonSchema, taken: (name: string) => boolean): string | undefined {
  const names = Object.keys(schema.properties ?? {}).filter((name) => foldName(name) === foldName(key));
  return names.length === 1 && !taken(names[0] as string) ? names[0] : undefined;
}

function fitObject(fields: Map<string, Loose>, schema: JsonSchema, path: Path, context: Context): Fit {
  const values = new Map<string, unknown>();
  const parts: Fit[] = [];
  const note = (...args: Parameters<typeof repair>) =>
    parts.push({ value: null, fits: true, repairs: [repair(...args)] });
  let twice: Fit["fault"];
  for (const [key, item] of fields) {
    const name = fieldOf(schema, key) ? key : (respeltAs(key, schema, (taken) => fields.has(taken)) ?? key);
    const field = fieldOf(schema, name);
    const at = [...path, name];
    if (values.has(name)) twice = { path: at, problem: "it is given twice, in different spellings" };
    if (name !== key) note("renamed", `the key "${key}"`, at);
    if (!field) {
      note("dropped", "a field that the schema lacks", at);
      values.set(name, plainValue(item));
      continue;
    }
    const part = fitValue(item, field, at, context);
    const optional = Object.hasOwn(schema.properties ?? {}, name) && !schema.required?.includes(name);
    if (optional && !part.fits && part.value === null) {
      note("dropped", "null for an optional field", at);
    } else {
      values.set(name, part.value);
      parts.push(part);
    }
  }
  const complete = (schema.required ?? []).every((name) => values.has(name));
  const whole = combine(Object.fromEntries(values), parts, complete);
  return twice ? { ...whole, fault: twice } : whole;
}

function fitEncoded(text: string, schema: JsonSchema, path: Path, context: Context): Fit | undefined {
  const { value, fault, end, repeatedKey } = readJson(text, 0);
  if (value === undefined || fault || repeatedKey !== undefined || end < text.trimEnd().length) return undefined;
  const inner = fitAlternative(value, schema, path, context);
  return { ...inner, repairs: [repair("reshaped", "JSON within a string", path), ...inner.repairs] };
}

function fitAlternative(value: Loose, schema: JsonSchema, path: Path, context: Context): Fit {
  const { type } = schema;
  if (value instanceof Map && (type ?? "object") === "object") return fitObject(value, schema, path, context);
  if (Array.isArray(value) && (type ?? "array") === "array") {
    const parts = value.map((item, index) => fitValue(item, itemOf(schema, index), [...path, index], context));
    return combine(
      parts.map((part) => part.value),
      parts,
    );
  }
  if (value instanceof Map || Array.isArray(value)) return { value: plainValue(value), fits: false, repairs: [] };
  const encoded = typeof value === "string" && (type === "object" || type === "array") && /^[{[]/.test(value);
  return (encoded ? fitEncoded(value, schema, path, context) : undefined) ?? fitScalar(value, schema, path);
}

/** Lower is better: fitting first, then the fewest changes, then the fewest fields dropped, then `5` as a number. */
function costOf({ fits, fault, repairs, value }: Fit, source: Loose): number {
  if (!fits) return fault ? 1e15 : 2e15;
  const changes = repairs.reduce((sum, { kind }) => sum + (kind === "dropped" ? 1 : 1e6), 0);
  return changes + (source instanceof Bare && typeof value === "string" ? 0.5 : 0);
}

function fitValue(value: Loose, schema: JsonSchema, path: Path, context: Context): Fit {
  const known = context.done.get(value)?.get(schema);
  if (known) return known;
  const fits = alternativesOf(schema, context.root).map((option) => fitAlternative(value, option, path, context));
  if (fits.length === 0) return { value: plainValue(value), fits: false, repairs: [] };
  const best = fits.reduce((a, b) => (costOf(b, value) < costOf(a, value) ? b : a));
  if (fits.length > 1 && (value instanceof Map || Array.isArray(value))) {
    context.done.set(value, (context.done.get(value) ?? new Map()).set(schema, best));
  }
  return best;
}

/** Gives what a reply says the types and the key spellings of a schema. */
export function fit(value: Loose, schema: JsonSchema): Fit {
  return fitValue(value, schema, [], { root: schema, done: new Map() });
}
