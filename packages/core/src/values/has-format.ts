import { InputError } from "../errors/kit-error.js";
import { isRecord } from "./is-record.js";

/** The two fields with which everything that kit stores begins. `version` is the one that this release writes. */
export interface StoredFormat {
  readonly format: string;
  readonly version: number;
}

/**
 * Whether a stored value is of this format, in its current version or an earlier one. A version that this release doesn't
 * know is an error, in which `subject` names the file or the thing.
 */
export function hasFormat(
  stored: unknown,
  { format, version }: StoredFormat,
  subject: string,
): stored is StoredFormat & Record<string, unknown> {
  if (!isRecord(stored) || stored.format !== format) return false;
  const found = stored.version;
  if (typeof found === "number" && Number.isInteger(found) && found >= 1 && found <= version) return true;
  throw new InputError("format_too_new", `${subject} has format version ${found}. Upgrade kit to open it.`);
}
