// Training runs an agent on every row for every candidate, so a tool that sends an email would send hundreds.
import { currentScope } from "@kit/autograd/internal";
import type { Tool } from "./tool.js";

/** The tool as it must run now. What stands in for it during training does nothing that would need approval. */
export function guarded(tool: Tool): Tool {
  const { sideEffects, inTraining } = tool;
  if (!currentScope().inTraining || inTraining === "run") return tool;
  if (inTraining === undefined && !sideEffects) return tool;
  return { ...tool, run: inTraining ?? (() => undefined), needsApproval: false };
}

/** Names the tools whose owner has not said what training should do with them. */
export function trainingWarnings(tools: readonly Tool[]): string[] {
  const namesWhere = (sideEffects: boolean | undefined) =>
    tools
      .filter((tool) => tool.inTraining === undefined && tool.sideEffects === sideEffects)
      .map(({ name }) => name)
      .join(", ");
  const unknown = namesWhere(undefined);
  const skipped = namesWhere(true);
  return [
    unknown &&
      `These tools don't say whether they have side effects, so each call of them runs for real, on every row: ${unknown}. Set sideEffects to true or false on each.`,
    skipped &&
      `These tools have side effects, so they don't run, and the model is told that they worked: ${skipped}. Give each an inTraining function that returns a likely result, or "run".`,
  ].filter(Boolean);
}
