import type { Breakdown } from "@kit/trainer/internal";
import { percent } from "./format.js";
import { gridLines } from "./layout.js";

const MOST_PARTS = 15;

/** What `--json` says of each label or field. */
export type PartScores = Pick<Breakdown, "kind" | "exactlyRight" | "parts">;

export const partScores = (breakdown: Breakdown | undefined): PartScores | undefined =>
  breakdown && { kind: breakdown.kind, exactlyRight: breakdown.exactlyRight, parts: breakdown.parts };

/** A table of each label's or field's precision and recall. Of many, it shows those with the lowest F1 score. */
export function partLines({ kind, parts }: PartScores, before?: PartScores): string[] {
  const wanted = parts.filter(({ rows }) => rows > 0);
  const shown = wanted.length > MOST_PARTS ? wanted.toSorted((a, b) => a.f1 - b.f1).slice(0, MOST_PARTS) : wanted;
  const rows = shown.map((part) => {
    const earlier = before?.parts.find(({ name }) => name === part.name);
    const change = (measure: "precision" | "recall") =>
      `${earlier ? `${percent(earlier[measure])} → ` : ""}${percent(part[measure])}`;
    return [part.name, String(part.rows), change("precision"), change("recall")];
  });
  const table = gridLines([[kind === "fields" ? "Field" : "Label", "Rows", "Precision", "Recall"], ...rows]);
  const note = shown.length < wanted.length ? [`Those are the weakest ${shown.length} of ${wanted.length}.`] : [];
  return ["", ...table, ...note];
}
