import {
  appendFileSync,
  closeSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "@kit/core";
import { hasFormat, isRecord } from "@kit/core/internal";
import { fileError, systemCodeOf, wholeLines } from "@kit/core/internal/files";
import type { JournalRecord } from "../budget/journal.js";

const JOURNAL_FORMAT = { format: "kit.journal", version: 2 } as const;
const HEADER_BYTES = 65_536;

/** The first line of a journal. */
export interface JournalHeader {
  /** What must stay the same for a run to resume, by names that a person understands. */
  run: Record<string, string | number>;
  /** The model of each of the program's steps, by the step's path. */
  stepModels: Record<string, string>;
  /** Set where the run began under version 1, so that it goes on with the defaults of that time. */
  begunAtVersion?: 1;
  /** A hash of what else decides a model's replies, under its role and name: `critic openai:gpt-5`. */
  modelSettings: Record<string, string>;
}

export interface JournalFile {
  /** Missing while the journal is empty. */
  header?: JournalHeader & { version: number };
  records: JournalRecord[];
  /** The length of the whole lines. What follows is a record that was torn by a crash. */
  bytes: number;
}

function isWhole({ key, reply, vectors, usage, tooLong, refused }: Record<string, unknown>): boolean {
  if (typeof key !== "string") return false;
  if (isRecord(reply)) return typeof reply.text === "string" && isRecord(reply.usage);
  return typeof tooLong === "string" || isRecord(refused) || (Array.isArray(vectors) && isRecord(usage));
}

/** Version 1 knew no objective but the mean, and didn't list the steps' models. */
function readHeader({
  version,
  run,
  stepModels = {},
  modelSettings = {},
  begunAtVersion,
}: Record<string, unknown>): JournalFile["header"] {
  const begun = (begunAtVersion ?? version) === 1 && { begunAtVersion: 1 };
  return {
    version,
    run: { objective: "mean", ...(run as object) },
    stepModels,
    modelSettings,
    ...begun,
  } as JournalFile["header"];
}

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
  const opening = `{"format":"${JOURNAL_FORMAT.format}"`;
  if (bytes === 0 && opening.startsWith(content.toString("utf8", 0, opening.length))) return { records: [], bytes };

  const [header, ...records] = lines;
  if (!hasFormat(header, JOURNAL_FORMAT, path) || !isRecord(header.run)) {
    throw new InputError("journal_unreadable", `${path} is not a journal of kit. Use another folder for the run.`);
  }
  const damaged = records.findIndex((record) => !isWhole(record));
  if (damaged >= 0) {
    const message = `Line ${damaged + 2} of ${path} is damaged. Delete that line, and only its call is made again.`;
    throw new InputError("journal_unreadable", message);
  }
  return { header: readHeader(header), records: records as unknown as JournalRecord[], bytes };
}

/** Whether the journal at this path was begun under version 1. Only its header is read. */
export function begunAtVersion1(path: string): boolean {
  const start = Buffer.alloc(HEADER_BYTES);
  try {
    const file = openSync(path, "r");
    readSync(file, start);
    closeSync(file);
    return readHeader(JSON.parse(start.toString("utf8", 0, start.indexOf("\n"))))?.begunAtVersion === 1;
  } catch {
    // Whoever opens the journal next says what is wrong with it.
    return false;
  }
}

/** Drops a torn last line, and brings the header up to date. A crash leaves either the old file or the new. */
function prepareForWriting(path: string, file: JournalFile, header: JournalHeader): void {
  if (isDeepStrictEqual(file.header, { version: JOURNAL_FORMAT.version, ...header })) {
    truncateSync(path, file.bytes);
    return;
  }
  const lines = [{ ...JOURNAL_FORMAT, ...header }, ...file.records].map((line) => `${JSON.stringify(line)}\n`);
  writeFileSync(`${path}.tmp`, lines.join(""), { flush: true });
  renameSync(`${path}.tmp`, path);
}

/** Makes the function that adds a record to a journal that was just read. The file is untouched until its first use. */
export function journalWriter(path: string, file: JournalFile, header: JournalHeader): (record: JournalRecord) => void {
  let prepared = false;
  return (record) => {
    try {
      if (!prepared) prepareForWriting(path, file, header);
      prepared = true;
      appendFileSync(path, `${JSON.stringify(record)}\n`);
    } catch (error) {
      throw fileError("write", path, error);
    }
  };
}
