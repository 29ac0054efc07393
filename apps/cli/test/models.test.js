import { existsSync, readFileSync } from "node:fs";
import { openaiServer, runKit, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";

const DATA = { "data.csv": "text,queue\nrefund me,billing\nit crashes,bug\npay twice,billing\nblank page,bug\n" };
const evalWith = (spec) => ["eval", "data.csv", "--target", "queue", "--model", spec, "--json"];

test("KIT_CACHE answers a second run, and kit cache counts and clears it", async () => {
  const folder = scratchFolder(DATA);
  const server = await openaiServer(() => '{"queue":"bug"}');
  const env = { VLLM_BASE_URL: server.options.baseUrl, VLLM_API_KEY: server.options.apiKey, KIT_CACHE: "replies.db" };
  const kit = async (...args) => JSON.parse((await runKit(args, { cwd: folder(), env })).stdout);

  expect(await kit(...evalWith("vllm:m"))).toMatchObject({ score: 0.5, usage: { calls: 4 } });
  expect(await kit(...evalWith("vllm:m"))).toMatchObject({ score: 0.5, usage: { calls: 0, cachedCalls: 4 } });
  expect(await kit("cache", "count", "--json")).toEqual({ entries: 4, models: { "vllm:m": 4 } });
  expect(readFileSync(folder("replies.db"), "latin1")).not.toContain(server.options.apiKey);
  expect(await kit("cache", "clear", "--older-than", "1h", "--json")).toEqual({ cleared: 0 });
  expect(await kit("cache", "count", "--model", "vllm:m?seed=1&timeoutMs=5", "--json")).toMatchObject({ entries: 4 });
  expect(await kit("cache", "clear", "replies.db", "--model", "vllm:m", "--json")).toEqual({ cleared: 4 });
});

test("kit cache neither creates a missing file nor touches one that is no cache", async () => {
  const folder = scratchFolder(DATA);
  const [missing, other] = await Promise.all(
    ["typo.db", "data.csv"].map((file) => runKit(["cache", "clear", file], { cwd: folder() })),
  );
  expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining("no such file") });
  expect(other).toMatchObject({ status: 2, stderr: expect.stringContaining("not a cache of kit") });
  expect(existsSync(folder("typo.db"))).toBe(false);
  expect(readFileSync(folder("data.csv"), "utf8")).toBe(DATA["data.csv"]);
});

test("a provider package in the user's folder is found from the spec, and a missing one is named", async () => {
  const folder = scratchFolder({
    ...DATA,
    "node_modules/kit-provider-my-cloud/package.json": '{"type":"module","exports":{"import":"./index.js"}}',
    "node_modules/kit-provider-my-cloud/index.js": `export const myCloud = (id) => ({
      provider: "my-cloud", id,
      generate: async () => ({
        text: JSON.stringify({ queue: id }), finishReason: "stop", usage: { inputTokens: 1, outputTokens: 1 },
        warnings: [{ code: "other", message: "A preview model." }],
      }),
    });`,
  });
  const [found, missing] = await Promise.all(
    ["my-cloud:bug", "nobody:m"].map((spec) => runKit(evalWith(spec), { cwd: folder() })),
  );
  expect(JSON.parse(found.stdout)).toMatchObject({ score: 0.5, failed: 0 });
  expect(found.stderr.match(/A preview model/g)).toHaveLength(1);
  expect(missing).toMatchObject({ status: 2, stderr: expect.stringContaining("kit-provider-nobody") });
});
