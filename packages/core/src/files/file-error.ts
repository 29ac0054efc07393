import { InputError, messageOf } from "../errors/kit-error.js";
import { isRecord } from "../values/is-record.js";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file. Check the path",
  EISDIR: "it is a folder. Name a file",
  ENOTDIR: "part of the path is a file, not a folder. Check the path",
  EEXIST: "a file of that name is in the way. Choose another path",
  EACCES: "permission is denied. Check its owner and mode",
  EROFS: "the disk is read-only. Choose another path",
  ENOSPC: "the disk is full. Free some space",
};

/** The code of a system error, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return isRecord(error) && typeof error.code === "string" ? error.code : undefined;
}

/** Turns an error of the file system into one that names the file and says what to do. */
export function fileError(action: "read" | "write", path: string, cause: unknown): InputError {
  const code = systemCodeOf(cause) ?? "";
  return new InputError(
    action === "read" ? (code === "ENOENT" ? "file_not_found" : "file_unreadable") : "file_unwritable",
    `Can't ${action} ${path}: ${REASONS[code] ?? messageOf(cause)}.`,
    { cause },
  );
}
