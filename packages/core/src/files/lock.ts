import { closeSync, fstatSync, openSync, readFileSync, rmSync, statSync, utimes, writeSync } from "node:fs";
import { hostname, uptime } from "node:os";
import { KitError } from "../errors/kit-error.js";
import { fileError, systemCodeOf } from "./file-error.js";

/** What a lock file holds. One from the first release has only the first three fields. */
interface Owner {
  pid: number;
  host: string;
  /** When the process started, in milliseconds since 1970. */
  started: number;
  /** When it started by Linux's own count, which no change of the clock affects. */
  ticks?: number;
  /** The lock file's inode. A copy of the file has another. */
  inode?: string;
}

/** An owner touches its lock this often. That is the only sign of life that another machine can see. */
const TOUCH_MS = 10_000;
const STALE_MS = 120_000;
const TICKS_PER_SECOND = 100;

/** When a process started, in ticks since the machine did. Undefined anywhere but on Linux. */
function startTicksOf(pid: number): number | undefined {
  try {
    const status = readFileSync(`/proc/${pid}/stat`, "utf8");
    return Number(status.slice(status.lastIndexOf(")") + 2).split(" ")[19]);
  } catch {
    return undefined;
  }
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) === "EPERM";
  }
}

/** A process of the owner's id may be another one, since ids are reused. */
function isAlive({ pid, host, started, ticks, inode }: Owner, silentMs: number): boolean {
  const showsLife = inode === undefined || silentMs < STALE_MS;
  if (host !== hostname()) return showsLife;
  if (pid === process.pid) return started === performance.timeOrigin;
  if (!exists(pid)) return false;
  const actual = startTicksOf(pid);
  if (actual === undefined) return showsLife;
  if (ticks !== undefined) return ticks === actual;
  return Math.abs(Date.now() - (uptime() - actual / TICKS_PER_SECOND) * 1000 - started) < 5000;
}

function livingOwner(path: string): Owner | undefined {
  try {
    const { ino, mtimeMs } = statSync(path, { bigint: true });
    const owner = JSON.parse(readFileSync(path, "utf8")) as Owner;
    const isCopy = owner.host === hostname() && (owner.inode ?? String(ino)) !== String(ino);
    return !isCopy && isAlive(owner, Date.now() - Number(mtimeMs)) ? owner : undefined;
  } catch {
    return undefined;
  }
}

/** Whether a living process holds the lock at `path`. */
export const isLocked = (path: string) => livingOwner(path) !== undefined;

function create(path: string): void {
  const self = {
    pid: process.pid,
    host: hostname(),
    started: performance.timeOrigin,
    ticks: startTicksOf(process.pid),
  };
  const file = openSync(path, "wx");
  try {
    writeSync(file, JSON.stringify({ ...self, inode: String(fstatSync(file, { bigint: true }).ino) }));
  } finally {
    closeSync(file);
  }
}

/**
 * Claims `subject`, a file or a folder, by a lock file at `path`, and returns the function that gives it up. The lock of a
 * dead process is taken over, and so is one that was copied along with its folder.
 */
export function lock(path: string, subject: string): () => void {
  for (;;) {
    try {
      create(path);
      break;
    } catch (error) {
      if (systemCodeOf(error) !== "EEXIST") throw fileError("write", path, error);
    }
    const owner = livingOwner(path);
    if (owner) {
      const message = `${subject} is in use by process ${owner.pid} on ${owner.host}. Wait for it, or delete ${path} if it is gone.`;
      throw new KitError("run_locked", message);
    }
    rmSync(path, { force: true });
  }
  const timer = setInterval(() => utimes(path, new Date(), new Date(), () => {}), TOUCH_MS).unref();
  return () => {
    clearInterval(timer);
    rmSync(path, { force: true });
  };
}
