import { type CacheFilter, type ManagedCache, writtenBy } from "./cache-store.js";
import { openDatabase, patiently } from "./open-database.js";

export interface SqliteCache extends ManagedCache {
  /** Lets go of the file. A later call opens it again. */
  close(): Promise<void>;
}

const MATCHING = "FROM entries WHERE (?1 = '' OR model = ?1) AND written_at <= ?2";

async function connect(path: string) {
  const database = await openDatabase(path);
  return patiently(path, () => ({
    database,
    get: database.prepare("SELECT value FROM entries WHERE key = ?").raw(),
  }));
}

/**
 * A cache in a SQLite file, which any number of processes may share. It is opened, or created, at the first use.
 * A file that is damaged or belongs to something else gives the error `cache_damaged` and is left untouched.
 */
export function sqliteCache(path: string): SqliteCache {
  let connection: ReturnType<typeof connect> | undefined;

  async function use<T>(work: (connected: Awaited<ReturnType<typeof connect>>) => T): Promise<T> {
    connection ??= connect(path).catch((error: unknown) => {
      connection = undefined;
      throw error;
    });
    const connected = await connection;
    return patiently(path, () => work(connected));
  }

  // The library ends the process when it is given a value of another type than text or number.
  const bound = (filter: CacheFilter = {}) => [String(filter.model ?? ""), writtenBy(filter)];

  return {
    get: (key) => use(({ get }) => (get.get([String(key)]) as [string] | undefined)?.[0]),
    set: (key, value, { model }) =>
      use(({ database }) => {
        database
          .prepare("INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?)")
          .run([String(key), String(value), String(model), Date.now()]);
      }),
    count: (filter) =>
      use(({ database }) => {
        const rows = database.prepare(`SELECT model, count(*) ${MATCHING} GROUP BY model`).raw().all(bound(filter));
        return Object.fromEntries(rows as [string, number][]);
      }),
    clear: (filter) => use(({ database }) => database.prepare(`DELETE ${MATCHING}`).run(bound(filter)).changes),
    async close() {
      const closing = connection;
      connection = undefined;
      (await closing?.catch(() => undefined))?.database.close();
    },
  };
}
