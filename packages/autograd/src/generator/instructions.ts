import { excerpt, messageOf } from "@kit/core/internal";
import { type PromptTemplate, prompt } from "@kit/prompt";
import type { Parameter } from "../variables/parameter.js";
import { roleBlocksOf, strayText } from "./role-blocks.js";

const templates = new WeakMap<Parameter<string>, PromptTemplate>();

/** Instructions are a template over the input's fields. Each candidate's is compiled once. */
export function templateOf(instructions: Parameter<string>): PromptTemplate {
  const template = templates.get(instructions) ?? prompt(instructions.value);
  templates.set(instructions, template);
  return template;
}

/** Why `value` can't be the instructions of a generator with these input fields, if it can't. */
export function instructionsFault(value: unknown, fields: readonly string[]): string | undefined {
  if (typeof value !== "string") return "it is not text";
  try {
    const unknown = prompt(value).variables.find((name) => !fields.includes(name));
    if (unknown === undefined) return undefined;
    return `{{${unknown}}} is not an input or a parameter (those are: ${fields.join(", ")}); write \\{{ for braces that are only text`;
  } catch (error) {
    return messageOf(error).replace(/\.$/, "");
  }
}

/** Why a template can't be sent as whole chat messages, if it can't. */
export function rolesFault(source: string): string | undefined {
  if (roleBlocksOf(source).length === 0) return "it has no roles, such as {{#user}}…{{/user}}";
  const stray = strayText(source);
  return stray && `"${excerpt(stray, 40)}" stands outside the roles; move it into one of their blocks`;
}
