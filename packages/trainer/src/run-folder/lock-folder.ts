import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { KitError } from "@kit/core";
import { fileError, systemCodeOf } from "@kit/core/internal/files";

interface Owner {
  pid: number;
  host: string;
  /** Tells this process from an earlier one with the same id, as in a restarted container. */
  started: number;
}

const thisProcess = (): Owner => ({ pid: process.pid, host: hostname(), started: performance.timeOrigin });

const lockPath = (directory: string) => join(directory, "journal.lock");

function livingOwner(path: string, self: Owner): Owner | undefined {
  let owner: Owner | undefined;
  try {
    owner = JSON.parse(readFileSync(path, "utf8")) as Owner;
    if (owner.host !== self.host) return owner;
    if (owner.pid === self.pid) return owner.started === self.started ? owner : undefined;
    process.kill(owner.pid, 0);
    return owner;
  } catch (error) {
    return systemCodeOf(error) === "EPERM" ? owner : undefined;
  }
}

/** Whether a run is going on in the folder. A process on another machine is taken to be alive. */
export const isLocked = (directory: string) => livingOwner(lockPath(directory), thisProcess()) !== undefined;

/** Claims a run's folder, and returns the function that gives it up. The lock of a dead process is taken over. */
export function lockFolder(directory: string): () => void {
  const path = lockPath(directory);
  const self = thisProcess();
  for (;;) {
    try {
      writeFileSync(path, JSON.stringify(self), { flag: "wx" });
      return () => rmSync(path, { force: true });
    } catch (error) {
      if (systemCodeOf(error) !== "EEXIST") throw fileError("write", path, error);
    }
    const owner = livingOwner(path, self);
    if (owner) {
      const message = `${directory} is in use by process ${owner.pid} on ${owner.host}. Wait for it, or delete ${path} if it is gone.`;
      throw new KitError("run_locked", message);
    }
    rmSync(path, { force: true });
  }
}
