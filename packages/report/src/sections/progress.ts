import type { StopReason } from "@kit/trainer";
import { type Html, html } from "../page/html.js";
import { counted, percent, scoreName, whole } from "../page/wording.js";
import type { SearchSoFar } from "./lineage.js";

const STOP_REASONS: Record<StopReason, string> = {
  budget: "the budget could pay for no more",
  stalled: "further steps no longer helped",
  perfect: "every validation row passed",
  target: "it reached the target score",
  steps: "it reached the limit on steps",
};

/** A round distance that cuts an axis into at most five parts. */
function tickOf(most: number): number {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(most / 5)));
  return power * ([1, 2, 5].find((factor) => most / (power * factor) <= 5) ?? 10);
}

/** Places are percentages, so the chart fits any screen and its text keeps its size. */
export function progressSection({ candidates, splits, stopReason, objective }: SearchSoFar): Html {
  const spent = Math.max(1, candidates.at(-1)?.callsSpent ?? 1);
  const tick = tickOf(spent);
  const ticks = Array.from({ length: Math.ceil(spent / tick) + 1 }, (_tick, index) => index * tick);
  const x = (calls: number) => `${((100 * calls) / (ticks.at(-1) ?? 1)).toFixed(2)}%`;
  const y = (score = 0) => `${(100 - 100 * score).toFixed(2)}%`;

  const kept = candidates.filter((candidate) => candidate.kept);
  const steps = kept.map(({ callsSpent, score }, index) => {
    const { callsSpent: until = spent, score: next = score } = kept[index + 1] ?? {};
    return html`<line class="best" x1="${x(callsSpent)}" x2="${x(until)}" y1="${y(score)}" y2="${y(score)}"/><line class="best" x1="${x(until)}" x2="${x(until)}" y1="${y(score)}" y2="${y(next)}"/>`;
  });
  const dots = candidates.flatMap(({ id, callsSpent, score, kept: won }) =>
    score === undefined
      ? []
      : html`<circle class="${won && "kept"}" cx="${x(callsSpent)}" cy="${y(score)}" r="4.5"><title>Candidate ${id}: ${percent(score)}</title></circle>`,
  );
  const summary = `The best validation score went from ${percent(kept[0]?.score ?? 0)} to ${percent(kept.at(-1)?.score ?? 0)} in ${counted(spent, "call")}.`;

  return html`<p>The search tried ${counted(candidates.length - 1, "candidate")} on ${counted(splits.val, "validation row")}${stopReason ? `, and stopped because ${STOP_REASONS[stopReason]}` : " so far"}.</p>
<figure><svg class="chart" role="img" aria-label="${summary}">${[
    [0, 0.25, 0.5, 0.75, 1].map(
      (score) =>
        html`<line x1="0" x2="100%" y1="${y(score)}" y2="${y(score)}"/><text x="-8" y="${y(score)}" dy="4" text-anchor="end">${score * 100}%</text>`,
    ),
    ticks.map((calls) => html`<text x="${x(calls)}" y="100%" dy="20" text-anchor="middle">${whole(calls)}</text>`),
    html`<text x="50%" y="100%" dy="40" text-anchor="middle">Model calls spent</text>`,
    steps,
    dots,
  ]}</svg>
<figcaption>Validation ${scoreName(objective)}. The line is the best so far; a hollow dot was dropped, perhaps after only some of the rows.</figcaption></figure>`;
}
