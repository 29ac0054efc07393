import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function launch(args) {
  const child = spawn("redis-server", args, { stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    let log = "";
    child.stdout.on("data", (text) => {
      log += text;
      if (log.includes("Ready to accept connections")) resolve(child);
    });
    child.on("error", (cause) => reject(new Error("Can't start redis-server. Install it.", { cause })));
    child.on("exit", () => reject(new Error(`redis-server ended:\n${log}`)));
  });
}

/** A real redis-server on a free loopback port. It saves nothing, so after `stop` and `start` it is empty. */
export async function startRedis({ password } = {}) {
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), "kit-redis-"));
  const args = ["--bind", "127.0.0.1", "--port", String(port), "--dir", folder, "--save", ""];
  let child;

  /** `settings` are further arguments for redis-server. */
  async function start(settings = []) {
    child = await launch([...args, ...(password ? ["--requirepass", password] : []), ...settings]);
  }
  async function stop() {
    const running = child;
    child = undefined;
    if (running?.kill("SIGKILL")) await once(running, "exit");
  }
  async function close() {
    await stop();
    rmSync(folder, { recursive: true, force: true });
  }

  /** A frozen server keeps its sockets open and answers nothing. */
  const freeze = () => child.kill("SIGSTOP");
  const thaw = () => child.kill("SIGCONT");

  const env = { ...process.env, REDISCLI_AUTH: password };
  /** Gives the lines of a command's answer. */
  const command = (...words) =>
    execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", String(port), ...words], { env, encoding: "utf8" })
      .split("\n")
      .filter(Boolean);
  function dropClients(types = ["normal", "pubsub"]) {
    for (const type of types) command("client", "kill", "type", type);
  }

  await start();
  const url = `redis://${password ? `:${encodeURIComponent(password)}@` : ""}127.0.0.1:${port}`;
  return { url, port, start, stop, close, freeze, thaw, command, dropClients };
}
