import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openaiServer, runNode, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { RECORDING } from "./command.js";

const demo = (flags, env) =>
  runNode([fileURLToPath(new URL("run.js", import.meta.url)), "--json", ...flags], { cwd: scratchFolder()(), env });

test("the replay finds every reply that it needs, uses all of them, and says that it is a replay", async () => {
  const { status, stdout, stderr } = await demo([]);

  expect(stderr).not.toContain("error:");
  expect(status).toBe(0);
  expect(stderr.split("\n")[0]).toMatch(/^Replay of a real run.*flan-t5-base.*--model local$/);
  const { usage, test, validation } = JSON.parse(stdout);
  expect(usage.calls).toBe(0);
  expect(usage.cachedCalls).toBe(readFileSync(RECORDING, "utf8").trim().split("\n").length - 1);
  expect(test.significant).toBe(true);
  expect(validation.fromInstructions).toBeGreaterThan(0);
});

test.each([
  ["--model", ["--model", "openai:test"], {}],
  ["KIT_MODEL", [], { KIT_MODEL: "openai:test" }],
])("with %s it runs live", async (_name, flags, env) => {
  const server = await openaiServer(() => '{"queue":"bug"}');

  const { stdout, stderr } = await demo([...flags, "--max-calls", "40"], { ...server.env, ...env });

  expect(stderr).not.toContain("Replay");
  expect(server.requests.length).toBeGreaterThan(0);
  expect(JSON.parse(stdout).usage.calls).toBe(server.requests.length);
});
