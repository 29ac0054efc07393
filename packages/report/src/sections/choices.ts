import type { SavedResult } from "@kit/trainer";
import { type Html, html, scrolling } from "../page/html.js";
import { counted, dollars, percent, scoreName } from "../page/wording.js";
import { type Choice, choicesChart } from "./choices-chart.js";

function line(choice: Choice, place: number, isRecommended: boolean): Html {
  const { name, folder, validation, test, interval, usdPer1000, classifierShare, dropped } = choice;
  const notes = [
    classifierShare !== undefined && `The classifier answers ${percent(classifierShare)} of the rows.`,
    dropped && `Its search ended early: ${dropped}.`,
    `${folder}/program.json`,
  ];
  const cells = {
    Validation: percent(validation),
    Test: percent(test),
    "95% interval": `${percent(interval.low)} to ${percent(interval.high)}`.replaceAll(" ", "\u00a0"),
    "1,000 rows": dollars(usdPer1000),
  };
  return html`<tr><th scope="row">${place}. ${name} ${isRecommended && html`<span class="tag kept">recommended</span>`}${notes.map((note) => note && html`<span class="soft">${note}</span>`)}</th>${Object.entries(cells).map(([label, text]) => html`<td class="number" data-label="${label}">${text}</td>`)}</tr>`;
}

/** Only when there was something to choose between. */
export function choicesSection(result: SavedResult): Html | undefined {
  const { choices = [], recommended, declinedCascades = [], splits, objective } = result;
  if (choices.length < 2) return undefined;
  const heads = ["Validation", "Test", "95% interval", "1,000 rows"].map(
    (name) => html`<th class="number">${name}</th>`,
  );
  const lines = choices.map((choice, index) => line(choice, index + 1, choice.name === recommended));
  const table = html`<table class="rows choice-list"><thead><tr><th>Choice</th>${heads}</tr></thead><tbody>${lines}</tbody></table>`;
  const hasUnknown = choices.some(({ usdPer1000 }) => usdPer1000 === null);
  return html`<p>kit recommends the cheapest choice that comes close to the best on ${counted(splits.val, "validation row")}, and picked it before any choice was tested.${hasUnknown && " A choice whose price is unknown never counts as the cheapest, but a cascade that saves calls counts as cheaper than its own model."}</p>
<figure>${choicesChart(choices, recommended)}
<figcaption>Each choice's test ${scoreName(objective)} with its 95% interval, numbered as in the list below. The filled mark is the recommended one. Dollars are on a logarithmic scale, and marks that would overlap are moved sideways.</figcaption></figure>
${scrolling("The choices", table)}${declinedCascades.map(({ model, reason }) => html`<p>There is no cascade to ${model}: ${reason}.</p>`)}`;
}
