import { type Html, html, scrolling } from "../page/html.js";
import { breakable, rowLink } from "../page/row-link.js";
import { whole } from "../page/wording.js";
import { type ComparedRows, labelsIn, SIDES, type Side } from "./compared-rows.js";

/** When the labels have more characters than this together, columns are numbered, so that they fit a phone. */
const LONGEST_HEADINGS = 24;
/** With more labels than this, a list of the commonest mistakes comes first, and the tables are folded away. */
const MOST_AT_A_GLANCE = 8;
const MOST_LABELS = 100;
const LISTED_MISTAKES = 20;
const CAPTIONS = { before: "Before", after: "After" };

/** How many rows wanted one label and were given another, or the same one. */
type Cell = { wanted: string; given: string } & Record<Side, number>;

const keyOf = (wanted: string, given: string) => JSON.stringify([wanted, given]);

function countCells(compared: ComparedRows): Map<string, Cell> {
  const cells = new Map<string, Cell>();
  for (const side of SIDES) {
    for (const index of compared[side].rows.keys()) {
      const [wanted = ""] = labelsIn(compared[side], index, "wanted");
      const [given = ""] = labelsIn(compared[side], index, "given");
      const cell = cells.get(keyOf(wanted, given)) ?? { wanted, given, before: 0, after: 0 };
      cells.set(keyOf(wanted, given), cell);
      cell[side]++;
    }
  }
  return cells;
}

const countLink = (cell: Cell, side: Side) => rowLink({ label: cell.wanted, [side]: cell.given }, cell[side]);

function labelsOn(cells: ReadonlyMap<string, Cell>, side: Side): string[] {
  const used = [...cells.values()].filter((cell) => cell[side] > 0);
  return [...new Set([...used.map(({ wanted }) => wanted).sort(), ...used.map(({ given }) => given).sort()])];
}

function tableOf(cells: ReadonlyMap<string, Cell>, side: Side): Html | undefined {
  const labels = labelsOn(cells, side);
  if (labels.length > MOST_LABELS) return undefined;
  const numbered = labels.join("").length > LONGEST_HEADINGS;

  const lines = labels.flatMap((wanted, row) => {
    const line = labels.map((given) => cells.get(keyOf(wanted, given)));
    const total = line.reduce((sum, cell) => sum + (cell?.[side] ?? 0), 0);
    const counts = line.map((cell, column) =>
      cell?.[side]
        ? html`<td class="${row === column ? "right" : "wrong"}" style="--share: ${Math.round(35 + (65 * cell[side]) / total)}%">${countLink(cell, side)}</td>`
        : html`<td class="soft">·</td>`,
    );
    return total === 0 && !numbered
      ? []
      : html`<tr><th scope="row">${numbered && `${row + 1}. `}${breakable(wanted)}</th>${counts}</tr>`;
  });
  const heads = labels.map(
    (label, column) => html`<th scope="col" title="${label}">${numbered ? column + 1 : label}</th>`,
  );
  return scrolling(
    `Confusion: ${CAPTIONS[side]}`,
    html`<table class="confusion"><caption>${CAPTIONS[side]}</caption><thead><tr><th scope="col">Wanted</th>${heads}</tr></thead><tbody>${lines}</tbody></table>`,
  );
}

function mistakesList(cells: ReadonlyMap<string, Cell>): Html {
  const mistakes = [...cells.values()].filter(({ wanted, given }) => wanted !== given);
  if (mistakes.length === 0) return html`<p>Neither program took one label for another.</p>`;
  const listed = mistakes.sort((a, b) => b.after - a.after || b.before - a.before).slice(0, LISTED_MISTAKES);
  const lines = listed.map(
    (cell) =>
      html`<tr><td>${breakable(cell.wanted)}</td><td>${breakable(cell.given)}</td>${SIDES.map((side) => html`<td class="number">${cell[side] > 0 ? countLink(cell, side) : 0}</td>`)}</tr>`,
  );
  return html`<p>The commonest mistakes: ${whole(listed.length)} of ${whole(mistakes.length)}. Choose a count to see its rows.</p>
<table class="mistakes"><thead><tr><th>Wanted</th><th>Given</th><th class="number">Before</th><th class="number">After</th></tr></thead><tbody>${lines}</tbody></table>`;
}

/** Only for one label. */
export function confusionSection(compared: ComparedRows | undefined): Html | undefined {
  if (compared?.after.kind !== "label") return undefined;
  const cells = countCells(compared);
  const tables = SIDES.flatMap((side) => tableOf(cells, side) ?? []);
  const both = html`<p>Each row is a wanted label, and each column the answer that was given. Choose a count to see its rows.</p><div class="side-by-side">${tables}</div>`;
  if (SIDES.every((side) => labelsOn(cells, side).length <= MOST_AT_A_GLANCE)) return both;
  return html`${mistakesList(cells)}${tables.length > 0 && html`<details><summary>See the whole tables</summary>${both}</details>`}`;
}
