import { toText } from "@kit/core/internal";
import type { CandidateRecord } from "@kit/trainer";
import { type Html, html } from "../page/html.js";
import { counted, percent } from "../page/wording.js";
import { type SearchSoFar, valuesOf, winnerOf } from "./lineage.js";
import { describeDemos, isDemos, textDiff } from "./prompt.js";

function outcomeOf({ parent, kept, reason, rows }: CandidateRecord): string {
  if (parent === undefined) return `Scored on ${counted(rows, "validation row")}.`;
  return `Made from #${parent}. ${kept ? `Kept: over ${counted(rows, "row")} it beat the best so far, or tied with it and had better rows or a shorter prompt` : `Dropped: ${reason}`}.`;
}

export function candidatesSection(result: SearchSoFar): Html {
  const winner = winnerOf(result);
  const items = result.candidates.map((candidate) => {
    const { id, parent, optimizer, score, kept, summary, changes, feedback = [] } = candidate;
    const before = valuesOf(result, parent);
    const shown = Object.entries(changes)
      .filter(([, value]) => value !== "")
      .map(
        ([path, value]) =>
          html`<div class="card"><h3>${path}</h3>${isDemos(value) ? html`<p>${describeDemos(value)}</p>` : textDiff(toText(before[path] ?? value), toText(value))}</div>`,
      );
    const tag = html`<span class="tag ${kept ? "kept" : "soft"}">${id === winner ? (result.stopReason ? "winner" : "best so far") : kept ? "kept" : "dropped"}</span>`;
    return html`<details class="candidate"><summary><b>${score === undefined ? "–" : percent(score)}</b> <span class="soft">#${id}</span> ${optimizer && `${optimizer}: `}${summary} ${tag}</summary>
<p>${outcomeOf(candidate)}</p>${shown}${feedback.length > 0 && html`<h3>The feedback behind it</h3><ul>${feedback.map((text) => html`<li>${text}</li>`)}</ul>`}</details>\n`;
  });
  return html`${items}`;
}
