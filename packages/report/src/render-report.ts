import { createHash } from "node:crypto";
import type { SavedResult } from "@kit/trainer";
import { html, trusted } from "./page/html.js";
import { SCRIPT } from "./page/script.js";
import { STYLES } from "./page/styles.js";
import { candidatesSection } from "./sections/candidates.js";
import { confusionSection } from "./sections/confusion.js";
import { costSection } from "./sections/cost.js";
import { graphSection } from "./sections/graph.js";
import { progressSection } from "./sections/progress.js";
import { promptSection } from "./sections/prompt.js";
import { testRowsSection } from "./sections/test-rows.js";
import { verdictSection } from "./sections/verdict.js";

/** A run as one HTML page. It makes no network request, and shows all data as text. It holds the test rows and some demos. */
export async function renderReport(
  result: SavedResult,
  { title = "Optimisation" }: { title?: string } = {},
): Promise<string> {
  const sections = [
    ["prompt", "The prompt", promptSection(result)],
    ["search", "The search", html`${progressSection(result)}${candidatesSection(result)}`],
    ["rows", "Test rows", testRowsSection(result)],
    ["confusion", "Confusion", confusionSection(result)],
    ["cost", "Cost", costSection(result)],
    ["graph", "The program", await graphSection(result)],
  ] as const;
  const shown = sections.filter(([, , content]) => content);
  // Even if escaping failed somewhere, the browser would run no other script and fetch nothing.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`;

  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>${title} · kit report</title>
<style>${trusted(STYLES)}</style>
</head>
<body>
<main>
<header><p class="eyebrow">kit report · ${title}</p>${verdictSection(result)}</header>
<nav aria-label="Sections">${shown.map(([id, heading]) => html`<a href="#${id}">${heading}</a>`)}</nav>
${shown.map(([id, heading, content]) => html`<section id="${id}"><h2>${heading}</h2>${content}</section>\n`)}
</main>
<script>${trusted(SCRIPT)}</script>
</body>
</html>
`.markup;
}
