import { readFileSync } from "node:fs";
import { InputError } from "@kit/core";
import { hasFormat, isRecord } from "@kit/core/internal";
import { fileError, systemCodeOf, wholeLines } from "@kit/core/internal/files";
import type { JournalRecord, RunIdentity } from "./journal.js";

export const JOURNAL_FORMAT = { format: "kit.journal", version: 1 } as const;

export interface JournalFile {
  run?: RunIdentity;
  records: JournalRecord[];
  /** The length of the whole lines. What follows is a record that was torn by a crash. */
  bytes: number;
}

const isWhole = ({ key, reply, tooLong }: Record<string, unknown>) =>
  typeof key === "string" &&
  (typeof tooLong === "string" || (isRecord(reply) && typeof reply.text === "string" && isRecord(reply.usage)));

/** Reads a journal: a header line, then one line for each reply. A missing file is an empty journal. */
export function readJournalFile(path: string): JournalFile {
  let content: Buffer;
  try {
    content = readFileSync(path);
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") return { records: [], bytes: 0 };
    throw fileError("read", path, error);
  }

  const { lines, bytes } = wholeLines(content);
  const opening = JSON.stringify(JOURNAL_FORMAT).slice(0, -1);
  if (bytes === 0 && opening.startsWith(content.toString("utf8", 0, opening.length))) return { records: [], bytes };

  const [header = {}, ...records] = lines;
  if (!hasFormat(header, JOURNAL_FORMAT, path) || !isRecord(header.run)) {
    throw new InputError("journal_unreadable", `${path} is not a journal of kit. Use another folder for the run.`);
  }
  const damaged = records.findIndex((record) => !isWhole(record));
  if (damaged >= 0) {
    const message = `Line ${damaged + 2} of ${path} is damaged. Delete that line, and only its call is made again.`;
    throw new InputError("journal_unreadable", message);
  }
  return { run: header.run as RunIdentity, records: records as unknown as JournalRecord[], bytes };
}
