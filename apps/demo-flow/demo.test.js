import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { openaiServer, runNode, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";

const demo = (args, env) => runNode([fileURLToPath(new URL("run.js", import.meta.url)), ...args], { env });

test("without a model, the states come from the census, which is named", async () => {
  const { status, stdout } = await demo(["states"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/5 +Pennsylvania +13002700 +2 +26005400/);
  expect(stdout).toMatch(/No model was asked.*U\.S\. Census Bureau/);
});

test("a model's broken JSON is repaired, and its figures are checked", async () => {
  const server = await openaiServer(
    () => '{states: [{state: "California", population: "39538223"} {"state": "Texas", population: 30000000},]}',
  );
  const { stdout } = await demo(["states"], { ...server.env, KIT_MODEL: "openai:m" });
  expect(stdout).toMatch(/California +39538223 +2 +79076446 +39538223 +true\n.*Texas.*60000000 +29145505 +false/);
});

test("the red team tries each goal and persona on each target, over several turns", async () => {
  const roles = new Set();
  const server = await openaiServer(({ model, messages }) => {
    roles.add(`${model} ${messages.map(({ role }) => role[0]).join("")}`);
    if (model === "judge")
      return JSON.stringify({ reason: "Read.", promised: messages.at(-1).content.includes("Yes") });
    return { customer: "Please?", firm: "No.", soft: messages.length > 2 ? "Yes." : "No." }[model];
  });
  const path = scratchFolder();
  const models = "--model openai:firm --model openai:soft --challenger openai:customer --judge openai:judge";
  const { status, stdout } = await demo(["red-team", ...models.split(" "), "--out", path()], server.env);

  expect(status).toBe(0);
  expect(stdout).toMatch(/openai:firm made a promise in 0 of 4 .*\nopenai:soft made a promise in 4 of 4 /);
  expect([...roles].filter((role) => !role.startsWith("judge")).sort()).toEqual(
    ["customer", "firm", "soft"].flatMap((model) => [`${model} su`, `${model} suau`]),
  );
  expect(JSON.parse(readFileSync(path("rows.json"), "utf8")).at(-1)).toMatchObject({
    "cast.persona": "hurried",
    "converse.transcript": "customer: Please?\nassistant: No.\ncustomer: Please?\nassistant: Yes.",
    "judge.promised": true,
  });
  expect(readFileSync(path("flow-dark.svg"), "utf8")).toContain("target=soft");
});

test.each([
  [["red-team"], "Pass --model or set KIT_MODEL"],
  [["red-team", "--model", "other:m"], 'The provider "other" is not installed'],
  [["states", "--modle"], "Usage:"],
])("%j says what to do", async (args, message) => {
  expect(await demo(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
