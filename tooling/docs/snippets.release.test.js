import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scriptedModel } from "@kit/models/testing";
import { serve } from "@kit/remote/server";
import ts from "typescript";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { root } from "../scripts/run.js";
import { redisServer, runNode, scratchFolder, testModelPath } from "../test-support/index.js";
import { pageModule } from "./page-module.js";
import { blocksOf, PAGES } from "./pages.js";
import { simulatedProviders } from "./simulated-providers.js";

// The template's package doesn't exist. The README's example is run from installed packages, by the tests in release/.
const SKIPPED = ["tooling/provider-template/README.md", "README.md"];
const pages = PAGES.filter((page) => blocksOf(page, "ts").length > 0 && !SKIPPED.includes(page));
const folder = fileURLToPath(new URL("dist/", import.meta.url));
const moduleOf = (page) => join(folder, page.replaceAll("/", "-").replace(/\.md$/, ".ts"));
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  typeRoots: [join(root, "node_modules/@types")],
  types: ["node"],
};

function sdkNames() {
  const path = join(root, "packages/sdk/dist/index.d.ts");
  const sdk = ts.createProgram([path], OPTIONS);
  const checker = sdk.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(sdk.getSourceFile(path))).map(({ name }) => name);
}

let program;
beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  copyFileSync(new URL("stand-ins.ts", import.meta.url), join(folder, "stand-ins.ts"));
  const names = sdkNames();
  for (const page of pages) writeFileSync(moduleOf(page), pageModule(page, names));
  program = ts.createProgram(pages.map(moduleOf), OPTIONS);
  program.emit();
});

function faultsOf(path) {
  return ts.getPreEmitDiagnostics(program, program.getSourceFile(path)).map(({ file, start, messageText }) => {
    const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
    return `${line.trim()}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

async function ownServices() {
  const key = "a-key-for-the-snippets";
  const server = await serve({ models: [scriptedModel(() => "No fault.")], keys: [{ name: "docs", key }], port: 0 });
  onTestFinished(server.close);
  return { KIT_API_KEY: key, TEST_WS_URL: server.url, TEST_REDIS_URL: (await redisServer()).url };
}

test("the stand-ins compile", () => expect(faultsOf(join(folder, "stand-ins.ts"))).toEqual([]));

test.each(pages)("the snippets of %s compile and run", async (page) => {
  expect(faultsOf(moduleOf(page))).toEqual([]);

  const tickets = readFileSync(join(root, "apps/demo-tickets/tickets.csv"), "utf8");
  const path = scratchFolder({
    "tickets.csv": tickets.split("\n").slice(0, 31).join("\n"),
    "questions.csv": "question,answer\nWhen was Emma published?,1815\n",
    "orders.jsonl": '{"text":"Two of A0","items":[{"sku":"A0","qty":2}]}\n',
    "cat.png": "",
    "prompts/ask.hbs": "{{question}}",
    "prompts/ask.json": readFileSync(join(root, "packages/prompt/src/storage/fixtures/prompt-v1.json")),
    "runs/triage/result.json": readFileSync(join(root, "packages/report/test/fixtures/result-v1.json")),
  });
  symlinkSync(testModelPath(), path("model.gguf"));
  const env = {
    ...(await simulatedProviders()),
    ...(await ownServices()),
    KIT_MODELS_DIR: join(root, "node_modules/.cache/kit"),
  };
  const { status, stderr } = await runNode([moduleOf(page).replace(/ts$/, "js")], { cwd: path(), env });
  expect(status, stderr).toBe(0);
});
