import { readFileSync } from "node:fs";
import { startKit } from "@kit/test-support";
import { expect, test } from "vitest";
import { KEY, obedientReply, startServe, strongReply } from "./serve.js";
import { OPTIMIZE, workspace } from "./tickets.js";

const REWRITE = [...OPTIMIZE, "--no-demos", "--json"];
const answer = (body) => (body.model === "gpt-5" ? strongReply(body) : obedientReply(body));
const bodiesOf = (requests) => requests.map(({ body }) => JSON.stringify(body)).sort();

test("--remote gives the local result through a server that is killed in mid-run, and no key is printed", async () => {
  const { path, server, kit } = await workspace({ answer, files: { "server/.env": `KIT_API_KEY=${KEY}` } });
  const local = await kit([...REWRITE, "--out", "local", "--optimizer-model", "openai:gpt-5"]);
  const strongCalls = server.requests.splice(0).filter(({ body }) => body.model === "gpt-5");

  let second;
  const first = await startServe(path("server"), {
    env: {},
    answer(body) {
      if (!strongReply(body).includes("proposed")) return strongReply(body);
      first.child.kill("SIGKILL");
      second = first.done.then(() => startServe(path("server"), { args: ["--port", new URL(first.url).port] }));
    },
  });
  const remote = await kit([...REWRITE, "--remote", first.url], { KIT_API_KEY: KEY });
  const { provider, child, done } = await second;

  expect(remote.stdout).toBe(local.stdout);
  expect(JSON.parse(remote.stdout).test.after).toBe(1);
  expect(readFileSync(path("run/result.json"), "utf8")).toBe(readFileSync(path("local/result.json"), "utf8"));
  expect(server.requests.filter(({ body }) => body.model === "gpt-5")).toEqual([]);
  expect(bodiesOf([...first.provider.requests.slice(0, -1), ...provider.requests])).toEqual(bodiesOf(strongCalls));

  child.kill("SIGINT");
  const ended = await done;
  expect([ended.status, ended.stderr]).toEqual([130, expect.stringContaining("default opened session")]);
  expect(JSON.stringify([ended, await first.done, remote])).not.toMatch(/test-key|sk-only/);
});

test("a wrong key, another model and a spent cap each stop the run with advice", async () => {
  const keys = JSON.stringify([{ name: "ana", key: KEY }]);
  const { path, kit } = await workspace({ answer, files: { "keys.json": keys } });
  const { url } = await startServe(path(), { args: ["--keys", "keys.json", "--max-calls", "1"], env: {} });
  const failure = async (KIT_API_KEY, ...args) => {
    const { status, stderr } = await kit([...REWRITE, "--remote", url, ...args], { KIT_API_KEY });
    return `${status} ${stderr.trim().split("\n").at(-1)}`;
  };

  expect(await failure("")).toMatch(/^2 .*Set KIT_API_KEY/);
  expect(await failure("wrong")).toMatch(/^1 .*refused the key/);
  expect(await failure(KEY, "--optimizer-model", "openai:o3")).toMatch(/^2 .*Use one of: openai:gpt-5/);
  expect(await failure(KEY, "--strategy", "pareto")).toMatch(/^1 .*"ana" has reached its cap/);
  expect(JSON.parse(readFileSync(path("kit-spending.json"), "utf8")).spent.ana.calls).toBe(1);
});

test.each([
  [[], {}, "The server needs a key"],
  [[], { KIT_API_KEY: "short" }, "at least 16 characters"],
  [["--keys", "broken.json"], {}, "must be a JSON list"],
  [["--keys", "missing.json"], {}, "there is no such file"],
  [["--origin", "example"], { KIT_API_KEY: KEY }, "is no origin"],
])("serve %j with %j doesn't start", async (args, env, advice) => {
  const { kit } = await workspace({ files: { "broken.json": `[{ "key": ${KEY} }]` } });
  const { status, stderr } = await kit(["serve", "--model", "openai:gpt-5", "--port", "0", ...args], {
    KIT_API_KEY: "",
    ...env,
  });
  expect([status, stderr, stderr.includes("test-key")]).toEqual([2, expect.stringContaining(advice), false]);
});

test("a call that is in flight when the server is killed counts against the cap", async () => {
  const { path, options } = await workspace({ answer });
  const serving = await startServe(path(), { args: ["--max-cost", "1"], answer: () => new Promise(() => {}) });
  startKit([...REWRITE, "--remote", serving.url], { ...options, env: { ...options.env, KIT_API_KEY: KEY } });
  await expect.poll(() => serving.provider.requests, { timeout: 10_000 }).toHaveLength(1);
  serving.child.kill("SIGKILL");
  await serving.done;

  const { calls, usd } = JSON.parse(readFileSync(path("kit-spending.json"), "utf8")).spent.default;
  const limit = serving.provider.requests[0].body.max_completion_tokens;
  expect(calls).toBeGreaterThanOrEqual(1);
  expect(usd).toBeGreaterThan((limit * 10) / 1e6);
});

test("the server goes on when the reader of its log has left", async () => {
  const { path, kit } = await workspace({ answer });
  const { url, child, done } = await startServe(path());
  done.catch(() => {});
  child.stderr.destroy();
  expect(await kit([...REWRITE, "--remote", url], { KIT_API_KEY: KEY })).toMatchObject({ status: 0 });
});
