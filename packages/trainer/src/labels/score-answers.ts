import { inScope } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import type { Example } from "../data/example.js";
import { type Metric, mayCallModel, noteVerdict, readVerdict } from "../scoring/metric.js";
import type { ScoredExample } from "../scoring/objective.js";

const CHECKED_ROWS = 20;

function refuseJudge(): never {
  throw new InputError(
    "invalid_option",
    "A classifier can't be scored by a judge, or by a metric that is asynchronous.",
  );
}

/** Scores one answer for each row, outside any budget. So it throws rather than let the metric call a model. */
export function scoreAnswers(
  metric: Metric,
  rows: readonly Example[],
  outputs: readonly unknown[],
): Promise<ScoredExample[]> {
  return inScope({ wrapModel: refuseJudge, wrapEmbeddingModel: refuseJudge }, async () => {
    const scored = [];
    for (const [index, { input, target }] of rows.entries()) {
      if (mayCallModel(metric)) refuseJudge();
      const output = outputs[index];
      const { score } = readVerdict(await noteVerdict(metric, metric({ input, output, target }, {})), input);
      scored.push({ input, target, output, score });
    }
    return scored;
  });
}

/** Throws unless the metric passes the rows' own labels. One that expects answers of another shape would fail them all. */
export async function requireScorable(metric: Metric, rows: readonly Example[], answers: readonly Example[]) {
  const outputs = answers.slice(0, CHECKED_ROWS).map(({ target }) => target);
  const scored = await scoreAnswers(metric, rows.slice(0, CHECKED_ROWS), outputs);
  if (scored.every(({ score }) => score === 1)) return;
  const message = "A classifier can't be scored by this metric, which doesn't give a row's own label the full score.";
  throw new InputError("invalid_option", message);
}
