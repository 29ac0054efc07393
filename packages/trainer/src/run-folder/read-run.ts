import { stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { messageOf } from "@kit/core/internal";
import { isLocked } from "@kit/core/internal/files";
import { lockPath } from "./journal.js";
import { type LiveRun, readLive } from "./live-file.js";
import { readResult, type SavedResult } from "./result-file.js";

/** A run as its folder shows it. `updated` is in milliseconds since 1970. */
export type RunStatus = { name: string; updated: number } & (
  | { state: "finished"; result: SavedResult }
  | { state: "running" | "stopped"; live: LiveRun }
  | { state: "unreadable"; reason: string }
);

/** Undefined for a folder that holds no run. */
export async function readRun(directory: string): Promise<RunStatus | undefined> {
  // The lock is read first: a run saves its result before it lets go, so one that just finished never seems stopped.
  const running = isLocked(lockPath(directory));
  const changedAt = async (file: string) => (await stat(join(directory, file)).catch(() => undefined))?.mtimeMs ?? 0;
  const times = await Promise.all(["result.json", "journal.jsonl", "journal.lock"].map(changedAt));
  const facts = { name: basename(directory), updated: Math.max(...times) };
  if (facts.updated === 0) return undefined;
  try {
    if (!running && times[0]) return { ...facts, state: "finished", result: await readResult(directory) };
    return { ...facts, state: running ? "running" : "stopped", live: await readLive(directory) };
  } catch (error) {
    return { ...facts, state: "unreadable", reason: messageOf(error) };
  }
}
