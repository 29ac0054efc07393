import { InputError } from "@kit/core";

/** A template can't be read, or a value that it needs is missing. */
export class TemplateError extends InputError {
  override name = "TemplateError";
  declare readonly code: "template_syntax" | "missing_variable";
}
