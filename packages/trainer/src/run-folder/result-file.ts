import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@kit/core";
import { hasFormat, isRecord, toText } from "@kit/core/internal";
import { fileError, systemCodeOf, writeAtomically } from "@kit/core/internal/files";
import type { CandidateRecord } from "../search/events.js";
import { withFewImages } from "./kept-images.js";
import type { ChoiceFacts, OptimizeResult } from "./result.js";

const RESULT_FORMAT = { format: "kit.result", version: 2 } as const;
const KEPT_DEMOS = 12;

/** `T`, in which these fields may be missing. */
type Lacking<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;

/**
 * A finished run without its program. A demos value keeps its first examples, and `count` says how many there were. The
 * optional fields are missing from a result of format version 1, whose objective is the mean. Only the result of
 * `chooseProgram` has `choices`.
 */
export type SavedResult = Lacking<
  Omit<OptimizeResult, "program" | "validation">,
  "objective" | "usdPer1000" | "testLooks" | "power" | "refused" | "baselines" | "doubtfulLabels"
> &
  Partial<ChoiceFacts> & {
    validation: Lacking<OptimizeResult["validation"], "byOptimizer">;
  };

function abridged(value: unknown): unknown {
  if (!isRecord(value) || !Array.isArray(value.examples)) return value;
  return { ...value, count: value.count ?? value.examples.length, examples: value.examples.slice(0, KEPT_DEMOS) };
}

export const abridgedCandidate = (candidate: CandidateRecord): CandidateRecord => ({
  ...candidate,
  changes: Object.fromEntries(Object.entries(candidate.changes).map(([path, value]) => [path, abridged(value)])),
});

export async function saveResult(directory: string, { program: _program, ...result }: OptimizeResult): Promise<void> {
  const candidates = result.candidates.map(abridgedCandidate);
  await writeAtomically(
    join(directory, "result.json"),
    `${toText({ ...RESULT_FORMAT, ...withFewImages({ ...result, candidates }) })}\n`,
  );
}

/** The result of the last run that finished in `directory`. */
export async function readResult(directory: string): Promise<SavedResult> {
  const path = join(directory, "result.json");
  let file: unknown;
  try {
    file = JSON.parse(await readFile(path, "utf8"));
  } catch (cause) {
    if (systemCodeOf(cause) === "ENOENT") {
      throw new InputError(
        "file_not_found",
        `${directory} holds no finished run. Name the folder of one, or resume it first.`,
        { cause },
      );
    }
    if (!(cause instanceof SyntaxError)) throw fileError("read", path, cause);
  }
  if (!hasFormat(file, RESULT_FORMAT, path) || !Array.isArray(file.candidates) || !Array.isArray(file.testRows)) {
    throw new InputError("result_unreadable", `${path} is damaged. Resume the run, which writes it again at no cost.`);
  }
  const { format: _format, version: _version, ...result } = file;
  return result as unknown as SavedResult;
}
