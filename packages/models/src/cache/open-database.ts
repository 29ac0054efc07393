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
  CREATE TABLE IF NOT EXISTS entries (
    key TEXT PRIMARY KEY, value TEXT NOT NULL, model TEXT NOT NULL, written_at INTEGER NOT NULL
  );
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${CACHE_FORMAT.version};`;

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
      const advice = "Check that it can be written and that no other program holds it";
      throw new InputError("cache_unavailable", `Can't use the cache ${path} (${messageOf(cause)}). ${advice}.`, {
        cause,
      });
    }
  }
}

function adopt(path: string, database: Database) {
  const facts =
    "SELECT (SELECT * FROM pragma_application_id), (SELECT * FROM pragma_user_version), count(*) FROM sqlite_master";
  const [[owner, version, tables]] = database.prepare(facts).raw().all() as [[number, number, number]];
  const blank = owner === 0 && tables === 0;
  if (!blank && !hasFormat({ format: `SQLite application ${owner}`, version }, CACHE_FORMAT, path)) throw damaged(path);
  // Only now is it known that the file is ours to change.
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
  if (blank) database.transaction(() => database.exec(CREATE)).immediate();
  database.exec("PRAGMA busy_timeout = 0");
}

/** Opens a cache's file, and creates it if there is none. */
export async function openDatabase(path: string): Promise<Database> {
  await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
    throw fileError("write", path, error);
  });
  const found = await stat(path).catch(() => undefined);
  // SQLite takes a file of one byte for an empty one.
  if (found?.size === 1 || found?.isDirectory()) throw damaged(path);

  const { default: Sqlite } = await import("libsql");
  // An absolute path, because the library takes some names for addresses.
  const database = await patiently(path, () => new Sqlite(resolve(path), { timeout: OPENING_WAIT_MS }));
  try {
    await patiently(path, () => adopt(path, database));
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}
