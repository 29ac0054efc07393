import type { Schema } from "./schema.js";

export type Validation<T> =
  | { ok: true; value: T }
  /** `path` leads to the first field at fault, and `problem` names it. */
  | { ok: false; path: (string | number)[]; problem: string };

/** Checks a value against a schema, without throwing. */
export async function validate<T>(schema: Schema<T>, value: unknown): Promise<Validation<T>> {
  const result = await schema["~standard"].validate(value);
  if (!result.issues) return { ok: true, value: result.value };
  const [issue] = result.issues;
  const path = (issue?.path ?? []).map((part) => (typeof part === "object" ? part.key : part) as string | number);
  return { ok: false, path, problem: `${path.length > 0 ? `${path.join(".")}: ` : ""}${issue?.message}` };
}
