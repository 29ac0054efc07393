import type { PartScore } from "@kit/trainer/internal";
import { type Html, html } from "../page/html.js";
import { breakable, rowLink } from "../page/row-link.js";
import { percent, whole } from "../page/wording.js";
import type { ComparedRows } from "./compared-rows.js";

const MEASURES = [
  ["precision", "Precision"],
  ["recall", "Recall"],
  ["f1", "F1"],
] as const;
/** A model may make up any number of labels or fields that no row wants. */
const MOST_UNWANTED = 10;

function figure(part: PartScore | undefined, measure: (typeof MEASURES)[number][0]): string {
  const isShareOfNothing = measure === "precision" ? !part?.given : measure === "recall" && !part?.rows;
  return !part || isShareOfNothing ? "–" : `${Math.round(100 * part[measure])}%`;
}

function line(name: string, before: PartScore | undefined, after: PartScore | undefined): Html {
  const rows = after?.rows ?? 0;
  const cells = MEASURES.map(([measure, heading]) => {
    const change = Math.round(100 * (after?.[measure] ?? 0)) - Math.round(100 * (before?.[measure] ?? 0));
    const trend = change === 0 ? "" : change > 0 ? "rose" : "fell";
    return html`<td class="number" data-label="${heading}">${figure(before, measure)} → <b class="${trend}">${figure(after, measure)}</b></td>`;
  });
  const title = rows > 0 ? rowLink({ label: name }, breakable(name || "(empty)")) : breakable(name || "(empty)");
  return html`<tr><th scope="row">${title}</th><td class="number" data-label="Rows">${whole(rows)}</td>${cells}</tr>`;
}

/** Only for labels and fields. */
export function breakdownSection(compared: ComparedRows | undefined): Html | undefined {
  if (!compared?.isSure) return undefined;
  const { before, after } = compared;
  const earlier = new Map(before.parts.map((part) => [part.name, part]));
  const later = new Map(after.parts.map((part) => [part.name, part]));
  const names = [...new Set([...later.keys(), ...earlier.keys()])];
  const shown = names.slice(0, after.parts.filter(({ rows }) => rows > 0).length + MOST_UNWANTED);
  const noun = after.kind === "fields" ? "field" : "label";
  const meaning =
    after.kind === "fields"
      ? "Precision is the share of a field's given values that were right, and recall the share of its wanted values that were found. A list's items may come in any order."
      : "Precision is the share of the rows given a label that should have it, and recall the share of a label's rows that were given it.";

  return html`<p>Rows that are exactly right: ${percent(before.exactlyRight)} before, and <b>${percent(after.exactlyRight)}</b> after.</p>
<p class="soft">${meaning} F1 combines the two. Each figure is shown before → after, and a dash means that there was nothing to count. With few rows, a change may be chance.</p>
<table class="parts"><thead><tr><th>${noun === "field" ? "Field" : "Label"}</th><th class="number">Rows</th>${MEASURES.map(([, heading]) => html`<th class="number">${heading}</th>`)}</tr></thead>
<tbody>${shown.map((name) => line(name, earlier.get(name), later.get(name)))}</tbody></table>
${shown.length < names.length && html`<p class="soft">The answers had ${whole(names.length - shown.length)} more that no row wants.</p>`}`;
}
