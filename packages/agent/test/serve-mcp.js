import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { startServer } from "@kit/test-support";
import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { CallToolRequestSchema, ListToolsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { onTestFinished } from "vitest";
import { toolSet } from "../src/index.js";
import { mcpTools } from "../src/mcp/index.js";

/** Serves MCP with sessions on a loopback port. `restart()` drops every connection, and it then answers `lostStatus` to the sessions from before. */
export async function serveMcp(createServer, lostStatus = 404) {
  const sessions = new Map();
  const sockets = new Set();
  const { url, requests } = await startServer(async ({ headers, body }, response) => {
    sockets.add(response.socket);
    const id = headers["mcp-session-id"];
    if (id && !sessions.has(id)) return { status: lostStatus, json: {} };
    let transport = sessions.get(id);
    if (!transport) {
      const onsessioninitialized = (made) => sessions.set(made, transport);
      transport = new StreamableHTTPServerTransport({ sessionIdGenerator: randomUUID, onsessioninitialized });
      await createServer().connect(transport);
    }
    await transport.handleRequest(response.req, response, body);
    return undefined;
  });
  async function restart() {
    sessions.clear();
    const open = [...sockets].filter((socket) => !socket.destroyed);
    // Once the client has closed its end too, it won't send a request down a dead connection.
    await Promise.all(open.map((socket) => once(socket.end(), "close")));
  }
  return { url, requests, restart };
}

/** A server that lists exactly these tools, and answers each call with what `answer` gives. */
export function listing(
  tools,
  answer = ({ arguments: args }) => ({ content: [{ type: "text", text: JSON.stringify(args) }] }),
) {
  return () => {
    const server = new Server({ name: "listing", version: "1" }, { capabilities: { tools: {} } });
    server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }));
    server.setRequestHandler(CallToolRequestSchema, ({ params }) => answer(params));
    return server;
  };
}

/** Connects until the test ends. `call` runs a tool as a model's call would. */
export async function connected(server, options) {
  const { tools, close } = await mcpTools(server, { needsApproval: false, ...options });
  onTestFinished(close);
  const call = (name, args = {}) =>
    toolSet(tools).run({ type: "tool-call", id: "a", name, arguments: JSON.stringify(args) });
  return { tools, names: tools.map(({ name }) => name), call, close };
}
