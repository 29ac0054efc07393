import { isRecord } from "../values/is-record.js";
import { shareBetweenCopies } from "../values/share-between-copies.js";
import { toText } from "../values/to-text.js";

/** The root of every error that kit throws. Branch on `code`, which is stable; the message is for people. */
export class KitError extends Error {
  static {
    shareBetweenCopies(KitError, "KitError");
  }

  override name = "KitError";
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** An argument, setting or file that the caller gave can't be used. Trying again unchanged won't help. */
export class InputError extends KitError {
  static {
    shareBetweenCopies(InputError, "InputError");
  }

  override name = "InputError";
}

/** The message of anything that was thrown. A plain object has none, so its content stands in. */
export function messageOf(error: unknown): string {
  if (error instanceof Error) return error.message;
  const isPlain = isRecord(error) && (error.toString === undefined || error.toString === Object.prototype.toString);
  try {
    return isPlain ? toText(error) : String(error);
  } catch {
    return "An object was thrown that can't be written as text.";
  }
}
