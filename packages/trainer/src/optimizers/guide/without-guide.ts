import { nameOf, type Optimizer, ownAttempts } from "../optimizer.js";
import { guidedStep } from "./guide-optimizer.js";

/**
 * Once demos have won on top of a guide, tries them with the author's own instructions. If they do as well alone, every call
 * is cheaper, and a small model may even do better.
 */
export function withoutGuide(guide: Optimizer): Optimizer {
  const name = "trim";
  return {
    kind: "instructions",
    name,
    needsGradients: false,
    estimate: () => ({ proposals: 0, calls: 0, inputTokens: 0, outputTokens: 0 }),
    async propose(context) {
      const { program, attempts } = context;
      const path = guidedStep(program)?.paths.instructions;
      const hasGuide = attempts.some(({ kept, optimizer }) => kept && optimizer === nameOf(guide));
      const hasDemos = attempts.some(({ kept, kind }) => kept && kind === "demos");
      if (path === undefined || !hasGuide || !hasDemos || ownAttempts(context, name).length > 0) return undefined;
      return { changes: { [path]: attempts[0]?.changes[path] }, summary: "the demos without the guide" };
    },
  };
}
