import { appendFileSync, readFileSync } from "node:fs";
import { startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { OPTIMIZE, workspace } from "./tickets.js";

// No two rows share a word, so only the simulated embeddings can tell which are alike.
const rows = Array.from({ length: 120 }, (_, n) => `w${n},${n % 2 ? "bug" : "billing"}`);

async function setUp() {
  const embedder = await startServer(({ body }) => {
    if (body.input.includes("rude")) return { status: 400, json: { error: { message: "Filtered." } } };
    return {
      json: { data: body.input.map((text, index) => ({ index, embedding: text.slice(1) % 2 ? [1, 0] : [0, 1] })) },
    };
  });
  const files = { "tickets.csv": `text,queue\n${rows.join("\n")}`, "new.csv": "text,queue\nw1001,bug\nw1002,billing" };
  const { kit, path } = await workspace({ files });
  return { path, kit: (...args) => kit(args, { VLLM_BASE_URL: embedder.url }) };
}

test("demos by meaning are found, and the saved program brings its embedding model to eval, run and export", async () => {
  const { kit, path } = await setUp();
  const optimized = await kit(...OPTIMIZE, "--embedding-model", "vllm:small");
  expect(optimized.stdout).toMatch(/→ 100.0%.*the 8 nearest of 60 by meaning/s);

  expect(JSON.parse((await kit("eval", "new.csv", "--program", "run/program.json", "--json")).stdout).score).toBe(1);
  await kit("run", "run/program.json", "new.csv", "--output", "out.csv");
  expect(readFileSync(path("out.csv"), "utf8")).toMatch(/w1001,bug,bug,.*w1002,billing,billing,/s);
  const exported = await kit("export", "run/program.json", "--input", '{"text":"w1001"}');
  expect(JSON.parse(exported.stdout).messages.at(-2).content).toBe('{"queue":"bug"}');

  const changed = await kit(...OPTIMIZE, "--embedding-model", "vllm:other");
  expect(changed).toMatchObject({ status: 2, stderr: expect.stringContaining("differs in: program") });
});

test("a row that the embedding model refuses is marked by run, and left out by eval", async () => {
  const { kit, path } = await setUp();
  await kit(...OPTIMIZE, "--embedding-model", "vllm:small");
  appendFileSync(path("new.csv"), "\nrude,bug");

  expect((await kit("run", "run/program.json", "new.csv", "--output", "out.csv")).status).toBe(0);
  expect(readFileSync(path("out.csv"), "utf8")).toMatch(/w1002,billing,billing,.*rude,bug,,.*Filtered/s);
  const { stdout } = await kit("eval", "new.csv", "--program", "run/program.json", "--json");
  expect(JSON.parse(stdout)).toMatchObject({ score: 1, refused: [{ row: 3 }] });
});

test.each(["anthropic:claude", "minilm"])("%s is refused as an embedding model", async (spec) => {
  const { kit } = await setUp();
  const refusal = { status: 2, stderr: expect.stringContaining("Unknown embedding model") };
  expect(await kit(...OPTIMIZE, "--embedding-model", spec)).toMatchObject(refusal);
});
