import { type Html, html } from "./html.js";

/** A link to the test rows, which sets their filters to these values and clears the others. */
export function rowLink(filters: { label?: string; before?: string; after?: string }, content: Html | number): Html {
  return html`<a href="#rows" data-filters="${JSON.stringify(filters)}">${content}</a>`;
}

/** A name such as `card_not_working` or `items[].sku`, which may break after its underscores and dots. */
export const breakable = (name: string) =>
  html`${name.split(/(?<=[_.])/).map((piece, index) => html`${index > 0 && html`<wbr>`}${piece}`)}`;
