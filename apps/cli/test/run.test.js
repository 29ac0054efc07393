import { appendFileSync, copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { startKit } from "@kit/test-support";
import { expect, test } from "vitest";
import { routeByTopic, savedProgram, ticketsCsv, workspace } from "./tickets.js";

const RUN = ["run", "p.json", "in.csv", "--output", "out.csv"];
const open = (input, answer = routeByTopic) =>
  workspace({ files: { "p.json": savedProgram(), "in.csv": input }, answer });
const refuse = (status) => ({ status, json: { error: { message: "No." } } });
const read = (name) => readFileSync(name, "utf8");

test("rows keep their order and columns, failures are marked, and only those are tried again", async () => {
  const input = "id;Text;queue\n007;=refund;old\n2;unclear;\n3;blocked;\n4;crash;\n5;crash;\n6;;\n";
  let mended = false;
  const { json, server } = await open(input, (body) => {
    if (mended) return '{"queue":"account"}';
    return body.messages.at(-1).content === "blocked" ? refuse(400) : routeByTopic(body);
  });
  expect(await json(RUN)).toMatchObject({ rows: 6, failed: 3 });
  expect(read("out.csv").split("\n")).toEqual([
    "id;Text;queue;queue_predicted;error",
    "007;'=refund;old;billing;",
    expect.stringMatching(/^2;unclear;;;.*queue/),
    expect.stringMatching(/^3;blocked;;;.*No\./),
    "4;crash;;bug;",
    "5;crash;;bug;",
    "6;;;;The row has no input.",
    "",
  ]);
  expect(server.requests).toHaveLength(4);

  mended = true;
  expect(await json(RUN)).toMatchObject({ failed: 1, usage: { calls: 2, cachedCalls: 3 } });
  writeFileSync("p.json", savedProgram({ instructions: "Sort." }));
  expect(await json(RUN)).toMatchObject({ usage: { calls: 4, cachedCalls: 0 } });
});

test("an outage stops the run, and it resumes past a torn line", async () => {
  let healthy = 10;
  const { kit, json } = await open(ticketsCsv(40), (body) => (healthy-- > 0 ? routeByTopic(body) : refuse(401)));
  expect(await kit(RUN)).toMatchObject({ status: 1, stderr: expect.stringContaining("the same command resumes") });
  expect(existsSync("out.csv")).toBe(false);

  appendFileSync("out.csv.progress", '{"key":"ab');
  healthy = 30;
  expect(await json(RUN)).toMatchObject({ failed: 0, usage: { calls: 30, cachedCalls: 10 } });
  expect(await json(RUN)).toMatchObject({ usage: { calls: 0 } });
});

test("after Ctrl-C it resumes, and only calls in flight are paid twice", async () => {
  const { json, server, options } = await open(ticketsCsv(40), (body) => {
    if (server.requests.length === 20) running.child.kill("SIGINT");
    return routeByTopic(body);
  });
  const running = startKit([...RUN, "--concurrency", "2"], options);
  expect((await running.done).status).toBe(130);
  expect(await json(RUN)).toMatchObject({ rows: 40, failed: 0 });
  expect(server.requests.length).toBeLessThanOrEqual(42);
});

test("a request that is always refused is not sent for every row", async () => {
  const { kit, server } = await open(ticketsCsv(40), () => refuse(400));
  expect((await kit([...RUN, "--concurrency", "1"])).status).toBe(1);
  expect(server.requests).toHaveLength(10);
});

test("a progress file of version 1 still answers, and an empty column takes the answers", async () => {
  const { json } = await open("text,queue\nrefund,\ncrash,\n");
  copyFileSync(new URL("fixtures/progress-v1.jsonl", import.meta.url), "out.csv.progress");
  expect(await json(RUN)).toMatchObject({ usage: { calls: 0 } });
  expect(read("out.csv")).toBe("text,queue,error\nrefund,billing,\ncrash,bug,\n");
});

test.each([
  ["the input as the output", RUN.with(4, "./in.csv"), undefined, "would replace in.csv"],
  ["a newer progress file", RUN, '{"format":"kit.run","version":2}\n', "Upgrade kit"],
  ["another file in its place", RUN, "notes", "not a progress file"],
])("%s is refused and left alone", async (_name, args, progress = "", message) => {
  const { kit, server } = await open("text\nrefund\n");
  writeFileSync("out.csv.progress", progress);
  expect(await kit(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect([read("in.csv"), read("out.csv.progress"), server.requests]).toEqual(["text\nrefund\n", progress, []]);
});

test("with every twentieth row refused, it finishes, and again when it is resumed", async () => {
  const isRefused = ({ messages }) => messages.at(-1).content.split(" t")[1] % 20 === 19;
  const { json } = await open(ticketsCsv(400), (body) => (isRefused(body) ? refuse(400) : routeByTopic(body)));
  expect(await json(RUN)).toMatchObject({ rows: 400, failed: 20 });
  expect(await json(RUN)).toMatchObject({ rows: 400, failed: 20, usage: { cachedCalls: 380 } });
});

test("an output that is a folder, or that another run is writing, is refused before any call", async () => {
  const { kit, server, options } = await open(ticketsCsv(1), () => new Promise(() => {}));
  mkdirSync("folder.csv");
  expect(await kit(RUN.with(4, "folder.csv"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is a folder"),
  });

  startKit(RUN, options);
  await expect.poll(() => server.requests, { timeout: 10_000 }).toHaveLength(1);
  expect(await kit(RUN)).toMatchObject({ status: 1, stderr: expect.stringContaining("out.csv is in use by process") });
  expect(server.requests).toHaveLength(1);
});
