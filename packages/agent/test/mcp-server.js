// A real MCP server, on the official SDK. Run as a program, it speaks stdio.
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { z } from "zod";

export function createServer() {
  const server = new McpServer({ name: "maths", version: "1" });
  server.registerTool(
    "maths.divide",
    { description: "Divides.", inputSchema: { a: z.number(), b: z.number() } },
    ({ a, b }) => {
      if (b === 0) throw new Error("Division by zero.");
      return { content: [{ type: "text", text: String(a / b) }] };
    },
  );
  server.registerTool("crash", { description: "Ends the server's process." }, () => process.exit(1));
  return server;
}

if (process.argv[2] === "stdio") await createServer().connect(new StdioServerTransport());
