import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { hasFormat, replaceImageData, toText } from "@kit/core/internal";
import { writeAtomically } from "@kit/core/internal/files";
import type { Budget } from "../budget/ledger.js";
import type { CandidateRecord, OptimizeEvent, Progress, SplitSizes } from "../search/events.js";
import { abridgedCandidate } from "./result-file.js";

const LIVE_FORMAT = { format: "kit.live", version: 1 } as const;
const PAUSE_MS = 500;

/** How far an unfinished run has come. */
export interface LiveRun {
  plan?: { splits: SplitSizes; budget: Budget };
  progress?: Progress;
  candidates: CandidateRecord[];
  warnings: string[];
}

const livePath = (directory: string) => join(directory, "live.json");

/** Keeps `live.json` up with a run's events, for others to follow. Nothing depends on it, so a failed write is let go. */
export function liveWriter(directory: string) {
  const live: LiveRun = { candidates: [], warnings: [] };
  let timer: NodeJS.Timeout | undefined;
  let writing = Promise.resolve();
  let started = false;

  function write() {
    timer = undefined;
    const save = () =>
      writeAtomically(livePath(directory), `${replaceImageData(toText({ ...LIVE_FORMAT, ...live }))}\n`);
    writing = writing.then(save).catch(() => {});
  }

  return {
    note(event: OptimizeEvent): void {
      if (event.type === "plan") live.plan = { splits: event.splits, budget: event.budget };
      // In a choice of models, each search counts its candidates from 0 again.
      else if (event.type === "candidate")
        live.candidates = [...live.candidates.slice(0, event.candidate.id), abridgedCandidate(event.candidate)];
      else if (event.type === "warning") live.warnings.push(event.message);
      else if (event.type === "progress") {
        const { type: _type, ...progress } = event;
        live.progress = progress;
      }
      // A run that fails before its first call should leave an earlier run's file as it is.
      started ||= event.type !== "warning" && event.type !== "power";
      if (started) timer ??= setTimeout(write, PAUSE_MS);
    },
    /** A finished run has its result instead. */
    async end(finished: boolean): Promise<void> {
      clearTimeout(timer);
      if (timer && !finished) write();
      started = false;
      await writing;
      if (finished) await rm(livePath(directory), { force: true }).catch(() => {});
    },
  };
}

/** A run that has left no readable file has nothing to show yet. */
export async function readLive(directory: string): Promise<LiveRun> {
  const path = livePath(directory);
  const file: unknown = await readFile(path, "utf8")
    .then(JSON.parse)
    .catch(() => undefined);
  if (!hasFormat(file, LIVE_FORMAT, path) || !Array.isArray(file.candidates) || !Array.isArray(file.warnings)) {
    return { candidates: [], warnings: [] };
  }
  const { format: _format, version: _version, ...live } = file;
  return live as unknown as LiveRun;
}
