import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { routeByTopic, ticketsCsv, workspace } from "./tickets.js";

const TICKETS = ticketsCsv(60)
  .split("\n")
  .slice(1)
  .map((line) => line.split(","));
const jsonLines = (rowOf) => TICKETS.map((ticket) => JSON.stringify(rowOf(...ticket))).join("\n");
const headless = TICKETS.map((ticket) => ticket.join("\t")).join("\n");
const nested = jsonLines((text, queue) => ({ inputs: { text }, outputs: { queue } }));
const chats = jsonLines((text, queue) => ({
  messages: [
    { role: "user", content: text },
    { role: "assistant", content: queue },
  ],
}));

test.each([
  ["a.tsv", headless, ["--columns", "text,queue"], ["--target", "queue"], "queue"],
  ["nested.jsonl", nested, [], ["--target", "outputs.queue", "--input", "inputs.text"], "outputs.queue"],
  ["chats.jsonl", chats, [], [], "assistant"],
])("%s is optimised, evaluated and run", async (name, content, fileFlags, taskFlags, field) => {
  const answer = (body) => JSON.stringify({ [field]: JSON.parse(routeByTopic(body)).queue });
  const { kit, json } = await workspace({ files: { [name]: content }, answer });
  await json(["optimize", name, ...fileFlags, ...taskFlags, "--model", "openai:gpt-4.1-mini", "--out", "run"]);
  expect((await kit(["eval", name, ...fileFlags, "--program", "run/program.json"])).stdout).toContain("100");
  const run = ["run", "run/program.json", name, ...fileFlags, "--output", "out.jsonl"];
  expect(await json(run)).toMatchObject({ rows: 60, failed: 0 });
  expect(Object.values(JSON.parse(readFileSync("out.jsonl", "utf8").split("\n")[0])).at(-2)).toBe("billing");
});

test.each([[[]], [["--target", "queue"]]])("inspect %j points a file without a header to --columns", async (flags) => {
  const { kit } = await workspace({ files: { "a.tsv": headless } });
  const { stdout, stderr } = await kit(["inspect", "a.tsv", ...flags]);
  expect(stdout + stderr).toContain("--columns");
});
