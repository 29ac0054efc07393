import { isRecord, messageOf } from "@kit/core/internal";
import type { JsonSchema } from "@kit/dataclass";
import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import type { RequestOptions } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { CallToolResult, Tool as Listing } from "@modelcontextprotocol/sdk/types.js";
import { observationOf } from "../tools/observation.js";
import { type Tool, tool } from "../tools/tool.js";
import { openSession, type Session } from "./connect.js";
import { inputSchema } from "./input-schema.js";
import { readResult } from "./read-result.js";
import { toolName } from "./tool-names.js";

/** A program to start and talk to over stdio, or the address of a Streamable HTTP server. */
export type McpServer =
  | { command: string; args?: string[]; env?: Record<string, string>; cwd?: string }
  | { url: string; headers?: Record<string, string> };

interface McpOptions {
  /** Default true: a server's own word that a tool is harmless is no proof. An agent's `allow` list exempts some. */
  needsApproval?: boolean;
  /**
   * Which tools must not run while a program is trained or scored. A function gets the server's own name for a tool, and
   * whether the server calls it read-only.
   */
  sideEffects?: boolean | ((tool: { name: string; readOnly: boolean }) => boolean);
  /** Put before each name, to keep two servers' tools apart. */
  prefix?: string;
  /** For each call. Default 60,000. */
  timeoutMs?: number;
  /** Told about each tool that is left out because it can't be used. Default: `process.emitWarning`. */
  onWarning?(message: string): void;
  signal?: AbortSignal;
}

export interface McpConnection {
  tools: Tool[];
  close(): Promise<void>;
}

/** The SDK's own `listTools` refuses a whole list for one tool that it can't read. */
async function listTools(client: Client, signal?: AbortSignal): Promise<Listing[]> {
  const { PaginatedResultSchema } = await import("@modelcontextprotocol/sdk/types.js");
  const listed: unknown[] = [];
  const cursors = new Set<string | undefined>();
  let cursor: string | undefined;
  do {
    cursors.add(cursor);
    const page = await client.request({ method: "tools/list", params: { cursor } }, PaginatedResultSchema, { signal });
    listed.push(page.tools);
    cursor = page.nextCursor;
  } while (cursor && !cursors.has(cursor));

  const named = listed.flat().filter((each): each is Listing => isRecord(each) && typeof each.name === "string");
  return named.filter(({ name }, index) => named.findIndex((other) => other.name === name) === index);
}

async function callTool(client: Client, listing: Listing, args: unknown, options: RequestOptions) {
  const request = { name: listing.name, arguments: args as Record<string, unknown> };
  if (listing.execution?.taskSupport !== "required") return client.callTool(request, undefined, options);

  // Such a tool is started as a task, and the SDK asks after it until it has a result.
  for await (const message of client.experimental.tasks.callToolStream(request, undefined, { ...options, task: {} })) {
    if (message.type === "error") throw message.error;
    if (message.type === "result") return message.result;
  }
  throw new Error("The server's task ended without a result.");
}

function toTool(session: Session, listing: Listing, name: string, options: McpOptions): Tool {
  const { needsApproval = true, sideEffects, timeoutMs = 60_000 } = options;
  const facts = { name: listing.name, readOnly: listing.annotations?.readOnlyHint === true };
  return tool({
    name,
    description: String(listing.description ?? listing.title ?? listing.name),
    input: inputSchema((listing.inputSchema ?? {}) as JsonSchema),
    needsApproval,
    sideEffects: typeof sideEffects === "function" ? sideEffects(facts) : sideEffects,
    // The SDK's limit is for one request, and a task takes many.
    timeoutMs: listing.execution?.taskSupport === "required" ? timeoutMs : undefined,
    async run(args, { signal }) {
      const call = (client: Client) => callTool(client, listing, args, { signal, timeout: timeoutMs });
      const result = (await session.use(call)) as CallToolResult;
      if (result.isError) throw new Error(observationOf(readResult(result) || "It gave no reason.").text);
      return readResult(result);
    },
  });
}

/** Connects to an MCP server and gives its tools. Close the connection when you are done. */
export async function mcpTools(server: McpServer, options: McpOptions = {}): Promise<McpConnection> {
  const { prefix = "", signal, onWarning = (message) => process.emitWarning(message, "KitWarning") } = options;
  const session = await openSession(server, signal);
  try {
    const listings = await session.use((client) => listTools(client, signal));
    const names = listings.map(({ name }) => prefix + name);
    const tools = listings.flatMap((listing) => {
      try {
        return toTool(session, listing, toolName(prefix + listing.name, names), options);
      } catch (error) {
        onWarning(`The MCP tool "${listing.name}" is left out: ${messageOf(error)}`);
        return [];
      }
    });
    return { tools, close: session.close };
  } catch (error) {
    await session.close();
    throw error;
  }
}
