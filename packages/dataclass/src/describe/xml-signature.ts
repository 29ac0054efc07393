import { InputError } from "@kit/core";
import { alternativesOf, choicesOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";
import { fieldNote } from "./field-note.js";

/** A schema as the tags that fit it. */
export function xmlSignature(root: JsonSchema): string {
  function element(name: string, schema: JsonSchema, open: JsonSchema[], note = ""): string[] {
    if (!/^[\p{L}_][\p{L}\d_.-]*$/u.test(name)) {
      throw new InputError("invalid_schema", `The field "${name}" can't be a tag. Rename it, or use jsonParser.`);
    }
    const comment = note && ` <!-- ${note} -->`;
    if (open.includes(schema)) return [`<${name}>as above</${name}>${comment}`];
    const options = alternativesOf(schema, root);
    const lines = childrenOf(options, [...open, schema]);
    if (lines.length > 0) return [`<${name}>${comment}`, ...lines.map((line) => `  ${line}`), `</${name}>`];
    return [
      `<${name}>${options.flatMap((option) => choicesOf(option) ?? option.type ?? "any").join(" | ")}</${name}>${comment}`,
    ];
  }

  function childrenOf(options: JsonSchema[], open: JsonSchema[]): string[] {
    const blocks = options.map((option) => {
      const { type, items, properties, additionalProperties: rest } = option;
      if (type === "array") return [...element("item", items || {}, open), "..."];
      if (!properties && typeof rest === "object") return [...element("any_key", rest, open), "..."];
      return Object.entries(properties ?? {}).flatMap(([name, field]) =>
        element(name, field, open, fieldNote(name, field, option)),
      );
    });
    return blocks
      .filter((block) => block.length > 0)
      .flatMap((block, index) => (index === 0 ? block : ["<!-- or -->", ...block]));
  }

  const options = alternativesOf(root, root);
  if (options.every(({ type }) => type === "object")) return childrenOf(options, []).join("\n");
  throw new InputError("invalid_schema", "xmlParser needs the schema of an object. Put the value in a field.");
}
