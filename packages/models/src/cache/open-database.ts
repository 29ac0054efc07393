import { mkdir, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { InputError, KitError } from "@kit/core";
import { hasFormat, messageOf, sleep } from "@kit/core/internal";
import { fileError, systemCodeOf } from "@kit/core/internal/files";
import type Libsql from "libsql";

export type Database = Libsql.Database;

/** "kitc", in the header of the file. */
const APPLICATION_ID = 0x6b697463;
const CACHE_FORMAT = { format: `SQLite application ${APPLICATION_ID}`, version: 1 };
const PATIENCE_MS = 30_000;
/** While opening, SQLite itself waits for other processes, which blocks this one. */
const OPENING_WAIT_MS = 2000;

const CREATE = `
  CREATE TABLE IF NOT EXISTS cache.entries (
    key TEXT PRIMARY KEY, value TEXT NOT NULL, model TEXT NOT NULL, written_at INTEGER NOT NULL
  );
  PRAGMA cache.application_id = ${APPLICATION_ID};
  PRAGMA cache.user_version = ${CACHE_FORMAT.version};`;

const damaged = (path: string, cause?: unknown) =>
  new InputError(
    "cache_unreadable",
    `${path} is damaged or is not a cache of kit. It was left as it is: move it away, or use another path.`,
    { cause },
  );

/** Runs `work`, waiting for other processes without blocking this one, and names the file in whatever goes wrong. */
export async function patiently<T>(path: string, work: () => T): Promise<T> {
  for (const start = performance.now(); ; await sleep(1 + Math.random() * 20)) {
    try {
      return work();
    } catch (cause) {
      if (cause instanceof KitError) throw cause;
      const code = systemCodeOf(cause) ?? "";
      if (/^SQLITE_(BUSY|LOCKED)/.test(code) && performance.now() - start < PATIENCE_MS) continue;
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(code)) throw damaged(path, cause);
      const advice = "Check that it can be written, that its disk has room and that no other program holds it";
      throw new InputError("cache_unavailable", `Can't use the cache ${path} (${messageOf(cause)}). ${advice}.`, {
        cause,
      });
    }
  }
}

/** Runs `work` between `begin` and a commit. The library's own `transaction` hides an error such as a full disk. */
export function inTransaction<T>(database: Database, begin: "BEGIN" | "BEGIN IMMEDIATE", work: () => T): T {
  database.exec(begin);
  try {
    const result = work();
    database.exec("COMMIT");
    return result;
  } catch (error) {
    // After some errors SQLite has rolled back by itself, and a second rollback would fail.
    if (database.inTransaction) database.exec("ROLLBACK");
    throw error;
  }
}

function adopt(path: string, database: Database) {
  const numberFrom = (sql: string) => (database.prepare(sql).raw().all() as [[number]])[0][0];
  const { tables, owner, version } = inTransaction(database, "BEGIN", () => ({
    tables: numberFrom("SELECT count(*) FROM cache.sqlite_master"),
    owner: numberFrom("PRAGMA cache.application_id"),
    version: numberFrom("PRAGMA cache.user_version"),
  }));
  const blank = owner === 0 && tables === 0;
  if (!blank && !hasFormat({ format: `SQLite application ${owner}`, version }, CACHE_FORMAT, path)) throw damaged(path);
  // Only now is it known that the file is ours to change.
  database.exec("PRAGMA cache.journal_mode = WAL; PRAGMA cache.synchronous = NORMAL");
  if (blank) inTransaction(database, "BEGIN IMMEDIATE", () => database.exec(CREATE));
  database.exec("PRAGMA busy_timeout = 0");
}

/** Closes the file that `openDatabase` opened. */
export function closeDatabase(database: Database): void {
  try {
    database.exec("DETACH cache");
  } catch {
    // The file was never attached, or a read of it failed midway. In that case the garbage collector closes it.
  }
  database.close();
}

/**
 * Opens a cache's file under the schema name `cache`, and creates it if there is none. The library keeps a connection's
 * main file open until all its statements have been garbage collected. So the main database is an empty one in memory,
 * and the file is attached to it, because an attached file closes as soon as it is detached.
 */
export async function openDatabase(path: string): Promise<Database> {
  await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
    throw fileError("write", path, error);
  });
  const found = await stat(path).catch(() => undefined);
  // SQLite takes a file of one byte for an empty one.
  if (found?.size === 1 || found?.isDirectory()) throw damaged(path);

  const { default: Sqlite } = await import("libsql");
  const database = await patiently(path, () => new Sqlite(":memory:", { timeout: OPENING_WAIT_MS }));
  try {
    // An absolute path, because SQLite takes some names for addresses.
    await patiently(path, () => database.prepare("ATTACH ? AS cache").run([resolve(path)]));
    await patiently(path, () => adopt(path, database));
    return database;
  } catch (error) {
    closeDatabase(database);
    throw error;
  }
}
