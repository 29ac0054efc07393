// Real rows, with a simulated model that is right on 97% of them whatever its prompt.
import { createRandom } from "@kit/core";
import { readTable } from "@kit/datasets";
import { redisServer, sharedData, startKit } from "@kit/test-support";
import { expect, onTestFinished, test, vi } from "vitest";
import { knowingReply, MIXED, MODELS, TASK } from "./choices.js";
import { workspace } from "./tickets.js";

async function chooseOn(name, target, splits) {
  const fileOf = (split) => sharedData(`${name}/${split}.csv`);
  const tables = await Promise.all(["train", ...splits].map((split) => readTable(fileOf(split))));
  const [input] = tables[0].columns.filter((column) => column !== target);
  const labelOf = new Map(tables.flatMap(({ rows }) => rows.map((row) => [row[input].trim(), row[target]])));
  const labels = [...new Set(labelOf.values())];
  function answer({ messages }) {
    const text = messages.at(-1).content.trim();
    const isRight = createRandom(text).next() < 0.97;
    return JSON.stringify({ [target]: labels.find((label) => (label === labelOf.get(text)) === isRight) });
  }
  const { json } = await workspace({ answer });
  const heldOut = splits.flatMap((split) => [`--${split}`, fileOf(split)]);
  const models = ["--model", "openai:gpt-4.1-mini", "--model", "none"];
  const result = await json(["optimize", fileOf("train"), "--target", target, ...heldOut, ...models, "--out", "run"]);
  return { result, evaluate: (program) => json(["eval", fileOf("test"), "--program", program]) };
}

test("on TREC a cascade saves over a third of the model's cost, and loses under two points", async () => {
  const { result, evaluate } = await chooseOn("trec", "type", ["test"]);
  const [model, , cascade] = result.choices;
  expect(model.test).toBeGreaterThan(0.95);
  expect(cascade.usdPer1000).toBeLessThan((2 / 3) * model.usdPer1000);
  expect(cascade.test).toBeGreaterThan(model.test - 0.02);
  expect(await evaluate(cascade.program)).toMatchObject({ score: cascade.test, usdPer1000: cascade.usdPer1000 });
});

test("on house rules the cascade is declined, the model is recommended, and no row is hidden", async () => {
  const { result } = await chooseOn("house-rules", "team", ["val", "test"]);
  expect(result.declinedCascades).toMatchObject([{ reason: expect.stringContaining("could lose more than 2 points") }]);
  expect(result.recommended).toBe("openai:gpt-4.1-mini");
  expect(result.doubtfulLabels.filter(({ hidden }) => hidden)).toEqual([]);
});

test("a worker runs every model's rows of a choice, with the local result, and then scores its cascade", async () => {
  const { json, server, options } = await workspace({ answer: knowingReply, files: MIXED });
  const local = await json(["optimize", ...TASK, ...MODELS, "--out", "local"]);
  const redis = await redisServer();
  async function startWorker(args) {
    const env = { ...options.env, OPENAI_API_KEY: "sk-worker" };
    const { child } = startKit(["worker", ...args, "--redis", redis.url], { ...options, env });
    onTestFinished(() => void child.kill());
    let said = "";
    child.stderr.on("data", (text) => {
      said += text;
    });
    await vi.waitUntil(() => said.includes("Ready for rows"), 60_000);
  }
  await startWorker([...TASK, ...MODELS, "--model", "none"]);
  server.requests.length = 0;
  const spread = await json(["optimize", ...TASK, ...MODELS, "--out", "run", "--redis", redis.url]);
  const scores = ({ choices }) => choices.map((choice) => ({ ...choice, program: undefined }));
  expect(scores(spread)).toEqual(scores(local));
  expect(new Set(server.requests.map(({ headers }) => headers.authorization))).toEqual(new Set(["Bearer sk-worker"]));

  const scoring = ["new.csv", "--program", "run/program.json", "--program", "run/classifier/program.json"];
  await startWorker(scoring);
  const figures = ({ results }) => results.map(({ score, usdPer1000 }) => [score, usdPer1000]);
  expect(figures(await json(["eval", ...scoring, "--redis", redis.url]))).toEqual(
    figures(await json(["eval", ...scoring])),
  );
});
