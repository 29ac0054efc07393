import type { SavedResult, TestRow } from "@kit/trainer";
import { dataScript, type Html, html } from "../page/html.js";
import { fieldsText, percent, whole } from "../page/wording.js";

const CHANGES = ["fixed", "broken", "still wrong", "still right"] as const;

function changeOf({ before, after }: TestRow): (typeof CHANGES)[number] {
  if (after.score !== before.score) return after.score > before.score ? "fixed" : "broken";
  return after.score === 1 ? "still right" : "still wrong";
}

function answerText({ output, error, score }: TestRow["before"]): string {
  return `${error === undefined ? fieldsText(output) : `Failed: ${error}`}${score > 0 && score < 1 ? ` (${percent(score)})` : ""}`;
}

/** The rows go in as data, and the script shows a page of them at a time, so that ten thousand are as quick as ten. */
export function testRowsSection({ testRows }: SavedResult): Html {
  const rows = testRows.map((row) => ({
    change: changeOf(row),
    cells: [fieldsText(row.input), fieldsText(row.target), answerText(row.before), answerText(row.after)],
  }));
  const countOf = (change: string) => whole(rows.filter((row) => row.change === change).length);
  const fractional = testRows.some(({ before, after }) => before.score % 1 > 0 || after.score % 1 > 0);

  return html`<p>The new prompt fixed ${countOf("fixed")} and broke ${countOf("broken")} of ${whole(rows.length)}.${fractional && " A row counts as fixed when its score rose, and as broken when it fell."}</p>
<form id="row-filters" class="bar">
<label>Show <select name="change"><option value="">all (${whole(rows.length)})</option>${CHANGES.map((change) => html`<option value="${change}">${change} (${countOf(change)})</option>`)}</select></label>
<label>Search <input name="words" type="search" autocomplete="off"></label>
</form>
<table class="rows"><thead><tr><th>Input</th><th>Wanted</th><th>Before</th><th>After</th><th>Change</th></tr></thead><tbody id="row-body"></tbody></table>
<template id="row-template"><tr><td><span></span></td>${["Wanted", "Before", "After"].map((label) => html`<td data-label="${label}"><span></span></td>`)}<td><span class="tag"></span></td></tr></template>
<div class="bar pager"><span id="row-count" class="soft" aria-live="polite"></span><button type="button" id="row-previous">Previous</button><button type="button" id="row-next">Next</button></div>
${dataScript("row-data", rows)}`;
}
