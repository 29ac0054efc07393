import { InputError } from "@kit/core";
import { z } from "zod";
import { isRecursive } from "../describe/json-signature.js";
import { type Schema, toJsonSchema } from "./schema.js";

/** Any schema as a zod one, so that it can stand within others. Its own library still checks the values. */
export function toZod(schema: Schema, optional = false): z.ZodType {
  if (!schema?.["~standard"]) throw new InputError("invalid_schema", "Each field needs a schema, such as z.string().");
  if ("_zod" in schema) return schema as z.ZodType;

  const json = toJsonSchema(schema);
  // References point at the root, so zod must know of them to place them under another.
  const described = isRecursive(json) ? z.fromJSONSchema(json as z.core.JSONSchema.JSONSchema) : z.unknown().meta(json);
  const checked = described.transform((value, context) => {
    const report = (result: Awaited<ReturnType<Schema["~standard"]["validate"]>>) => {
      if (!result.issues) return result.value;
      for (const { message, path = [] } of result.issues) {
        const keys = Array.from(path, (part) => (typeof part === "object" ? part.key : part));
        context.addIssue({ code: "custom", message, path: keys });
      }
      return z.NEVER;
    };
    const result = schema["~standard"].validate(value);
    return result instanceof Promise ? result.then(report) : report(result);
  });
  if ("default" in json) return checked.prefault(json.default);
  return optional ? checked.optional() : checked;
}
