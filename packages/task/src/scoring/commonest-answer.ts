import { stableStringify } from "@kit/core/internal";
import type { Example, Metric } from "@kit/trainer";
import { objectiveOf, readVerdict } from "@kit/trainer/internal";
import { tally } from "../targets/target.js";

/** Evenly spaced rows of a larger file give the score to within a point or two. */
const MOST_ROWS = 5000;

/** The commonest target, and what a program that always gave it would score. */
export async function commonestAnswer(
  data: readonly Example[],
  metric: Metric,
): Promise<{ answer: unknown; score: number }> {
  const stride = Math.max(1, data.length / MOST_ROWS);
  const rows = Array.from(
    { length: Math.min(MOST_ROWS, data.length) },
    (_, n) => data[Math.floor(n * stride)] as Example,
  );
  const keys = rows.map(({ target }) => stableStringify(target));
  const output = rows[keys.indexOf(tally(keys)[0]?.[0] as string)]?.target;

  const scored = [];
  for (const { input, target } of rows) {
    scored.push({ input, target, output, ...readVerdict(await metric({ input, target, output }, {})) });
  }
  return { answer: output, score: objectiveOf(metric).score(scored) };
}
