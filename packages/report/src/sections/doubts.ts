import { toText } from "@kit/core/internal";
import type { SavedResult } from "@kit/trainer";
import { type Html, html, scrolling } from "../page/html.js";
import { counted, fieldsText, percent, whole } from "../page/wording.js";

const MOST_SHOWN = 100;
const SPLITS = { train: "training", val: "validation" };

const labelText = (label: unknown) =>
  [label]
    .flat()
    .map((each) => toText(each ?? ""))
    .join("; ") || "(none)";

/** Only when some labels are in doubt. */
export function doubtsSection({ doubtfulLabels: doubts = [] }: SavedResult): Html | undefined {
  if (doubts.length === 0) return undefined;
  const hasFields = new Set(doubts.map(({ field }) => field)).size > 1;
  const lines = doubts
    .slice(0, MOST_SHOWN)
    .map(
      ({ input, field, given, suggested, confidence, split, hidden }) =>
        html`<tr><td><span>${fieldsText(input)}</span></td><td data-label="Given">${hasFields && `${field}: `}${labelText(given)}</td><td data-label="Likelier">${labelText(suggested)}</td><td data-label="Chance">${percent(confidence)}</td><td data-label="Split">${SPLITS[split]}${hidden && ", hidden"}</td></tr>`,
    );
  const hidden = new Set(doubts.flatMap(({ id, hidden }) => (hidden ? id : []))).size;
  const sentences = [
    `A classifier that was fitted without the row doubts ${counted(doubts.length, "label")} of the training and validation rows. A true exception to a rule can look the same, so none was changed.`,
    hidden > 0 &&
      `The evidence is strong for ${counted(hidden, "training row")}, which the optimisers and the demos never saw.`,
    doubts.length > MOST_SHOWN && `These are the surest ${whole(MOST_SHOWN)}.`,
  ];
  const table = html`<table class="rows"><thead><tr><th>Input</th><th>Given</th><th>Likelier</th><th>Chance</th><th>Split</th></tr></thead><tbody>${lines}</tbody></table>`;
  return html`<p>${sentences.filter(Boolean).join(" ")}</p>
<p><code>kit optimize</code> also writes them to <code>doubtful-labels.csv</code>. Fill in that file's column <code>correct</code>, and run again with <code>--corrections</code>.</p>${scrolling("Doubtful labels", table)}`;
}
