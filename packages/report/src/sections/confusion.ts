import { confusionTable, type SavedResult } from "@kit/trainer";
import { type Html, html, scrolling } from "../page/html.js";

/** With more labels than this, columns are numbered. */
const NAMED_COLUMNS = 5;

function tableOf({ testRows }: SavedResult, side: "before" | "after", caption: string): Html | undefined {
  const table = confusionTable(testRows.map((row) => ({ target: row.target, output: row[side].output })));
  if (!table) return undefined;
  const { labels, counts } = table;
  const numbered = labels.length > NAMED_COLUMNS;

  const lines = counts.flatMap((line, row) => {
    const total = line.reduce((sum, count) => sum + count, 0);
    const cells = line.map((count, column) =>
      count === 0
        ? html`<td class="soft">·</td>`
        : html`<td class="${row === column ? "right" : "wrong"}" style="--share: ${Math.round(35 + (65 * count) / total)}%">${count}</td>`,
    );
    return total === 0 && !numbered
      ? []
      : html`<tr><th scope="row">${numbered && `${row + 1}. `}${labels[row]}</th>${cells}</tr>`;
  });
  const heads = labels.map(
    (label, column) => html`<th scope="col" title="${label}">${numbered ? column + 1 : label}</th>`,
  );
  return scrolling(
    `Confusion: ${caption}`,
    html`<table class="confusion"><caption>${caption}</caption><thead><tr><th scope="col">Wanted</th>${heads}</tr></thead><tbody>${lines}</tbody></table>`,
  );
}

/** Only for labels. */
export function confusionSection(result: SavedResult): Html | undefined {
  const [before, after] = [tableOf(result, "before", "Before"), tableOf(result, "after", "After")];
  return (
    after &&
    html`<p>Each row is a wanted label, and each column the answer that was given.</p><div class="side-by-side">${before}${after}</div>`
  );
}
