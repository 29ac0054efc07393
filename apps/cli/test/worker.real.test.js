import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { redisServer, startKit } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { KEY, obedientReply, startServe } from "./serve.js";
import { copyLastDemo, workspace } from "./tickets.js";

const TASK = ["tickets.csv", "--target", "queue", "--model", "openai:gpt-4.1-mini"];
const OPTIMIZE = ["optimize", ...TASK, "--max-calls", "200", "--out"];

/** Starts `kit worker` in a process of its own, and waits until it is ready. Its key tells its requests from others'. */
async function startWorker({ options }, args, key = "sk-worker") {
  const worker = startKit(["worker", ...args], { ...options, env: { ...options.env, OPENAI_API_KEY: key } });
  let said = "";
  worker.child.stderr.on("data", (text) => {
    said += text;
  });
  await vi.waitUntil(() => said.includes("Ready for rows") || worker.child.exitCode !== null, 60_000);
  expect(said).toContain("Ready for rows");
  return { ...worker, said: () => said };
}

const keyOf = ({ headers }) => headers.authorization.replace("Bearer ", "");

test("three workers give exactly the local result, also when Redis restarts and when the run or a worker is killed", async () => {
  let onRequest = () => {};
  const space = await workspace({
    async answer(body, response) {
      await onRequest(keyOf(response.req));
      return copyLastDemo(body);
    },
  });
  const { server, path } = space;
  const redis = await redisServer({ password: "s3cret" });
  const flags = [...TASK, "--redis", redis.url, "--concurrency", "2", "--no-cache"];
  const workers = await Promise.all([0, 1, 2].map((number) => startWorker(space, flags, `sk-worker-${number}`)));

  async function optimize(out, ...more) {
    server.requests.length = 0;
    const { status, stderr } = await space.kit([...OPTIMIZE, out, ...more]);
    expect(status, stderr).toBe(0);
    expect(stderr).not.toContain("s3cret");
    expect(redis.jobs()).toEqual([]);
    const read = (file) => readFileSync(path(out, file), "utf8");
    const outcome = { program: read("program.json"), result: JSON.parse(read("result.json")) };
    return { outcome, stderr, sent: server.requests.length, keys: new Set(server.requests.map(keyOf)) };
  }
  const local = await optimize("local");
  expect(local.outcome.result.candidates.length).toBeGreaterThan(1);

  const calm = await optimize("calm", "--redis", redis.url);
  expect([calm.outcome, calm.sent]).toEqual([local.outcome, local.sent]);
  expect([...calm.keys].filter((key) => key.startsWith("sk-worker"))).toHaveLength(3);

  onRequest = async () => {
    if (server.requests.length !== 40) return;
    await redis.stop();
    void sleep(700).then(() => redis.start());
  };
  const restarted = await optimize("restarted", "--redis", redis.url);
  expect([restarted.outcome, restarted.sent]).toEqual([local.outcome, local.sent]);
  expect(restarted.stderr).toMatch(/has gone.*is back/s);

  server.requests.length = 0;
  const doomed = startKit([...OPTIMIZE, "resumed", "--redis", redis.url], space.options);
  onRequest = () => server.requests.length === 40 && doomed.child.kill("SIGKILL");
  await doomed.done;
  await vi.waitUntil(() => redis.jobs().length === 0, { timeout: 30_000, interval: 200 });
  const paid = server.requests.length;
  onRequest = () => {};
  const resumed = await optimize("resumed", "--redis", redis.url);
  expect(resumed.outcome).toEqual({ ...local.outcome, result: { ...local.outcome.result, usage: expect.anything() } });
  expect(paid + resumed.sent - local.sent).toBeLessThanOrEqual(6);

  onRequest = async (key) => {
    if (server.requests.length < 40 || key !== "sk-worker-0") return;
    workers[0].child.kill("SIGKILL");
    await workers[0].done;
  };
  const killed = await optimize("killed", "--redis", redis.url);
  // A row that had its reply and was not yet reported is run again, and the journal's answer counts as cached.
  killed.outcome.result.usage.cachedCalls = local.outcome.result.usage.cachedCalls;
  expect(killed.outcome).toEqual(local.outcome);
  expect(killed.stderr).toContain("was lost");
  expect([1, 2]).toContain(killed.sent - local.sent);

  workers[1].child.kill("SIGTERM");
  await workers[1].done;
  await redis.stop();
  workers[2].child.kill("SIGINT");
  const ends = await Promise.all(workers.slice(1).map(({ done }) => done));
  expect(ends.map(({ status }) => status)).toEqual([0, 130]);
  for (const { stderr } of ends) expect(stderr).toMatch(/^(?!.*s3cret).*Stopped after \d+ rows/s);
});

