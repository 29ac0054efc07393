import { isRecord, toText } from "@kit/core/internal";
import { diffWordsWithSpace } from "diff/lib/diff/word.js";
import { type Html, html, scrolling } from "../page/html.js";
import { counted, fieldsText, points, whole } from "../page/wording.js";
import { type SearchSoFar, valuesOf, winnerOf } from "./lineage.js";

interface DemosValue {
  examples: { input: unknown; output: unknown }[];
  count?: number;
  nearest?: number;
}

const SHOWN_DEMOS = 12;
/** Past this share of changed text, a word-by-word diff is confetti. */
const MOST_CHANGED = 0.6;

export const isDemos = (value: unknown): value is DemosValue => isRecord(value) && Array.isArray(value.examples);

export function textDiff(before: string, after: string): Html {
  const parts = diffWordsWithSpace(before, after, { maxEditLength: 2000 });
  const kept =
    parts?.reduce(
      (length, { added, removed, value }) => (added || removed ? length : length + value.trim().length),
      0,
    ) ?? 0;
  if (!parts || (before !== after && kept < (1 - MOST_CHANGED) * Math.min(before.length, after.length))) {
    return html`<pre><del>${before}</del>\n<ins>${after}</ins></pre>`;
  }
  return html`<pre>${parts.map(({ added, removed, value }) => (added ? html`<ins>${value}</ins>` : removed ? html`<del>${value}</del>` : value))}</pre>`;
}

export function describeDemos({ examples, count = examples.length, nearest }: DemosValue): string {
  if (count === 0) return "No solved examples are shown.";
  if (nearest === undefined) return `Every call is shown the same ${counted(count, "solved example")}.`;
  return `Each call is shown the ${nearest === 1 ? "solved example" : counted(nearest, "solved example")} nearest to its input, out of ${whole(count)}.`;
}

function demosCard(path: string, demos: DemosValue): Html {
  const shown = demos.examples.slice(0, SHOWN_DEMOS);
  const lines = shown.map(
    ({ input, output }) =>
      html`<tr><td><span>${fieldsText(input)}</span></td><td><span>${fieldsText(output)}</span></td></tr>`,
  );
  const table = scrolling(
    path,
    html`<table><thead><tr><th>Input</th><th>Answer</th></tr></thead><tbody>${lines}</tbody></table>`,
  );
  return html`<div class="card"><h3>${path}</h3><p>${describeDemos(demos)}${shown.length > 0 && " The score was measured with them, so the instructions alone may score less."}</p>${
    shown.length > 0 && html`<details><summary>See ${shown.length} of them</summary>${table}</details>`
  }</div>`;
}

function textCard(path: string, before: string, after: string): Html {
  return html`<div class="card"><div class="bar"><h3>${path}${before === after && html` <span class="soft">unchanged</span>`}</h3>
<button type="button" data-copy="${after}" aria-live="polite">Copy</button></div>${textDiff(before, after)}</div>`;
}

function creditSentence({
  fromDemos,
  fromInstructions,
  byOptimizer = {},
}: NonNullable<SearchSoFar["validation"]>): string {
  const shares = Object.entries(byOptimizer);
  const named = shares.some(([name]) => name !== "demos" && name !== "instructions");
  const detail = named ? ` By optimiser: ${shares.map(([name, gain]) => `${name} ${points(gain)}`).join(", ")}.` : "";
  return `On the validation rows, solved examples brought ${points(fromDemos)} points and new instructions ${points(fromInstructions)}.${detail}`;
}

export function promptSection(result: SearchSoFar): Html {
  const [before, after] = [valuesOf(result, 0), valuesOf(result, winnerOf(result))];
  const { validation } = result;
  const cards = Object.entries(after).map(([path, value]) =>
    isDemos(value) ? demosCard(path, value) : textCard(path, toText(before[path]), toText(value)),
  );
  const credit = validation && creditSentence(validation);
  return html`${winnerOf(result) !== 0 && credit && html`<p>${credit}</p>`}${cards}`;
}
