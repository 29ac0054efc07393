import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { InputError } from "@kit/core";
import { fileError } from "@kit/core/internal/files";

/** A mistyped file name must not pass for a very short prompt. */
const FILE_NAME = /^(\S+|\.{0,2}\/.+)\.(txt|md|hbs|prompt)$/i;

/** The text of a flag such as `--prompt` or `--rubric`, or of the file that it names. */
export async function readPrompt(given: string | undefined): Promise<string | undefined> {
  const isFile = given !== undefined && (FILE_NAME.test(given) || (/[./\\]/.test(given) && existsSync(given)));
  return isFile ? readText(given) : given;
}

export async function readText(path: string): Promise<string> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError("read", path, error);
  });
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n").trim();
  if (text !== "" && !/[\0\ufffd]/.test(text)) return text;
  throw new InputError("file_unreadable", `${path} is empty, or is not UTF-8 text. Save it as UTF-8.`);
}
