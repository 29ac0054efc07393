import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";

/** A loopback relay to the test's Redis, which stands for the network between machines. */
export async function relayTo(redis) {
  const pairs = new Set();
  const sockets = [];
  const server = createServer({ noDelay: true }, (near) => {
    const pair = [near, connect({ port: redis.port, host: "127.0.0.1", noDelay: true })];
    pairs.add(pair);
    sockets.push(...pair);
    for (const [from, to] of [pair, pair.toReversed()]) {
      from.on("data", (bytes) => pairs.has(pair) && to.write(bytes));
      from.on("close", () => pairs.has(pair) && to.end());
      from.on("error", () => {});
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return {
    url: `redis://127.0.0.1:${server.address().port}`,
    /** The present connections stay open at both ends and carry nothing more. New ones work. */
    cut: () => pairs.clear(),
  };
}
