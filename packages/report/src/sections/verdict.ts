import type { SavedResult } from "@kit/trainer";
import { describeBaselines, describePower } from "@kit/trainer/internal";
import { type Html, html } from "../page/html.js";
import { counted, dollars, percent, points, scoreName, whole } from "../page/wording.js";
import { totalUsage } from "./cost.js";
import { winnerOf } from "./lineage.js";

function headline(result: SavedResult): string {
  const { before, after, gain, significant } = result.test;
  const score = scoreName(result.objective);
  if (result.choices?.every(({ kind }) => kind === "classifier"))
    return `The classifier's ${score} is ${percent(after)}, with no language model.`;
  if (result.choices) return `Recommended: ${result.recommended}, whose ${score} is ${percent(after)}.`;
  if (winnerOf(result) === 0)
    return `No gain was shown: nothing beat the starting prompt, whose ${score} is ${percent(before)}.`;
  const change = `from ${percent(before)} to ${percent(after)}`;
  if (significant) return `The new prompt is better: its ${score} rose ${change}.`;
  return gain.high < 0
    ? `The new prompt is worse: its ${score} fell ${change}.`
    : `No gain was shown: the ${score} went ${change}, which may be chance.`;
}

/** What "before" means in a choice, where it is not simply the prompt that the run began with. */
function startOf({ choices = [], recommended }: SavedResult): string | undefined {
  const models = choices.filter(({ kind }) => kind === "model");
  const own = models.find(({ name }) => recommended === name || recommended === `cascade to ${name}`) ?? models[0];
  if (choices.length === 0) return undefined;
  return `“Before” is ${own ? `the starting prompt on ${own.name}` : "always giving the commonest answer"}.`;
}

export const figure = (name: string, value: string, note: string) =>
  html`<div><dt>${name}</dt><dd><b>${value}</b><span class="soft">${note}</span></dd></div>`;

export function verdictSection(result: SavedResult): Html {
  const { test, splits, tokensPerCall: tokens, usdPer1000, warnings } = result;
  const { calls, usd } = totalUsage(result);
  const chosen = result.choices?.find(({ name }) => name === result.recommended);
  const changed = winnerOf(result) !== 0 || (chosen !== undefined && chosen.kind !== "model");
  const interval = `${points(test.gain.low)} to ${points(test.gain.high)}`;
  const hasTokens = tokens.before > 0 && chosen?.kind !== "classifier";
  const baselines = describeBaselines(result).join(" ");
  const sentences = [
    `Measured on ${counted(splits.test, "test row")} that ${chosen ? "influenced nothing" : "the search never saw"}${changed ? `; with 95% confidence the true change is ${interval} points` : ""}.`,
    startOf(result),
    !test.significant && result.power && describePower(result.power),
    `The run took ${counted(calls, "model call")}${usd === null ? ", at an unknown price" : ` and cost ${dollars(usd)}`}.`,
    changed && hasTokens && `A call now uses ${whole(tokens.after)} tokens instead of ${whole(tokens.before)}.`,
  ];

  return html`<h1>${headline(result)}</h1>
<p class="lead">${sentences.filter(Boolean).join(" ")}</p>
${baselines && html`<p class="lead" id="baselines">${baselines}</p>`}
<dl class="figures">${[
    figure(`Test ${scoreName(result.objective)}`, percent(test.after), `${percent(test.before)} before`),
    figure("Change in points", points(test.after - test.before), `95% interval: ${interval.replaceAll(" ", "\u00a0")}`),
    figure("Cost of the run", dollars(usd), counted(calls, "call")),
    usdPer1000 && figure("Cost of 1,000 rows", dollars(usdPer1000.after), `${dollars(usdPer1000.before)} before`),
    hasTokens && figure("Tokens per call", whole(tokens.after), `${whole(tokens.before)} before`),
  ]}</dl>
${warnings.map((warning) => html`<p class="warning">${warning}</p>`)}`;
}
