import { imagePlaceholder, replaceImageData } from "@kit/core/internal";
import type { SavedResult, TestRow } from "@kit/trainer";
import type { ComparedValue } from "@kit/trainer/internal";
import { dataScript, type Html, html } from "../page/html.js";
import { fieldsText, percent, whole } from "../page/wording.js";
import { type ComparedRows, labelsIn, SIDES, type Side } from "./compared-rows.js";

const CHANGES = ["fixed", "broken", "still wrong", "still right"] as const;

/** A line of a cell. A `wrong` value should not be there, and a `missing` one should. */
interface Line {
  text: string;
  mark?: "wrong" | "missing" | "note";
}

function changeOf({ before, after }: TestRow): (typeof CHANGES)[number] {
  if (after.score !== before.score) return after.score > before.score ? "fixed" : "broken";
  return after.score === 1 ? "still right" : "still wrong";
}

const named = ({ path }: ComparedValue, text: string) => (path ? `${path}: ${text}` : text);

function valueLines(values: readonly ComparedValue[]): Line[] {
  if (values.length === 0) return [{ text: "(empty)", mark: "note" }];
  return values.map((value) =>
    value.given === undefined
      ? { text: `missing ${value.path || value.wanted}`, mark: "missing" }
      : { text: named(value, value.given), mark: value.isRight ? undefined : "wrong" },
  );
}

function wantedLines({ target }: TestRow, index: number, compared?: ComparedRows): Line[] {
  if (!compared || compared.after.kind === "label") return [{ text: fieldsText(target) }];
  const values = compared.after.rows[index]?.values ?? [];
  const lines = values.flatMap((value) => (value.wanted === undefined ? [] : { text: named(value, value.wanted) }));
  return lines.length > 0 ? lines : valueLines([]);
}

function answerLines(row: TestRow, index: number, side: Side, compared?: ComparedRows): Line[] {
  const { output, error, score } = row[side];
  if (error !== undefined) return [{ text: `Failed: ${error}` }];
  const judged = compared?.[side].rows[index];
  const lines: Line[] =
    judged && compared.after.kind !== "label"
      ? valueLines(judged.values)
      : [{ text: fieldsText(output), mark: judged && !judged.isRight && score < 1 ? "wrong" : undefined }];
  return score > 0 && score < 1 ? [...lines, { text: `(${percent(score)})`, mark: "note" }] : lines;
}

/** What the filters of these names look for in a row. With fields, `before` and `after` list those that were wrong. */
function keysOf(index: number, compared: ComparedRows): Record<"label" | Side, string[]> {
  function keys(side: Side): string[] {
    if (compared.after.kind !== "fields") return labelsIn(compared[side], index, "given");
    return (compared[side].rows[index]?.values ?? []).flatMap(({ name, isRight }) => (isRight ? [] : name));
  }
  return { label: labelsIn(compared.after, index, "wanted"), before: keys("before"), after: keys("after") };
}

function rowData(row: TestRow, index: number, compared?: ComparedRows) {
  const pictures: string[] = [];
  const input = replaceImageData(fieldsText(row.input), (url) => {
    pictures.push(url);
    return imagePlaceholder(url);
  });
  const answers = SIDES.map((side) => answerLines(row, index, side, compared));
  return {
    change: changeOf(row),
    cells: [[{ text: input }], wantedLines(row, index, compared), ...answers],
    pictures,
    keys: compared && keysOf(index, compared),
  };
}

function keyFilters(rows: readonly ReturnType<typeof rowData>[], { after: { kind } }: ComparedRows): Html[] {
  const titles =
    kind === "fields"
      ? { label: "Field", before: "Wrong before", after: "Wrong after" }
      : { label: "Label", before: "Given before", after: "Given after" };
  return (["label", ...SIDES] as const).map((name) => {
    const counts = new Map<string, number>();
    for (const key of rows.flatMap(({ keys }) => [...new Set(keys?.[name])]))
      counts.set(key, (counts.get(key) ?? 0) + 1);
    // A label may be empty, so its value has a prefix that tells it from "any".
    const options = [...counts.keys()]
      .sort()
      .map((key) => html`<option value="=${key}">${key} (${whole(counts.get(key) ?? 0)})</option>`);
    return html`<label>${titles[name]} <select name="${name}"><option value="">any</option>${options}</select></label>`;
  });
}

/** The rows go in as data, and the script shows a page of them at a time, so that ten thousand are as quick as ten. */
export function testRowsSection({ testRows }: SavedResult, compared?: ComparedRows): Html {
  const rows = testRows.map((row, index) => rowData(row, index, compared));
  const countOf = (change: string) => whole(rows.filter((row) => row.change === change).length);
  const fractional = testRows.some(({ before, after }) => before.score % 1 > 0 || after.score % 1 > 0);

  return html`<p>The new prompt fixed ${countOf("fixed")} and broke ${countOf("broken")} of ${whole(rows.length)}.${fractional && " A row counts as fixed when its score rose, and as broken when it fell."}${compared && " Whatever differs from the wanted answer is marked."}</p>
<form id="row-filters" class="bar" autocomplete="off">
<label>Show <select name="change"><option value="">all (${whole(rows.length)})</option>${CHANGES.map((change) => html`<option value="${change}">${change} (${countOf(change)})</option>`)}</select></label>
${compared && keyFilters(rows, compared)}
<label>Search <input name="words" type="search" autocomplete="off"></label>
<button type="button" id="row-clear">Clear</button>
</form>
<table class="rows test-rows"><thead><tr><th>Input</th><th>Wanted</th><th>Before</th><th>After</th><th>Change</th></tr></thead><tbody id="row-body"></tbody></table>
<template id="row-template"><tr><td></td>${["Wanted", "Before", "After"].map((label) => html`<td data-label="${label}"></td>`)}<td><span class="tag"></span></td></tr></template>
<div class="bar pager"><span id="row-count" class="soft" aria-live="polite"></span><button type="button" id="row-previous">Previous</button><button type="button" id="row-next">Next</button></div>
${dataScript("row-data", rows)}`;
}
