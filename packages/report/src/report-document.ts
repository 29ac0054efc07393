import type { SavedResult } from "@kit/trainer";
import { withFewImages } from "@kit/trainer/internal";
import { htmlDocument } from "./page/document.js";
import { type Html, html } from "./page/html.js";
import { SCRIPT } from "./page/script.js";
import { breakdownSection } from "./sections/breakdown.js";
import { candidatesSection } from "./sections/candidates.js";
import { choicesSection } from "./sections/choices.js";
import { compareRows } from "./sections/compared-rows.js";
import { confusionSection } from "./sections/confusion.js";
import { costSection } from "./sections/cost.js";
import { doubtsSection } from "./sections/doubts.js";
import { graphSection } from "./sections/graph.js";
import { progressSection } from "./sections/progress.js";
import { promptSection } from "./sections/prompt.js";
import { refusedSection } from "./sections/refused-rows.js";
import { testRowsSection } from "./sections/test-rows.js";
import { verdictSection } from "./sections/verdict.js";

/** `home` stands before the title. */
export async function reportDocument(given: SavedResult, title: string, home: Html | string): Promise<string> {
  const result = withFewImages(given);
  const compared = compareRows(result);
  // A classifier has no prompt, and came from no search.
  const wasSearched = result.candidates.length > 0;
  const sections = [
    ["choices", "The choices", choicesSection(result)],
    ["prompt", "The prompt", wasSearched && promptSection(result)],
    ["search", "The search", wasSearched && html`${progressSection(result)}${candidatesSection(result)}`],
    ["breakdown", compared?.after.kind === "fields" ? "Each field" : "Each label", breakdownSection(compared)],
    ["rows", "Test rows", testRowsSection(result, compared)],
    ["doubts", "Doubtful labels", doubtsSection(result)],
    ["refused", "Refused rows", refusedSection(result)],
    ["confusion", "Confusion", confusionSection(compared)],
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
