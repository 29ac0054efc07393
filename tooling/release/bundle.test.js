import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { root } from "../scripts/run.js";
import { openaiServer, runNode, scratchFolder } from "../test-support/index.js";

const saved = readFileSync(join(root, "apps/cli/test/fixtures/released-v1/run/program.json"), "utf8");
const APP = `
import { openai } from "@kit/models/openai";
import { openaiCompatible } from "@kit/models/openai-compatible";
import { loadProgram } from "@kit/autograd";

async function main() {
  for (const model of [openai("m"), openaiCompatible("m", { baseUrl: process.env.OPENAI_BASE_URL })]) {
    const triage = await loadProgram(${saved}, { model });
    console.log((await triage({ text: "crash now" })).value.queue);
  }
}
main();`;

test("a program loads from its JSON and answers, in a CommonJS bundle", async () => {
  const path = scratchFolder();
  const stdin = { contents: APP, resolveDir: join(root, "apps/cli") };
  await build({ stdin, bundle: true, platform: "node", format: "cjs", outfile: path("app.cjs"), logLevel: "error" });
  const { env } = await openaiServer(() => '{"queue":"bug"}');
  expect((await runNode([path("app.cjs")], { cwd: path(), env })).stdout).toBe("bug\nbug\n");
});
