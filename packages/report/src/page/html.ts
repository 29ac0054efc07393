/** Markup that may go into a page as it is. */
export class Html {
  constructor(readonly markup: string) {}
}

type Content = Html | string | number | false | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join("");
  if (content === false || content === undefined) return "";
  return String(content).replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Builds markup, escaping every value that isn't markup already. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((markup, part, index) => markup + markupOf(values[index - 1]) + part));
}

/** Only for markup that this package, or a writer that escapes, has made. */
export const trusted = (markup: string) => new Html(markup);

/** Data for the page's script. Without a `<` in it, nothing can end the element early. */
export function dataScript(id: string, data: unknown): Html {
  return html`<script type="application/json" id="${id}">${trusted(JSON.stringify(data).replaceAll("<", "\\u003c"))}</script>`;
}

/** A wide table scrolls inside its own frame, which a keyboard can reach. */
export function scrolling(label: string, content: Html): Html {
  return html`<div class="scroll" role="region" aria-label="${label}" tabindex="0">${content}</div>`;
}
