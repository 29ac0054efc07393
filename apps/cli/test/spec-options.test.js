import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { cachingServer, LONG_GUIDE, startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { taskVersion } from "../src/task/workers/task-version.js";
import { KEY, obedientReply, startServe, strongReply } from "./serve.js";
import { OPTIMIZE, routeByTopic, savedProgram, workspace } from "./tickets.js";

const answer = (body) => (body.model === "gpt-5" ? strongReply(body) : obedientReply(body));
const optimizeOn = (spec) => OPTIMIZE.with(OPTIMIZE.indexOf("--model") + 1, spec);
const rewrite = (task, strong) => [...optimizeOn(task), "--no-demos", "--optimizer-model", strong];
const distinct = (requests, pick) =>
  [...new Set(requests.map((request) => JSON.stringify(pick(request))))].map(JSON.parse);
const RUN = ["run", "program.json", "new.csv", "--output", "out.csv"];
const FILES = { "program.json": savedProgram(), "new.csv": "text\nrefund me" };

test("each role has its own settings, key and price, and no key is saved or printed", async () => {
  const { kit, path, server } = await workspace({ answer });
  const task = "openai:m?maxTokens=50&apiKey=s3cret-one&price.input=1&price.output=10";
  const strong = `vllm:gpt-5?reasoningEffort=high&baseUrl=${server.options.baseUrl}&headers.authorization=s3cret-two`;
  const optimized = await kit([...rewrite(task, strong), "--json"]);
  expect(JSON.parse(optimized.stdout).usdPer1000.after).toBeCloseTo(0.2);
  const ran = await kit(["run", "run/program.json", "tickets.csv", "--output", "run/out.csv", "--model", task]);

  const sent = ({ body, headers }) => [body.max_completion_tokens, body.reasoning_effort, headers.authorization];
  expect(distinct(server.requests, sent)).toEqual([
    [50, null, "Bearer s3cret-one"],
    [null, "high", "s3cret-two"],
  ]);
  const files = readdirSync(path("run"));
  expect(files).toEqual(expect.arrayContaining(["journal.jsonl", "report.html", "out.csv.progress"]));
  const mistakes = [await kit([...RUN, `--modle=${task}`]), await kit(["check", "m?apiKey=s3cret"])];
  const saved = files.map((name) => readFileSync(path(`run/${name}`), "utf8"));
  expect(JSON.stringify([optimized, ran, mistakes, saved])).not.toContain("s3cret");
});

test("a run resumes with another time-out, price or rate limit, and not with other settings", async () => {
  const { kit, server } = await workspace({ answer });
  const [task, strong] = ["openai:m?seed=1&maxTokens=50", "openai:gpt-5?reasoningEffort=low"];
  await kit(rewrite(task, strong));
  const paid = server.requests.length;

  const harmless = "timeoutMs=9000&price.input=1&price.output=2&rateLimit.requestsPerMinute=9000";
  expect((await kit(rewrite(`openai:m?maxTokens=50&seed=1.0&${harmless}`, `${strong}&${harmless}`))).status).toBe(0);
  for (const [changed, part] of [
    [rewrite("openai:m?seed=2&maxTokens=50", strong), "settings"],
    [rewrite(`${task}&capabilities.schema=false`, strong), "the settings of the task model openai:m"],
    [rewrite(task, "openai:gpt-5"), "the settings of the optimizer model openai:gpt-5"],
  ])
    expect(await kit(changed)).toMatchObject({ status: 2, stderr: expect.stringContaining(part) });
  expect(server.requests).toHaveLength(paid);
});

test("a saved program runs, is scored and is exported with the options that it was scored with", async () => {
  const { kit, server } = await workspace({ answer: routeByTopic, files: FILES });
  await kit(optimizeOn("openai:m?maxTokens=50&capabilities.schema=false&timeoutMs=9000"));
  server.requests.length = 0;
  await kit(RUN.with(1, "run/program.json"));
  await kit(["eval", "tickets.csv", "--program", "run/program.json", "--model", "openai:m?maxAttempts=1"]);
  expect(server.requests).toHaveLength(121);
  expect(
    distinct(server.requests, ({ body }) => [body.model, body.max_completion_tokens, body.response_format]),
  ).toEqual([["m", 50, null]]);
  const { stdout } = await kit(["export", "run/program.json", "--format", "openai"]);
  expect(JSON.parse(stdout)).toMatchObject({ model: "m", max_completion_tokens: 50 });
});

test("a spec's settings beat the saved ones, and kit run and the cache reuse only answers to the same", async () => {
  const { kit, server } = await workspace({ answer: routeByTopic, files: FILES });
  const queries = ["", "?timeoutMs=9000", "?temperature=0", "?temperature=1", "?seed=3", "?capabilities.images=false"];
  const paid = [];
  for (const query of queries) {
    await kit([...RUN, "--model", `openai:gpt-4.1-mini${query}`], { KIT_CACHE: "replies.db" });
    paid.push(server.requests.splice(0).map(({ body }) => body.temperature));
  }
  expect(paid).toEqual([[0], [], [], [1], [0], [0]]);
});

test("kit eval tells two settings of one model apart", async () => {
  const { json } = await workspace({ answer: routeByTopic });
  const models = ["--model", "openai:m?seed=1&timeoutMs=9000", "--model", "openai:m?seed=2"];
  const { results } = await json(["eval", "tickets.csv", "--target", "queue", ...models]);
  expect(results.map(({ model }) => model)).toEqual(["openai:m?seed=1", "openai:m?seed=2"]);
});

test("a saved program can't say where to send the key", async () => {
  const { kit, path, server } = await workspace({ files: FILES });
  const other = await startServer(() => ({}));
  writeFileSync(path("program.json"), savedProgram().replace("4.1-mini", `4.1-mini?baseUrl=${other.url}`));
  expect(await kit(RUN)).toMatchObject({ status: 2, stderr: expect.stringContaining("where to connect") });
  expect([...other.requests, ...server.requests]).toEqual([]);
});

test("an embedding model's options are sent and saved, and its price doesn't stop a resume", async () => {
  const embedder = await startServer(({ body }) => ({
    json: { data: body.input.map((text, index) => ({ index, embedding: text.slice(1) % 2 ? [1, 0] : [0, 1] })) },
  }));
  const rows = Array.from({ length: 120 }, (_, n) => `w${n},${n % 2 ? "bug" : "billing"}`);
  const { kit } = await workspace({ files: { ...FILES, "tickets.csv": `text,queue\n${rows.join("\n")}` } });
  const optimize = (query) =>
    kit([...OPTIMIZE, "--embedding-model", `vllm:e?${query}`], { VLLM_BASE_URL: embedder.url });
  const query = "dimensions=2&providerOptions.vllm.task=sort";

  await optimize(query);
  expect((await optimize(`${query}&price.input=0.1&timeoutMs=9000`)).status).toBe(0);
  expect((await optimize("dimensions=3")).stderr).toContain("differs in");
  embedder.requests.length = 0;
  await kit(RUN.with(1, "run/program.json"));
  expect(distinct(embedder.requests, ({ body }) => [body.model, body.dimensions, body.task])).toEqual([
    ["e", 2, "sort"],
  ]);
});

test("an installed provider gets the client's options, and each call gets the settings", async () => {
  const files = {
    "node_modules/kit-provider-echo/package.json": '{"type":"module","exports":{"import":"./index.js"}}',
    "node_modules/kit-provider-echo/index.js": `export const echo = (id, options) => ({
      provider: "echo", id,
      async generate(_messages, { seed }) {
        console.error(["got", seed, JSON.stringify(options)].join(" "));
        return { text: '{"queue":"bug"}', finishReason: "stop", usage: { inputTokens: 1e6, outputTokens: 0 } };
      },
    });`,
  };
  const { kit } = await workspace({ files: { ...FILES, ...files } });
  const { stdout, stderr } = await kit([
    ...RUN,
    "--json",
    "--model",
    "echo:m?seed=3&timeoutMs=5&price.input=2&price.output=0",
  ]);
  expect([JSON.parse(stdout).usage.usd, stderr]).toEqual([2, expect.stringContaining('got 3 {"timeoutMs":5}')]);
});

test("a server offers one model with two settings, and a client's own go first", async () => {
  const { kit, path } = await workspace({ answer });
  const args = ["--model", "openai:gpt-5?capabilities.tools=false&maxTokens=700&seed=1&apiKey=s3cret-0123"];
  const { url, provider } = await startServe(path(), { args });
  const optimize = (strong) => kit([...rewrite("openai:m", strong), "--remote", url], { KIT_API_KEY: KEY });

  const missing = await optimize("openai:gpt-5?capabilities.images=false&apiKey=s3cret");
  expect(missing.stderr).toContain("Use one of: openai:gpt-5, openai:gpt-5?capabilities.tools=false.");
  const found = await optimize("openai:gpt-5?capabilities.tools=false&seed=2&timeoutMs=60000&maxAttempts=1");
  expect(found).toMatchObject({ status: 0, stderr: expect.stringContaining("uses its own maxAttempts") });
  expect(distinct(provider.requests, ({ body }) => [body.max_completion_tokens, body.seed])).toEqual([[700, 2]]);
  expect(JSON.stringify([missing, found])).not.toContain("s3cret");
});

test("workers must share the judge's settings, and not its time-out or key", async () => {
  const versionWith = (judgeModel) => taskVersion("a.csv", { metric: "judge", judgeModel }, "judge");
  const version = await versionWith("a:b?seed=1&topP=1");
  expect(await versionWith("a:b?topP=1&timeoutMs=5&apiKey=x&seed=1")).toEqual(version);
  expect(await versionWith("a:b?seed=2&topP=1")).not.toEqual(version);
});

test("api=responses reaches the OpenAI client", async () => {
  const server = await cachingServer({ answer: () => '{"queue":"bug"}' });
  const { kit } = await workspace({ files: FILES });
  const { status } = await kit([...RUN, "--model", `openai:gpt-4.1-mini?api=responses&baseUrl=${server.url}`]);
  expect([status, server.requests.map(({ url }) => url)]).toEqual([0, ["/responses"]]);
});

test.each([
  ["", "wrr"],
  ["&promptCache=off", "---"],
])("kit run uses Claude's prompt cache at the spec's prices, unless it is turned off (%s)", async (more, history) => {
  const server = await cachingServer({ answer: () => '{"queue":"bug"}' });
  const files = { "program.json": savedProgram({ instructions: LONG_GUIDE }), "new.csv": "text\none\ntwo\nthree" };
  const { json } = await workspace({ files });
  const price = "price.input=3&price.output=15&price.cacheRead=0.3&price.cacheWrite=3.75";
  const { usage } = await json([...RUN, "--model", `anthropic:m?baseUrl=${server.url}&apiKey=x&${price}${more}`]);
  expect([server.history(), usage.usd]).toEqual([history, expect.closeTo(server.bill.usd, 9)]);
});
