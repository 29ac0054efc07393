import { expect, test } from "vitest";
import { routeByTopic, workspace } from "./tickets.js";

const TASK = `
import { component, exactMatch, readDataset } from "@kit/sdk";
import { route } from "./steps/route.js";

interface Ticket { text: string }
export default {
  program: component({ route }, (ticket: Ticket) => route({ text: ticket.text + "." })),
  data: await readDataset("tickets.csv", { target: "queue" }),
  metric: exactMatch("queue"),
  optimizerModel: route.definition.model,
  seed: 3,
};`;

const STEP = `
import { generator } from "@kit/autograd";
import { z } from "zod";
import { model } from "./model.mjs";

const output = z.object({ queue: z.enum(["account", "billing", "bug"]) });
export const route = generator({ model, instructions: "Route." as string, input: z.object({ text: z.string() }), output });`;

/** An installed copy that must never be loaded. */
const decoy = (name, exports) => ({
  [`node_modules/@kit/${name}/package.json`]: JSON.stringify({ type: "module", exports: { [exports]: "./index.js" } }),
  [`node_modules/@kit/${name}/index.js`]: 'console.error("another copy");',
});

test("a TypeScript task outside the checkout trains on the command's own packages", async () => {
  const { spawn, server } = await workspace({
    answer: (body) => (body.messages.length > 2 ? routeByTopic(body) : '{"queue":"billing"}'),
    files: {
      "task.ts": TASK,
      "steps/route.ts": STEP,
      "steps/model.mjs": 'import { openai } from "@kit/models/openai";\nexport const model = openai("m");',
      ...decoy("sdk", "."),
      ...decoy("models", "./openai"),
    },
  });
  const { status, stdout, stderr } = await spawn([
    "optimize",
    "task.ts",
    "--teacher-model",
    "openai:teacher",
    "--out",
    "run",
  ]);
  expect(server.requests.map(({ body }) => body.model)).toContain("teacher");
  expect([status, stderr]).toEqual([0, expect.not.stringContaining("another copy")]);
  // Candidates and the count of calls both reach a step only through the shared async context.
  expect(stdout).toContain("33.3% → 100.0%");
  expect(stdout).toContain(`${server.requests.length} calls`);
  expect(stdout).toMatch(/route\.demos +(the )?\d+/);

  const scored = await spawn(["eval", "task.ts", "--program", "run/program.json", "--json"]);
  expect(JSON.parse(scored.stdout)).toMatchObject({ score: 1, rows: 120 });
  expect(scored.stderr).toContain("has no test rows");
});

test.each([
  ["export default { data: [] };", "its program is not a generator"],
  ["export default {", "Can't load task.ts"],
])("the module %j is refused", async (source, message) => {
  const { spawn } = await workspace({ files: { "task.ts": source } });
  expect(await spawn(["optimize", "task.ts", "--dry-run"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
