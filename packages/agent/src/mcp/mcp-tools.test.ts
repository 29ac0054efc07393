import { fileURLToPath } from "node:url";
import { closedPort, startServer } from "@kit/test-support";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { expect, onTestFinished, test } from "vitest";
import { createServer } from "../../test/mcp-server.js";
import { calling, nativeModel, observations } from "../../test/script.js";
import { agent } from "../index.js";
import { mcpTools } from "./index.js";

const stdio = () => ({
  command: process.execPath,
  args: [fileURLToPath(new URL("../../test/mcp-server.js", import.meta.url)), "stdio"],
});

async function http() {
  const { url } = await startServer(async ({ method, headers, body }, response) => {
    if (method !== "POST" || headers.authorization !== "Bearer test") return { status: 405, json: {} };
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    await createServer().connect(transport);
    await transport.handleRequest(response.req, response, body);
    return undefined;
  });
  return { url, headers: { authorization: "Bearer test" } };
}

test.each([
  ["stdio", stdio],
  ["HTTP", http],
])("an agent uses a server's tools over %s, once they are approved", async (_name, server) => {
  const { tools, close } = await mcpTools(await server());
  onTestFinished(close);
  const calls = calling(...[2, 0, "x", 3].map((b) => ["maths_divide", { a: 6, b }]));
  const result = await agent({ model: nativeModel([calls, "3"]), tools, approve: ({ args }) => args.b !== 3 }).run(
    "Divide.",
  );

  expect(observations(result)).toEqual([
    "3",
    expect.stringContaining("Division by zero."),
    expect.stringContaining("can't be used"),
    expect.stringContaining("denied"),
  ]);
});

test("a server that isn't there is named", async () => {
  await expect(mcpTools({ url: await closedPort() })).rejects.toMatchObject({ code: "mcp_unreachable" });
  await expect(mcpTools({ command: "kit-no-such-program" })).rejects.toThrow("kit-no-such-program");
});
