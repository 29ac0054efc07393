// `kit optimize` with its default settings, on public data and a real small model.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sharedData, testModelPath } from "../../test-support/test-model.js";
import { printTable } from "../table.js";
import { TASKS } from "./tasks.js";

const KIT = fileURLToPath(new URL("../../../apps/cli/bin/kit.js", import.meta.url));
const points = (score) => (100 * score).toFixed(1);

function measure([name, [train, testFile, target]]) {
  const out = mkdtempSync(join(tmpdir(), "kit-"));
  const args = ["optimize", sharedData(train), "--target", target, "--test", sharedData(testFile), "--out", out];
  const flags = ["--model", `local:${testModelPath()}`, "--json"];
  const started = performance.now();
  const printed = execFileSync(process.execPath, [KIT, ...args, ...flags], { stdio: ["ignore", "pipe", "inherit"] });
  rmSync(out, { recursive: true });
  const { splits, test, validation, usage } = JSON.parse(printed);
  return {
    Data: name,
    "Test rows": splits.test,
    Before: `${points(test.before)}%`,
    After: `${points(test.after)}%`,
    "Gain, 95% interval": `${points(test.gain.low)} to ${points(test.gain.high)}`,
    "Validation gain: demos, instructions": `${points(validation.fromDemos)}, ${points(validation.fromInstructions)}`,
    Calls: usage.calls,
    Minutes: ((performance.now() - started) / 60_000).toFixed(1),
  };
}

printTable(Object.entries(TASKS).map(measure));
