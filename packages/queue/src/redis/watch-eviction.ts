import type { Connection } from "./connection.js";

/** Warns once if the server may evict keys. It asks now and after each reconnection, since a restart can change that. */
export async function watchEviction({ client, address }: Connection, warn: (message: string) => void): Promise<void> {
  async function check() {
    const info = await client.info("memory").catch(() => "");
    const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
    if (!policy || policy === "noeviction" || !client.listeners("ready").includes(check)) return;
    client.off("ready", check);
    warn(
      `Redis at ${address} evicts keys when it is full (${policy}), which delays rows and loses cached replies. Set its maxmemory-policy to noeviction.`,
    );
  }
  client.on("ready", check);
  await check();
}
