import { once } from "node:events";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { billingServer, scratchFolder, startKit } from "@kit/test-support";
import { expect, test } from "vitest";
import { copyLastDemo, OPTIMIZE, ticketsCsv, workspace } from "./tickets.js";

const never = () => new Promise(() => {});
const filtered = { status: 400, json: { error: { message: "The prompt was filtered.", code: "content_filter" } } };
const isTenth = ({ messages }) => /t\d*7$/.test(messages.at(-1).content);

const STUCK_METRIC = `
import { generator, readDataset } from "@kit/sdk";
import { openai } from "@kit/models/openai";
import { z } from "zod";

export default {
  program: generator({ model: openai("m"), instructions: "Route.", input: z.object({ text: z.string() }) }),
  data: await readDataset("tickets.csv", { target: "queue" }),
  metric: () => new Promise(() => setInterval(() => {}, 1000)),
};`;

async function untilPrinted({ child }, text) {
  let printed = "";
  while (!printed.includes(text)) printed += await once(child.stderr, "data");
}

test("rows that a content filter refuses are named by optimize, its report and eval, and each ends well", async () => {
  const { kit, json } = await workspace({ answer: (body) => (isTenth(body) ? filtered : copyLastDemo(body)) });
  const { refused, test } = await json(OPTIMIZE);
  const scored = await kit(["eval", "tickets.csv", "--target", "queue", "--program", "run/program.json"]);

  expect([test.after, refused[0].message]).toEqual([1, expect.stringContaining("The prompt was filtered.")]);
  expect(readFileSync("run/report.html", "utf8")).toContain(refused[0].input.text);
  expect(scored).toMatchObject({ status: 0, stderr: expect.stringMatching(/refused 12 of the rows.*crash t7/) });
});

test("SIGTERM saves the best program, as Ctrl-C does", async () => {
  const { server, options, path } = await workspace({
    answer: (body) => (server.requests.length === 70 ? running.child.kill("SIGTERM") && never() : copyLastDemo(body)),
  });
  const running = startKit(OPTIMIZE, options);
  expect([(await running.done).status, existsSync(path("run/program.json"))]).toEqual([143, true]);
});

test.each([
  ["a call", OPTIMIZE, never, "for openai:gpt-4.1-mini (task)"],
  ["a metric", ["optimize", "task.mjs", "--out", "run"], () => "billing", "for the metric"],
])("while %s hangs, the display says so, and Ctrl-C ends it", async (_what, args, answer, shown) => {
  const { options } = await workspace({ answer, files: { "task.mjs": STUCK_METRIC } });
  const running = startKit(args, options);
  await untilPrinted(running, shown);
  running.child.kill("SIGINT");
  expect((await running.done).status).toBe(130);
});

test("--max-minutes ends a run whose call hangs", async () => {
  const { kit } = await workspace({ answer: never });
  const { status, stderr } = await kit([...OPTIMIZE, "--max-minutes", "0.01"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("The time ran out while waiting for openai:")]);
});

test("a copy of a running folder runs", async () => {
  const { server, options, json } = await workspace({
    answer: (body) => (server.requests.length === 1 ? never() : copyLastDemo(body)),
  });
  startKit(OPTIMIZE, options);
  await expect.poll(() => server.requests, { timeout: 10_000 }).toHaveLength(1);
  cpSync("run", "copy", { recursive: true });

  await expect(json(OPTIMIZE)).rejects.toThrow("is in use by process");
  expect(await json([...OPTIMIZE, "--out", "copy"])).toMatchObject({ test: { after: 1 } });
});

test.each([[["optimize", "--help"]], [OPTIMIZE]])("kit %j ends well when nobody reads its output", async (args) => {
  const { child, done } = startKit(args, (await workspace()).options);
  done.catch(() => {});
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("killed again and again with calls in flight, a run's bill stays under its cap", async () => {
  const prices = { "gpt-4.1-mini": { input: 0.4, output: 1.6 } };
  let running;
  const server = await billingServer({
    prices,
    answer(body) {
      if (server.requests.length % 12 === 0) running.child.kill("SIGKILL");
      return { text: copyLastDemo(body), tokens: 900 };
    },
  });
  const options = { cwd: scratchFolder({ "tickets.csv": ticketsCsv(120) })(), env: server.env };
  let kills = -1;
  do {
    running = startKit([...OPTIMIZE, "--max-cost", "0.15"], options);
    kills++;
  } while ((await running.done).status === null);

  expect([kills > 1, (await running.done).status]).toEqual([true, 0]);
  expect(server.bill.usd).toBeLessThanOrEqual(0.15);
});
