import { appendFileSync, existsSync } from "node:fs";
import { mkdir, readFile, truncate } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "@kit/core";
import { hasFormat } from "@kit/core/internal";
import { fileError, lock, wholeLines, writeAtomically } from "@kit/core/internal/files";

const FORMAT = { format: "kit.run", version: 1 } as const;

export interface StoredAnswer {
  output: unknown;
  /** The part of a cascade that gave it. */
  answeredBy?: string;
}

/** The answers that have been paid for, each under a hash of its program and input. */
export interface Progress {
  answers: ReadonlyMap<string, StoredAnswer>;
  add(key: string, answer: StoredAnswer): void;
}

async function readAnswers(path: string): Promise<Map<string, StoredAnswer>> {
  const content = await readFile(path).catch((error: unknown) => {
    throw fileError("read", path, error);
  });
  const { lines, bytes } = wholeLines(content);
  const [header, ...records] = lines;
  if (!hasFormat(header, FORMAT, path)) {
    throw new InputError(
      "progress_unreadable",
      `${path} is not a progress file of kit. Move it, or choose another --output.`,
    );
  }
  // A line that a crash tore, or any other that is damaged, only costs its call again.
  if (bytes < content.length) await truncate(path, bytes);
  return new Map(
    records.flatMap(({ key, output, answeredBy }) =>
      typeof key === "string" && output !== undefined ? [[key, { output, answeredBy } as StoredAnswer]] : [],
    ),
  );
}

/**
 * Claims an output for this process until `close`, and opens or starts its progress file: a header line, then a line for
 * each answer as it arrives.
 */
export async function openProgress(output: string): Promise<Progress & { close(): void }> {
  const path = `${output}.progress`;
  await mkdir(dirname(output), { recursive: true }).catch((error: unknown) => {
    throw fileError("write", output, error);
  });
  const close = lock(`${output}.lock`, output);
  function add(key: string, answer: StoredAnswer): void {
    try {
      appendFileSync(path, `${JSON.stringify({ key, ...answer })}\n`);
    } catch (error) {
      throw fileError("write", path, error);
    }
  }
  try {
    if (!existsSync(path)) await writeAtomically(path, `${JSON.stringify(FORMAT)}\n`);
    return { answers: await readAnswers(path), add, close };
  } catch (error) {
    close();
    throw error;
  }
}
