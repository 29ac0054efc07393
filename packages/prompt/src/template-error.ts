import { InputError } from "@kit/core";
import { shareBetweenCopies } from "@kit/core/internal";

/** A template can't be read, or a value that it needs is missing or can't be used. */
export class TemplateError extends InputError {
  static {
    shareBetweenCopies(TemplateError, "TemplateError");
  }

  override name = "TemplateError";
  declare readonly code: "invalid_template" | "missing_variable" | "invalid_variable" | "prompt_unreadable";
}
