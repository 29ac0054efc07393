import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { toolSet } from "@kit/sdk";
import { chatCompletion, openaiServer, runNode, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { calculator } from "./calculator.js";
import { searchTool, writeTool } from "./folder-tools.js";

const use = async (tool, args) =>
  (await toolSet([tool], { approve: () => true }).run({ id: "a", name: tool.name, arguments: JSON.stringify(args) }))
    .observation;

test.each([
  ["(2 + 3) * -4", "-20"],
  ["0.1 + 0.2", "0.3"],
  ["2 ** 3 ** 2", "512"],
  ["2 ^ 3", "Use only numbers"],
  ["process.exit()", "Use only numbers"],
  ["1 / 0", "not a finite number"],
])("the calculator on %s: %s", async (expression, result) => {
  expect(await use(calculator, { expression })).toContain(result);
});

test("the tools stay in their folder, and replace nothing", async () => {
  const path = scratchFolder({
    "in/notes/a.txt": "one\nThe Code is 7",
    "in/.env": "code",
    "in/kept": "old",
    "out.txt": "code",
  });
  symlinkSync(path("out.txt"), path("in/link"));
  expect(await use(searchTool(path("in")), { text: "code" })).toBe("notes/a.txt:2: The Code is 7");
  expect(await use(writeTool(path("in")), { name: "../new", text: "" })).toContain("no folder");
  expect(await use(writeTool(path("in")), { name: "kept", text: "" })).toContain("exists");
  expect(readFileSync(path("in/kept"), "utf8")).toBe("old");
});

test.each([
  ["y\n", true],
  ["", false],
])("it asks before it writes; after %j the file exists: %s", async (input, written) => {
  const call = {
    index: 0,
    type: "function",
    function: { name: "write_file", arguments: '{"name":"note.txt","text":"Hi"}' },
  };
  const server = await openaiServer(({ messages }, response) => {
    const delta = messages.at(-1).role === "tool" ? { content: "Finished." } : { tool_calls: [call] };
    const choices = [{ index: 0, delta, finish_reason: delta.content ? "stop" : "tool_calls" }];
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.end(`data: ${JSON.stringify({ ...chatCompletion("").json, choices })}\n\ndata: [DONE]\n\n`);
  });
  const path = scratchFolder();
  const args = [
    fileURLToPath(new URL("run.js", import.meta.url)),
    "--model",
    "openai:m",
    "--folder",
    path(),
    "Write a note.",
  ];
  const { stdout } = await runNode(args, { env: server.env, input });

  expect(stdout).toMatch(/Allow it\?[\s\S]*Answer: Finished./);
  expect(existsSync(path("note.txt"))).toBe(written);
});
