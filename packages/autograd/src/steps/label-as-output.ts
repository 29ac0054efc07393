import { isRecord, stableStringify, toText } from "@kit/core/internal";
import { parseJson, type Schema } from "@kit/dataclass";
import { validate } from "@kit/dataclass/internal";

/** A row's label as a model would have to write it for this output schema. Undefined when it is not a whole answer. */
export async function labelAsOutput(label: unknown, schema: Schema | undefined): Promise<unknown> {
  if (!schema) {
    const values = isRecord(label) ? Object.values(label) : [label];
    return values.length === 1 && values[0] !== undefined ? toText(values[0]) : undefined;
  }
  const output = await parseJson(JSON.stringify(label) ?? "", schema).catch(() => undefined);
  if (output === undefined) return undefined;
  // A schema's transform may have changed the value. A model that wrote the changed one would have it changed again.
  const again = await validate(schema, output);
  return again.ok && stableStringify(again.value) === stableStringify(output) ? output : undefined;
}
