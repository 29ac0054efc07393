import { InputError } from "@kit/core";
import { hasFormat, isRecord } from "@kit/core/internal";
import { z } from "zod";
import { isRecursive } from "../describe/json-signature.js";
import { fromJsonSchema } from "../schema/from-json-schema.js";
import type { JsonSchema, Schema } from "../schema/schema.js";
import { toZod } from "../schema/to-zod.js";
import { type Dataclass, dataclass, type SavedDataclass } from "./dataclass.js";

function refuse(reason: string): never {
  throw new InputError("dataclass_unreadable", `The dataclass can't be restored: ${reason}.`);
}

function fieldsOf(schema: JsonSchema): Record<string, Schema> {
  // A field that refers to another can't be rebuilt alone.
  if (isRecursive(schema)) return (z.fromJSONSchema(schema as z.core.JSONSchema.JSONSchema) as z.ZodObject).shape;
  const fields = Object.entries(schema.properties ?? {});
  return Object.fromEntries(
    fields.map(([name, field]) => [name, toZod(fromJsonSchema(field), !schema.required?.includes(name))]),
  );
}

/** The class that `toJSON` described. Takes the object, so parse JSON text first. */
export function restoreDataclass(saved: unknown): Dataclass {
  if (!hasFormat(saved, { format: "kit.dataclass", version: 1 }, "The dataclass")) {
    refuse("give the object that a dataclass's toJSON returns");
  }
  const { name, task, inputs, outputs, schema } = saved as unknown as SavedDataclass;
  if (!isRecord(schema?.properties) || !Array.isArray(inputs) || !Array.isArray(outputs)) {
    refuse("it needs a schema, inputs and outputs");
  }
  return dataclass({ name, task, inputs, outputs, fields: fieldsOf(schema) });
}
