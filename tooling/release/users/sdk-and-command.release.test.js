import { symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/run.js";
import { openaiServer, testModelPath } from "../../test-support/index.js";
import { blockOf, userProject } from "./project.js";

const TICKETS = { billing: "My invoice is wrong", bug: "The app crashes", account: "I forgot my password" };
const CSV = Object.entries(TICKETS)
  .flatMap(([queue, text]) => Array.from({ length: 12 }, (_, index) => `${text} (${index}),${queue}`))
  .join("\n");

/** A simulated model, which repeats the answer of its nearest demo. */
const copyDemo = ({ messages }) => (messages.length > 2 ? messages.at(-2).content : '{"queue":"bug"}');

const COMMON_JS = `
import { openai } from "@kit/models/openai";
import { exactMatch, generator, KitError, optimize, readDataset } from "@kit/sdk";
import { z } from "zod";

const triage = generator({
  model: openai("gpt-4.1-mini"),
  instructions: "Route the support ticket.",
  input: z.object({ text: z.string() }),
  output: z.object({ queue: z.enum(["billing", "bug", "account"]) }),
});

async function main() {
  const { program, test } = await optimize(triage, {
    data: await readDataset("tickets.csv", { target: "queue" }),
    metric: exactMatch("queue"),
  });
  const { value } = await program({ text: "The app crashes" });
  // @ts-expect-error The types are real: there is no such queue.
  if (value.queue === "sales") return;
  const error = await readDataset("missing.csv", { target: "queue" }).catch((thrown) => thrown);
  console.log(value.queue, test.after, error instanceof KitError);
}
main();`;

const TASK = `${COMMON_JS.slice(0, COMMON_JS.indexOf("async function"))}
export default { program: triage, data: readDataset("tickets.csv", { target: "queue" }), metric: exactMatch("queue") };`;

test.each([
  ["tarballs", "install.mjs", (code) => code],
  ["a git URL", "git+file", (code) => code.replaceAll('"@kit/', '"kit/')],
])("from %s, the command and the README's example run on Node 20, 22 and 24", async (source, line, adapt) => {
  const example = `${blockOf("README.md", "await optimize(")}console.log(result.splits.test, result.usage.calls > 0);`;
  const hosted = example.replace(/^.*\/\/ or: /m, "").replace(/local\(.*\/\/ or (.*)/, "$1,");
  const project = await userProject({
    "tickets.csv": `text,queue\n${CSV}\n`,
    "example.mts": adapt(example),
    "hosted.mts": adapt(hosted),
    "common.cts": adapt(COMMON_JS),
    "task.ts": adapt(TASK),
    // Whichever way it was installed, the command lends its own packages under these names.
    "lent.ts": TASK,
  });
  await project.sh(blockOf("README.md", line));

  // Declarations are checked too, so kit's must compile for a user who has only Node's types.
  const compilerOptions = { module: "nodenext", target: "es2023", strict: true, types: ["node"] };
  const typeRoots = [join(root, "node_modules/@types")];
  const config = {
    compilerOptions: { ...compilerOptions, typeRoots },
    files: ["hosted.mts", "example.mts", "common.cts"],
  };
  writeFileSync(project.path("tsconfig.json"), JSON.stringify(config));
  await project.sh('node "$KIT/node_modules/typescript/bin/tsc"');

  symlinkSync(testModelPath(), project.path("SmolLM2-135M-Instruct.Q4_1.gguf"));
  expect(await project.sh("node example.mjs")).toBe("9 true");

  const server = await openaiServer(copyDemo);
  for (const version of [20, 22, 24]) {
    const node = await project.sh(`npx -y node@${version} -p process.execPath`);
    const sh = (script) => project.sh(`rm -rf runs; PATH="${dirname(node)}:$PATH"; ${script}`, server.env);
    expect(await sh("node --version")).toMatch(`v${version}.`);
    expect(await sh("node hosted.mjs")).toBe("9 true");
    expect(await sh("node common.cjs")).toBe("bug 1 true");
    for (const task of ["tickets.csv --target queue --model openai:gpt-4.1-mini", "task.ts", "lent.ts"]) {
      const printed = await sh(
        `node_modules/.bin/kit optimize ${task} --out runs/a --json; test -s runs/a/report.html`,
      );
      expect(JSON.parse(printed).test).toMatchObject({ before: 1 / 3, after: 1 });
    }
  }

  if (source !== "tarballs") return;
  const provider = "node_modules/.bin/kit new provider my-cloud; cd kit-provider-my-cloud; cp ../.npmrc .";
  expect(await project.sh(`${provider}; npm install; npm run typecheck; npm test`)).toMatch(/ fail 0$/m);
});
