import { setImmediate } from "node:timers/promises";
import { sleep } from "@kit/core/internal";
import type { Connection } from "../redis/connection.js";

/** The inbox of a process that has crashed expires after this long. */
const EXPIRY_MS = 60_000;
/** An empty read ends after this long, which shows that the socket is alive. */
const BLOCK_MS = 500;
const MOST_READ = 100;
const MOST_KEPT = 1000;
/** A batch of this size is full. That also keeps its fields well below the 8,000 that Lua can unpack. */
const BATCH_BYTES = 64 * 1024;

const RENEW = `
if redis.call("EXISTS", KEYS[1]) == 0 then redis.call("XADD", KEYS[1], "MAXLEN", 0, "*", "", "") end
redis.call("PEXPIRE", KEYS[1], ${EXPIRY_MS})`;
/** Only its owner creates an inbox, so a late message leaves no key behind. XADD's own NOMKSTREAM needs Redis 6.2. */
const APPEND = `if redis.call("EXISTS", KEYS[1]) == 1 then redis.call("XADD", KEYS[1], "*", unpack(ARGV)) end`;

type OnItem = (header: string, body: Buffer) => void;

const keyOf = (address: string) => `kit:inbox:${address}`;

/** A Redis stream that others append to and one process reads. Each item, a header and a body, stays until it is read. */
export class Inbox {
  readonly #key: string;
  readonly #batches = new Map<string, { fields: (string | Buffer)[]; bytes: number; written: Promise<void> }>();
  #closed = false;

  constructor(
    address: string,
    readonly writer: Connection,
    /** Reads block, so they need a connection of their own. */
    readonly reader: Connection,
    readonly onError: (error: unknown) => void,
  ) {
    this.#key = keyOf(address);
    writer.client.on("ready", () => this.renew());
  }

  /** Creates the stream if Redis has lost it, and puts off its expiry. */
  renew(): void {
    if (!this.#closed) this.writer.client.eval(RENEW, 1, this.#key).catch(this.onError);
  }

  /** Appends to another process's inbox. What is sent in one turn of the event loop shares an entry, which is far cheaper. */
  sendTo(address: string, header: string, body: Buffer): Promise<void> {
    let batch = this.#batches.get(address);
    if (!batch || batch.bytes >= BATCH_BYTES) {
      const fields: (string | Buffer)[] = [];
      const written = setImmediate().then(async () => {
        this.#batches.delete(address);
        await this.writer.client.eval(APPEND, 1, keyOf(address), ...fields).catch(this.onError);
      });
      batch = { fields, bytes: 0, written };
      this.#batches.set(address, batch);
      this.writer.gather();
    }
    batch.fields.push(header, body);
    batch.bytes += header.length + body.length;
    return batch.written;
  }

  /**
   * Reads from the start of the stream for a moment, and then deletes what it has read. No position outlives that moment,
   * since the ids of a stream that Redis has lost and made anew may be lower.
   */
  async #readAndDelete(onItem: OnItem): Promise<void> {
    const { client } = this.reader;
    const ids: Buffer[] = [];
    const until = performance.now() + BLOCK_MS;
    while (performance.now() < until && ids.length < MOST_KEPT) {
      this.reader.gather();
      const after = ids.at(-1) ?? 0;
      const streams = await client.xreadBuffer("COUNT", MOST_READ, "BLOCK", BLOCK_MS, "STREAMS", this.#key, after);
      for (const [id, fields] of streams?.[0]?.[1] ?? []) {
        ids.push(id);
        for (let at = 0; at < fields.length && !this.#closed; at += 2)
          onItem(String(fields[at]), fields[at + 1] as Buffer);
      }
    }
    if (ids.length > 0) await client.xdel(this.#key, ...ids);
  }

  /** Passes on the items in order, until it is closed. One may come twice after an error. */
  async read(onItem: OnItem): Promise<void> {
    while (!this.#closed) {
      await this.#readAndDelete(onItem).catch(async (error: unknown) => {
        if (this.#closed) return;
        this.onError(error);
        await sleep(BLOCK_MS);
      });
    }
  }

  /** Stops reading at once, and resolves when the stream is deleted. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.writer.client.del(this.#key).catch(() => {});
  }
}
