import { type CacheFilter, type ManagedCache, writtenBy } from "./cache-store.js";
import { closeDatabase, inTransaction, openDatabase, patiently } from "./open-database.js";

export interface SqliteCache extends ManagedCache {
  /** Waits for calls that have begun, brings the file up to date and closes it. A later call opens it again. */
  close(): Promise<void>;
}

const MATCHING = "FROM entries WHERE (?1 IS NULL OR model = ?1) AND written_at <= ?2";

/** Each statement is prepared once. Its memory is outside the heap, and is freed only long after its last use. */
async function connect(path: string) {
  const database = await openDatabase(path);
  try {
    return await patiently(path, () => ({
      database,
      get: database.prepare("SELECT value FROM entries WHERE key = ?").raw(),
      set: database.prepare("INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?)"),
      count: database.prepare(`SELECT model, count(*) ${MATCHING} GROUP BY model`).raw(),
      clear: database.prepare(`DELETE ${MATCHING}`),
    }));
  } catch (error) {
    closeDatabase(database);
    throw error;
  }
}

type Connection = Awaited<ReturnType<typeof connect>>;

/**
 * A cache in a SQLite file, which any number of processes may share. It is opened, or created, at the first use.
 * A file that is damaged or belongs to something else gives the error `cache_unreadable` and is left untouched.
 */
export function sqliteCache(path: string): SqliteCache {
  let connection: Promise<Connection> | undefined;
  const running = new Set<Promise<unknown>>();

  async function use<T>(work: (connected: Connection) => T): Promise<T> {
    connection ??= connect(path).catch((error: unknown) => {
      connection = undefined;
      throw error;
    });
    const call = connection.then((connected) => patiently(path, () => work(connected)));
    running.add(call);
    try {
      return await call;
    } finally {
      running.delete(call);
    }
  }

  // The lock is taken first. The library never resets a write that was refused it, and no later one would be committed.
  const write = (statement: "set" | "clear", values: unknown[]) =>
    use((connected) =>
      inTransaction(connected.database, "BEGIN IMMEDIATE", () => connected[statement].run(values).changes),
    );

  // The library ends the process when it is given a value such as a boolean.
  const bound = (filter: CacheFilter = {}) => [
    filter.model === undefined ? null : String(filter.model),
    writtenBy(filter),
  ];

  return {
    get: (key) => use(({ get }) => (get.get([String(key)]) as [string] | undefined)?.[0]),
    async set(key, value, { model }) {
      await write("set", [String(key), String(value), String(model), Date.now()]);
    },
    count: (filter) => use(({ count }) => Object.fromEntries(count.all(bound(filter)) as [string, number][])),
    clear: async (filter) => write("clear", bound(filter)),
    async close() {
      const closing = connection;
      connection = undefined;
      await Promise.allSettled(running);
      const connected = await closing?.catch(() => undefined);
      if (!connected) return;
      // SQLite merges its log into the file when the last process closes it. This does so even if others remain.
      await patiently(path, () => connected.database.exec("PRAGMA cache.wal_checkpoint(PASSIVE)")).catch(() => {});
      closeDatabase(connected.database);
    },
  };
}
