import { join } from "node:path";
import type { ChoiceResult, OptimizeResult } from "@kit/trainer";
import { type RunFiles, testBreakdown } from "./output.js";

/** A choice's `program` is the path of its file. */
function choiceJson({ recommended, choices, declinedCascades }: ChoiceResult, dir: string) {
  const listed = choices.map(({ folder, ...choice }) => ({ ...choice, program: join(dir, folder, "program.json") }));
  return { recommended, choices: listed, declinedCascades };
}

/** What `--json` prints. */
export function resultJson(
  result: OptimizeResult | ChoiceResult,
  metric: string,
  { dir, doubts }: RunFiles,
): Record<string, unknown> {
  const { stopReason, splits, objective, test, testLooks, power, refused, validation, usdPer1000 } = result;
  const { baselines, doubtfulLabels, usage, warnings } = result;
  return {
    stopReason,
    splits,
    metric,
    objective,
    test,
    baselines,
    breakdown: testBreakdown(result),
    testLooks,
    power,
    refused,
    validation,
    usdPer1000,
    ...("choices" in result && choiceJson(result, dir)),
    doubtfulLabels,
    doubtfulLabelsFile: doubts,
    usage,
    warnings,
  };
}
