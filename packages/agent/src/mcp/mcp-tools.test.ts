import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { closedPort, startServer } from "@kit/test-support";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { createServer } from "../../test/mcp-server.js";
import { calling, nativeModel, observations } from "../../test/script.js";
import { connected, listing, serveMcp } from "../../test/serve-mcp.js";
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

test("credentials that a server echoes reach neither an error nor the model", async () => {
  let expired = false;
  const { url } = await startServer(async ({ method, headers, body }, response) => {
    if (expired) return { status: 401, json: { error: `Refused ${headers.authorization} at ${response.req.url}` } };
    if (method !== "POST") return { status: 405, json: {} };
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined });
    await createServer().connect(transport);
    await transport.handleRequest(response.req, response, body);
    return undefined;
  });
  const server = { url: `${url}?key=s3cret-query`, headers: { authorization: "Bearer s3cret-header" } };
  const { call } = await connected(server);
  expired = true;

  const { observation } = await call("maths_divide", { a: 6, b: 2 });
  for (const text of [observation, await mcpTools(server).catch(inspect)]) {
    expect(text).toContain("Refused [key]");
    expect(text).not.toContain("s3cret");
  }
});

const TEXT = { type: "string" };
const object = (properties, more) => ({ type: "object", properties, ...more });
const named = (...names) => names.map((name) => ({ name, inputSchema: { type: "object" } }));
const connectedTo = async (createServer, options) => connected({ url: (await serveMcp(createServer)).url }, options);

test.each([
  [
    "a reference to a sibling",
    object({ from: { ...TEXT, minLength: 2 }, to: { $ref: "#/properties/from" } }),
    { to: "ab" },
    { to: "a" },
  ],
  [
    "draft 7 definitions",
    object(
      { n: { $ref: "#/definitions/n" } },
      { $schema: "http://json-schema.org/draft-07/schema#", definitions: { n: { minimum: 1 } } },
    ),
    { n: 1 },
    { n: 0 },
  ],
  ["a reference at the root", { $ref: "#/$defs/a", $defs: { a: object({ n: { minimum: 1 } }) } }, { n: 1 }, { n: 0 }],
  ["an exclusive bound of draft 4", object({ n: { minimum: 0, exclusiveMinimum: true } }), { n: 0.5 }, { n: 0 }],
  ["an inclusive bound of draft 4", object({ n: { maximum: 5, exclusiveMaximum: false } }), { n: 5 }, { n: 6 }],
  ["nullable", object({ a: { ...TEXT, nullable: true } }), { a: null }, { a: [] }],
  ["not", object({ a: { not: { const: "x" } } }), { a: "y" }, { a: "x" }],
  [
    "if and then",
    JSON.parse('{"type":"object","if":{"required":["a"]},"then":{"required":["b"]}}'),
    { a: 1, b: 2 },
    { a: 1 },
  ],
  ["dependentRequired", object({}, { dependentRequired: { a: ["b"] } }), { b: 2 }, { a: 1 }],
  ["a Unicode pattern", object({ a: { ...TEXT, pattern: "^\\p{L}+$" } }), { a: "Zoë" }, { a: "a1" }],
  ["a relative URI", object({ a: { ...TEXT, format: "uri-reference" } }), { a: "../b#c" }, { a: "a b" }],
  [
    "oneOf with required",
    object({ a: TEXT, b: TEXT }, { oneOf: [{ required: ["a"] }, { required: ["b"] }] }),
    { a: "x" },
    { a: "x", b: "y" },
  ],
  ["defaults", object({ a: { ...TEXT, default: null }, b: { default: 5 } }), {}, { a: [] }],
  ["fields that it doesn't name", object({ userId: TEXT, any: true }), { user_id: 5, any: null }, { userId: {} }],
])(
  "a schema with %s loads, passes valid arguments on as they are, and refuses others",
  async (_name, inputSchema, valid, invalid) => {
    const { call } = await connectedTo(listing([{ name: "t", inputSchema }]));
    expect((await call("t", valid)).observation).toBe(JSON.stringify(valid));
    expect((await call("t", invalid)).observation).toContain("can't be used");
  },
);

test("a tool that can't be used is left out with a warning, and hides no other", async () => {
  const onWarning = vi.fn();
  const tools = [
    { name: "dangling", inputSchema: object({ a: { $ref: "#/nowhere" } }) },
    { name: "list", inputSchema: { type: "array" } },
    {
      name: "python",
      inputSchema: object({ a: { pattern: "(?P<x>a)" } }),
      outputSchema: object({ a: { $ref: "#/nowhere" } }),
    },
    { name: "bare" },
  ];
  expect((await connectedTo(listing(tools), { onWarning })).names).toEqual(["python", "bare"]);
  expect(onWarning.mock.calls.flat()).toEqual([
    expect.stringContaining('"dangling"'),
    expect.stringContaining('"list"'),
  ]);
});

test("names that would collide are distinct, whatever their order, and each reaches its own tool", async () => {
  const own = [`${"a".repeat(64)}1`, `${"a".repeat(64)}2`, "搜索", "删除", "a.b", "a_b", "c.d"];
  const sayName = ({ name }) => ({ content: [{ type: "text", text: name }] });
  const { names, call } = await connectedTo(listing(named(...own), sayName));
  const reversed = await connectedTo(listing(named(...own.toReversed())));

  expect([names.slice(-2), reversed.names.toReversed()]).toEqual([["a_b", "c_d"], names]);
  expect(await Promise.all(names.map(async (name) => (await call(name)).value))).toEqual(own);
});

test.each([
  [["Found 2."], { ids: [1, 2] }, 'Found 2.\n{"ids":[1,2]}'],
  [['{ "b": 2, "a": 1 }'], { a: 1, b: 2 }, '{ "b": 2, "a": 1 }'],
  [['Result: {"a": 1}'], { a: 1 }, 'Result: {"a": 1}'],
  [["Hello"], { content: "Hello" }, "Hello"],
  [[], { a: 1 }, '{"a":1}'],
])("the texts %j with the data %j give the data once", async (texts, structuredContent, observation) => {
  const answer = () => ({ content: texts.map((text) => ({ type: "text", text })), structuredContent });
  expect((await (await connectedTo(listing(named("t"), answer))).call("t")).observation).toBe(observation);
});

test.each([404, 400])(
  "after a restart that answers %i, calls share one new session, and each runs once",
  async (status) => {
    const answer = vi.fn(() => ({ content: [{ type: "text", text: "Done." }] }));
    const { url, requests, restart } = await serveMcp(listing(named("t"), answer), status);
    const { call } = await connected({ url });
    for (const _round of [1, 2]) {
      await restart();
      expect((await Promise.all([call("t"), call("t"), call("t")])).map(({ observation }) => observation)).toEqual(
        Array(3).fill("Done."),
      );
    }
    expect([answer.mock.calls.length, requests.filter(({ body }) => body?.method === "initialize").length]).toEqual([
      6, 3,
    ]);
  },
);

test("a server's process that has ended is started again for the next call, but not after close", async () => {
  const { call, close } = await connected(stdio());
  expect((await call("crash")).isError).toBe(true);
  expect((await call("maths_divide", { a: 6, b: 2 })).value).toBe("3");
  await close();
  expect((await call("maths_divide", { a: 6, b: 2 })).observation).toContain("has been closed");
});
