import dns from "node:dns";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { connect } from "node:net";
import { onTestFinished, vi } from "vitest";

/**
 * An HTTP proxy on a loopback port, closed when the test ends. Whichever host a request names, it is passed to the same
 * port on this machine. With `login`, as `user:password`, other requests get a 407. `seen` has a line for each request.
 */
export async function startProxy({ login } = {}) {
  // This machine may have a proxy of its own.
  for (const name of ["http_proxy", "https_proxy", "no_proxy"]) {
    vi.stubEnv(name, undefined);
    vi.stubEnv(name.toUpperCase(), undefined);
  }
  // Clients never use a proxy for a loopback address, so tests need other names. No name server is asked for them.
  vi.spyOn(dns, "lookup").mockImplementation((_name, options, done = options) =>
    process.nextTick(done, null, options.all ? [{ address: "127.0.0.1", family: 4 }] : "127.0.0.1", 4),
  );
  const seen = [];
  const tunnels = [];
  function admits({ method, url, headers }) {
    seen.push(`${method} ${url}`);
    return !login || headers["proxy-authorization"] === `Basic ${Buffer.from(login).toString("base64")}`;
  }

  const server = createServer((incoming, response) => {
    if (!admits(incoming)) return response.writeHead(407).end();
    const { port, pathname, search } = new URL(incoming.url);
    const { "proxy-authorization": _login, ...headers } = incoming.headers;
    const onward = request({ host: "127.0.0.1", port, path: pathname + search, method: incoming.method, headers });
    onward.on("response", (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    onward.on("error", () => response.writeHead(502).end(`No answer to ${JSON.stringify(incoming.headers)}`));
    incoming.pipe(onward);
  });
  server.on("connect", (incoming, socket) => {
    tunnels.push(socket.on("error", () => {}));
    if (!admits(incoming)) return socket.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
    const onward = connect(Number(incoming.url.split(":").at(-1)), "127.0.0.1", () => {
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(onward).pipe(socket);
    });
    tunnels.push(onward.on("error", () => socket.end("HTTP/1.1 502 Bad Gateway\r\n\r\n")));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of tunnels) socket.destroy();
    server.close().closeAllConnections();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, seen };
}
