// The fixtures are what the command of release a38b50f wrote and sent, with a simulated model.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { OPTIMIZE, ticketsCsv, workspace } from "./tickets.js";

const RUN = ["run", "run/program.json", "tickets.csv", "--output", "routed.csv", "--concurrency", "1"];

async function released() {
  const space = await workspace({ files: { "tickets.csv": ticketsCsv(36) } });
  cpSync(new URL("fixtures/released-v1", import.meta.url), space.path(), { recursive: true });
  return space;
}

test("a folder of that release gives a report, and resumes without a call to the same program", async () => {
  const { kit, json, path, server } = await released();
  const saved = () => JSON.parse(readFileSync(path("run/program.json"), "utf8"));
  const { generator, parameters } = saved();

  expect((await kit(["report", "run"])).status).toBe(0);
  expect((await json(OPTIMIZE)).test.after).toBe(1);
  expect(server.requests).toEqual([]);
  expect(saved()).toMatchObject({ version: 2, generator, parameters });
});

test("kit run reuses every answer in that release's progress file", async () => {
  const { json } = await released();
  expect((await json(RUN)).usage).toMatchObject({ calls: 0, cachedCalls: 36 });
});

test("a program of that release sends the same requests, byte for byte", async () => {
  const { kit, path, server } = await released();
  rmSync(path("routed.csv.progress"));
  await kit(RUN);
  const sent = server.requests.map(({ body }) => `${JSON.stringify(body)}\n`).join("");
  expect(sent).toBe(readFileSync(path("requests.jsonl"), "utf8"));
});
