import type { SavedResult } from "@kit/trainer";
import { htmlDocument } from "./page/document.js";
import { type Html, html } from "./page/html.js";
import { SCRIPT } from "./page/script.js";
import { candidatesSection } from "./sections/candidates.js";
import { confusionSection } from "./sections/confusion.js";
import { costSection } from "./sections/cost.js";
import { graphSection } from "./sections/graph.js";
import { progressSection } from "./sections/progress.js";
import { promptSection } from "./sections/prompt.js";
import { refusedSection } from "./sections/refused-rows.js";
import { testRowsSection } from "./sections/test-rows.js";
import { verdictSection } from "./sections/verdict.js";

/** `home` stands before the title. */
export async function reportDocument(result: SavedResult, title: string, home: Html | string): Promise<string> {
  const sections = [
    ["prompt", "The prompt", promptSection(result)],
    ["search", "The search", html`${progressSection(result)}${candidatesSection(result)}`],
    ["rows", "Test rows", testRowsSection(result)],
    ["refused", "Refused rows", refusedSection(result)],
    ["confusion", "Confusion", confusionSection(result)],
    ["cost", "Cost", costSection(result)],
    ["graph", "The program", await graphSection(result)],
  ] as const;
  const shown = sections.filter(([, , content]) => content);

  return htmlDocument({
    title: `${title} · kit report`,
    script: SCRIPT,
    content: html`<header><p class="eyebrow">${home} · ${title}</p>${verdictSection(result)}</header>
<nav aria-label="Sections">${shown.map(([id, heading]) => html`<a href="#${id}">${heading}</a>`)}</nav>
${shown.map(([id, heading, content]) => html`<section id="${id}"><h2>${heading}</h2>${content}</section>\n`)}`,
  });
}
