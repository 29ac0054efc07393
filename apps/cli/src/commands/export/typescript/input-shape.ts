// Before kit writes an input into a prompt, it drops the fields that the schema lacks, fills in defaults, and puts the fields
// in the schema's order. A shape tells the module's `tidy` how to do the same.
import { isRecord } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import { cannotExport } from "./cannot-export.js";

interface Shape {
  fields?: [string, Shape][];
  /** Whether other fields are dropped. */
  closed?: true;
  items?: Shape;
  fallback?: unknown;
}

/** These choose among shapes by validating the value, which the module can't do. */
const CHOOSING = ["anyOf", "oneOf", "allOf", "prefixItems", "additionalProperties"];

const isPlain = (shape: Shape) => Object.keys(shape).length === 0;

export function inputShape(schema: JsonSchema, drops = true, path = "input"): Shape {
  if (!isRecord(schema)) return {};
  const { properties, items, additionalProperties } = schema;
  const kind = properties?.type;
  if (properties?.url && [kind?.const, kind?.enum].flat().includes("image")) cannotExport(`${path} is an image`);
  const choice = CHOOSING.find((keyword) =>
    [schema[keyword] ?? []].flat().some((option) => !isPlain(inputShape(option as JsonSchema, false, path))),
  );
  const keyword = "$ref" in schema ? "$ref" : Array.isArray(items) ? "a list of items" : choice;
  if (keyword) cannotExport(`the schema of ${path} uses ${keyword}, so only a validator can put its fields in order`);

  const closed = drops && additionalProperties === undefined;
  const fields = Object.entries(properties ?? {}).map(([name, field]): [string, Shape] => [
    name,
    inputShape(field, closed, `${path}.${name}`),
  ]);
  const each = items ? inputShape(items, drops, `${path}[]`) : {};
  return {
    ...(properties && { fields }),
    ...(properties && closed && { closed }),
    ...(!isPlain(each) && { items: each }),
    ...("default" in schema && { fallback: schema.default }),
  };
}
