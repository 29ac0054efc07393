import { KitError } from "@kit/core";
import { shareBetweenCopies } from "@kit/core/internal";

type ParseErrorCode =
  "reply_unreadable" | "reply_invalid" | "reply_ambiguous" | "reply_truncated" | "reply_filtered" | "reply_too_large";

/** A model replied, but no value of the wanted type could be read from the reply. */
export class ParseError extends KitError {
  static {
    shareBetweenCopies(ParseError, "ParseError");
  }

  override name = "ParseError";
  declare readonly code: ParseErrorCode;
  /** The reply, whole. */
  readonly text: string;
  /** The field at fault; empty when it is the reply as a whole. */
  readonly path: readonly (string | number)[];

  constructor(
    code: ParseErrorCode,
    message: string,
    text: string,
    path: readonly (string | number)[] = [],
    options?: { cause?: unknown },
  ) {
    super(code, message, options);
    this.text = text;
    this.path = path;
  }
}
