import { fieldPairs } from "./field-metric.js";
import { mean } from "./intervals.js";
import { exactMatch } from "./matches.js";
import { isPromise, type Metric, mayCallModel, readVerdict } from "./metric.js";

/**
 * The mean over the target's fields, so that a partly right answer earns part of the score. `metrics` gives the fields
 * that need another than an exact match: `perField({ summary: tokenF1 })`.
 */
export function perField(metrics: Readonly<Record<string, (field: string) => Metric>> = {}): Metric {
  const metric: Metric = async (row, options) => {
    const pairs = [undefined, ...Object.keys(metrics)].flatMap((name) => fieldPairs(row, name));
    const verdicts = await Promise.all(
      [...new Set(pairs.map(({ name }) => name))].map(async (name) => {
        const own = name !== undefined && Object.hasOwn(metrics, name) ? metrics[name]?.(name) : undefined;
        const verdict = (own ?? exactMatch(name))(row, options);
        if (isPromise(verdict)) metric.isLocal = false;
        return readVerdict(await verdict);
      }),
    );
    const feedback = verdicts.flatMap((verdict) => verdict.feedback ?? []).join(" ");
    return { score: mean(verdicts.map(({ score }) => score)), feedback: feedback || undefined };
  };
  const isLocal = Object.entries(metrics).every(
    ([name, make]) => typeof make === "function" && !mayCallModel(make(name)),
  );
  return Object.assign(metric, { isLocal });
}
