import type { Gradient } from "./step.js";

/** Feedback that arrives by two routes counts once. Otherwise a chain of forks and joins would double it at each. */
export function distinctGradients(gradients: readonly Gradient[]): Gradient[] {
  const seen = new Map<Gradient["context"], Set<string>>();
  return gradients.filter(({ context, text, exampleId, index, score }) => {
    const keys = seen.get(context) ?? new Set();
    const key = JSON.stringify([text, exampleId, index, score]);
    seen.set(context, keys);
    return !keys.has(key) && keys.add(key);
  });
}
