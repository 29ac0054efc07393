import { KitError } from "@kit/core";
import { isRecord, messageOf } from "@kit/core/internal";
import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { hideSecrets } from "./hide-secrets.js";
import type { McpServer } from "./mcp-tools.js";

async function transportFor(server: McpServer) {
  if ("url" in server) {
    const { StreamableHTTPClientTransport } = await import("@modelcontextprotocol/sdk/client/streamableHttp.js");
    return new StreamableHTTPClientTransport(new URL(server.url), { requestInit: { headers: server.headers } });
  }
  const { StdioClientTransport } = await import("@modelcontextprotocol/sdk/client/stdio.js");
  return new StdioClientTransport(server);
}

async function connect(server: McpServer, signal?: AbortSignal): Promise<Client> {
  const sdk = await import("@modelcontextprotocol/sdk/client/index.js").catch((cause: unknown) => {
    throw new KitError("missing_package", "MCP needs its SDK. Install @modelcontextprotocol/sdk.", { cause });
  });
  const client = new sdk.Client({ name: "kit", version: "1" });
  try {
    await client.connect(await transportFor(server), { signal });
    return client;
  } catch (cause) {
    await client.close();
    signal?.throwIfAborted();
    hideSecrets(cause, server);
    const name = "url" in server ? server.url.replace(/\/\/[^/]*@/, "//").split("?")[0] : server.command;
    throw new KitError(
      "mcp_unreachable",
      `Can't reach the MCP server ${name} (${messageOf(cause)}). Check that it runs.`,
      { cause },
    );
  }
}

/** A connection that is made again when the server has lost it. */
export interface Session {
  /** Makes a request. It is sent twice only if the server turned it away unread, so no tool runs twice. */
  use<T>(request: (client: Client) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

const statusOf = (error: unknown) => (isRecord(error) ? error.code : undefined);

/**
 * Whether a request failed because the server doesn't know the session, as after a restart. The specification has it answer
 * 404. The reference servers answer 400, which means the same only if a ping gets it too.
 */
async function isSessionLost(client: Client, error: unknown): Promise<boolean> {
  if (client.transport?.sessionId === undefined) return false;
  if (statusOf(error) !== 400) return statusOf(error) === 404;
  return client.ping().then(
    () => false,
    (failure: unknown) => statusOf(failure) === 400,
  );
}

export async function openSession(server: McpServer, signal?: AbortSignal): Promise<Session> {
  const closed = new AbortController();
  let current = await connect(server, signal);
  let connecting: Promise<Client> | undefined;
  /** How many requests each client has in flight. Closing a lost one would fail those before they learn that it is lost. */
  const inFlight = new Map<Client, number>();

  /** Calls that find the same client lost share one new connection. */
  async function replace(lost: Client): Promise<Client> {
    if (current !== lost) return current;
    connecting ??= connect(server, closed.signal)
      .then((client) => {
        current = client;
        return client;
      })
      .finally(() => {
        connecting = undefined;
      });
    return connecting;
  }

  async function counted<T>(client: Client, work: () => Promise<T>): Promise<T> {
    inFlight.set(client, (inFlight.get(client) ?? 0) + 1);
    try {
      return await work();
    } catch (error) {
      hideSecrets(error, server);
      throw error;
    } finally {
      const left = (inFlight.get(client) ?? 1) - 1;
      if (left > 0) inFlight.set(client, left);
      else inFlight.delete(client);
      if (left === 0 && client !== current) await client.close();
    }
  }

  return {
    async use(request) {
      closed.signal.throwIfAborted();
      // A client has no transport once the server's process has ended.
      const client = current.transport ? current : await replace(current);
      return counted(client, async () => {
        try {
          return await request(client);
        } catch (error) {
          if (closed.signal.aborted || !(await isSessionLost(client, error))) throw error;
          const fresh = await replace(client);
          return counted(fresh, () => request(fresh));
        }
      });
    },
    async close() {
      closed.abort(new KitError("mcp_unreachable", "The connection to the MCP server has been closed."));
      await connecting?.catch(() => {});
      await Promise.all([...new Set([current, ...inFlight.keys()])].map((client) => client.close()));
    },
  };
}
