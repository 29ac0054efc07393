import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runNode, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { FAULTS } from "./program.js";

test("in the replay, feedback on the answer lands on the planted fault and nowhere else", async () => {
  const path = scratchFolder();
  const { status, stdout, stderr } = await runNode([fileURLToPath(new URL("run.js", import.meta.url))], {
    cwd: path(),
  });

  expect([status, stderr]).toEqual([0, expect.stringMatching(/^Replay of a real run.*\n$/)]);
  const blamed = stdout
    .split("With a poor ")
    .slice(1)
    .map((report) => Object.keys(FAULTS).filter((name) => !report.includes(`  ${name}: no fault`)));
  expect(blamed).toEqual(Object.keys(FAULTS).map((name) => [name]));
  expect(readFileSync(path("runs/demo-rag/firstQuery.svg"), "utf8")).toContain("firstQuery.instructions");
});
