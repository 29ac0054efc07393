import type { SavedResult } from "@kit/trainer";
import { describePower } from "@kit/trainer/internal";
import { type Html, html } from "../page/html.js";
import { counted, dollars, percent, points, scoreName, whole } from "../page/wording.js";
import { totalUsage } from "./cost.js";
import { winnerOf } from "./lineage.js";

function headline(result: SavedResult): string {
  const { before, after, gain, significant } = result.test;
  const score = scoreName(result.objective);
  if (winnerOf(result) === 0)
    return `No gain was shown: nothing beat the starting prompt, whose ${score} is ${percent(before)}.`;
  const change = `from ${percent(before)} to ${percent(after)}`;
  if (significant) return `The new prompt is better: its ${score} rose ${change}.`;
  return gain.high < 0
    ? `The new prompt is worse: its ${score} fell ${change}.`
    : `No gain was shown: the ${score} went ${change}, which may be chance.`;
}

export const figure = (name: string, value: string, note: string) =>
  html`<div><dt>${name}</dt><dd><b>${value}</b><span class="soft">${note}</span></dd></div>`;

export function verdictSection(result: SavedResult): Html {
  const { test, splits, tokensPerCall: tokens, usdPer1000, warnings } = result;
  const { calls, usd } = totalUsage(result);
  const changed = winnerOf(result) !== 0;
  const interval = `${points(test.gain.low)} to ${points(test.gain.high)}`;
  const sentences = [
    `Measured on ${counted(splits.test, "test row")} that the search never saw${changed ? `; with 95% confidence the true change is ${interval} points` : ""}.`,
    !test.significant && result.power && describePower(result.power),
    `The run took ${counted(calls, "model call")}${usd === null ? ", at an unknown price" : ` and cost ${dollars(usd)}`}.`,
    changed && tokens.before > 0 && `A call now uses ${whole(tokens.after)} tokens instead of ${whole(tokens.before)}.`,
  ];

  return html`<h1>${headline(result)}</h1>
<p class="lead">${sentences.filter(Boolean).join(" ")}</p>
<dl class="figures">${[
    figure(`Test ${scoreName(result.objective)}`, percent(test.after), `${percent(test.before)} before`),
    figure("Change in points", points(test.after - test.before), `95% interval: ${interval.replaceAll(" ", "\u00a0")}`),
    figure("Cost of the run", dollars(usd), counted(calls, "call")),
    usdPer1000 && figure("Cost of 1,000 rows", dollars(usdPer1000.after), `${dollars(usdPer1000.before)} before`),
    tokens.before > 0 && figure("Tokens per call", whole(tokens.after), `${whole(tokens.before)} before`),
  ]}</dl>
${warnings.map((warning) => html`<p class="warning">${warning}</p>`)}`;
}