test("kit eval scores a saved program on the workers of its run, and compares models on one worker", async () => {
  const space = await workspace();
  const { url } = await redisServer();
  await space.kit(["optimize", ...TASK, "--max-calls", "100", "--out", "run"]);
  const second = ["--model", "openai:gpt-4.1"];
  await startWorker(space, [...TASK, ...second, "--redis", url, "--no-cache"]);
  for (const flags of [["--program", "run/program.json", "--failures"], second]) {
    const local = await space.json(["eval", ...TASK, ...flags]);
    space.server.requests.length = 0;
    expect(await space.json(["eval", ...TASK, ...flags, "--redis", url])).toEqual(local);
    expect(new Set(space.server.requests.map(keyOf))).toEqual(new Set(["sk-worker"]));
  }
});

const moduleWith = (metric) => ({
  "task.ts": `
    import { generator, readDataset } from "@kit/sdk";
    import { openai } from "@kit/models/openai";
    import { z } from "zod";
    import { metric } from "./metric.js";
    const program = generator({ model: openai("gpt-4.1-mini"), instructions: "Route.", input: z.object({ text: z.string() }) });
    export default { program, data: (await readDataset("tickets.csv", { target: "queue" })).slice(0, 6), metric };`,
  "metric.ts": `export const metric = ${metric};`,
});

test("a task module runs on a worker until a file that it imports changes, which both sides then say", async () => {
  const space = await workspace({ files: moduleWith("() => 0.5") });
  const flags = ["task.ts", "--redis", (await redisServer()).url];
  const worker = await startWorker(space, flags);
  const before = await space.spawn(["eval", ...flags, "--json"], { OPENAI_API_KEY: "" });
  expect(JSON.parse(before.stdout)).toMatchObject({ score: 0.5, usage: { calls: 6 } });

  writeFileSync(space.path("metric.ts"), moduleWith("() => 1")["metric.ts"]);
  const { status, stderr } = await space.spawn(["eval", ...flags]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/No worker has this version.*differs in: code\)/)]);
  expect(worker.said()).toMatch(/refused this worker.*differs in: code\./);
});

test("a row that kills each worker that runs it stops the run, and spares the fourth", async () => {
  const space = await workspace({
    files: moduleWith('({ input }) => input.text === "crash t1" ? process.exit(1) : 1'),
  });
  const flags = ["task.ts", "--redis", (await redisServer()).url, "--concurrency", "1"];
  const workers = await Promise.all([1, 2, 3, 4].map(() => startWorker(space, flags)));
  const { status, stderr } = await space.spawn(["eval", ...flags]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("3 workers were lost while they ran one row")]);
  expect(workers.filter(({ child }) => child.exitCode === null)).toHaveLength(1);
  expect(space.server.requests.length).toBeLessThanOrEqual(6);
});

test("with workers for the rows and a server for the rewrites, the run itself calls no model", async () => {
  const space = await workspace({ answer: obedientReply });
  const { url } = await redisServer();
  const [served] = await Promise.all([startServe(space.path()), startWorker(space, [...TASK, "--redis", url])]);
  const flags = ["--no-demos", "--redis", url, "--remote", served.url, "--out", "run", "--json"];

  const { stdout } = await space.kit(["optimize", ...TASK, ...flags], { KIT_API_KEY: KEY });
  expect(JSON.parse(stdout).test).toMatchObject({ before: 1 / 3, after: 1 });
  expect(new Set(space.server.requests.map(keyOf))).toEqual(new Set(["sk-worker"]));
});
