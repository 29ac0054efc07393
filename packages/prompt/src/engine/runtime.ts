import { toText } from "@kit/core";
import type { HelperOptions } from "handlebars";
import type { PromptMessage } from "../prompt.js";
import { TemplateError } from "../template-error.js";

/** The helpers that `rewrite` puts into a template. Templates can't name them. */
export const RUNTIME = {
  $need(value: unknown, name: string, line: number) {
    if (value !== undefined) return value;
    throw new TemplateError("missing_variable", `The template needs a value for "${name}" (line ${line}).`);
  },
  $print: (value: unknown) => (value === null ? "" : toText(value)),
  // Messages leave through a list, never through markers in the text, so that no value can open one.
  $role(this: unknown, role: PromptMessage["role"], { fn, data }: HelperOptions) {
    const content = fn(this);
    if (!data.$messages) return content;
    data.$messages.push({ role, content });
    return "";
  },
};
