// The servers that the authors of MCP publish. Their HTTP entry listens on every address, so the tests serve it themselves.
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { scratchFolder } from "@kit/test-support";
import { createServer } from "@modelcontextprotocol/server-everything/dist/server/index.js";
import { expect, onTestFinished, test, vi } from "vitest";
import { calling, imagesOf, observations, seeingModel } from "../../test/script.js";
import { connected, serveMcp } from "../../test/serve-mcp.js";
import { agent } from "../index.js";

const { resolve } = createRequire(import.meta.url);
const program = (path, ...args) => ({ command: process.execPath, args: [path, ...args] });
const TIME = { timeout: 60_000 };

async function overHttp() {
  const { url } = await serveMcp(() => {
    const { server, cleanup } = createServer();
    onTestFinished(() => cleanup());
    return server;
  });
  return { url };
}

test.for([
  ["stdio", () => program(resolve("@modelcontextprotocol/server-everything/dist/index.js"), "stdio")],
  ["HTTP", overHttp],
])(
  "every tool of the everything server loads over %s, and an agent gets text, data and an image",
  TIME,
  async ([, server]) => {
    const onWarning = vi.fn();
    const { tools } = await connected(await server(), { onWarning });
    const calls = calling(
      ["get-sum", { a: 2, b: 3 }],
      ["get-structured-content", { location: "Chicago" }],
      ["get-tiny-image", {}],
    );
    const model = seeingModel([calls, "Done."]);
    const [sum, weather, picture] = observations(await agent({ model, tools }).run("Go."));

    expect(onWarning).not.toHaveBeenCalled();
    expect([sum, picture]).toEqual([expect.stringContaining("5"), expect.stringMatching(/\n\[image \w{8}]\n/)]);
    expect(JSON.parse(weather)).toHaveProperty("temperature");
    expect(imagesOf(model.requests[1])).toEqual([expect.stringMatching(/^data:image\/png;base64,iVBOR/)]);
  },
);

test("a tool that must run as a task gives its result", TIME, async () => {
  const { call } = await connected(await overHttp());
  expect(await call("simulate-research-query", { topic: "otters" })).toMatchObject({
    isError: false,
    observation: expect.stringContaining("otters"),
  });
});

test("the filesystem server writes and reads a file, and says which of its tools only read", TIME, async () => {
  const folder = realpathSync(scratchFolder()());
  const path = join(folder, "note.txt");
  const server = program(resolve("@modelcontextprotocol/server-filesystem/dist/index.js"), folder);
  const { tools, call } = await connected(server, { sideEffects: ({ readOnly }) => !readOnly });
  await call("write_file", { path, content: "Buy milk." });

  expect([readFileSync(path, "utf8"), (await call("read_text_file", { path })).observation]).toEqual([
    "Buy milk.",
    "Buy milk.",
  ]);
  expect(tools.filter(({ sideEffects }) => sideEffects).map(({ name }) => name)).toEqual([
    "write_file",
    "edit_file",
    "create_directory",
    "move_file",
  ]);
});
