import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/**
 * An HTTP server on a loopback port, closed when the test ends. `handle` gets `{ method, url, headers, body }` and the
 * response. It returns `{ status, headers, json }`, or nothing when it writes the response itself.
 */
export async function startServer(handle) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const { method, url, headers } = incoming;
    const content = await text(incoming).catch(() => undefined);
    if (content === undefined) return;
    const request = { method, url, headers, body: content ? JSON.parse(content) : undefined };
    requests.push(request);
    const reply = await handle(request, response);
    if (!reply) return;
    response.writeHead(reply.status ?? 200, { "content-type": "application/json", ...reply.headers });
    response.end(JSON.stringify(reply.json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

/** The address of a server of ours that has just stopped. */
export async function closedPort() {
  const { url, close } = await startServer(() => ({}));
  await close();
  return url;
}
