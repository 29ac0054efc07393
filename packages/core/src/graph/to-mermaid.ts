import { type Graph, type GraphOptions, indexedEdges } from "./graph.js";
import { labelLines } from "./label-lines.js";
import { styleOf } from "./style.js";

const BRACKETS = { box: ["[", "]"], rounded: ["(", ")"], note: [">", "]"] };

/** Mermaid reads HTML, Markdown, maths, icons and directives in a label, so nearly all punctuation becomes a code. */
const escaped = (text: string) =>
  labelLines(text).map((line) => line.replace(/[^\p{L}\p{N} ,=?'\u0080-\u{10ffff}]/gu, (c) => `#${c.charCodeAt(0)};`));

const quoted = (lines: string[]) => `"${lines.join("<br>") || " "}"`;

/** The graph as a Mermaid flowchart, which GitHub draws in Markdown. Without a `theme` it follows the page's. */
export function toMermaid(graph: Graph, options: GraphOptions = {}): string {
  const { colors, direction } = styleOf(options);
  const nodes = graph.nodes.map(({ label, details = [], shape = "box", emphasis }, index) => {
    const [open, close] = BRACKETS[shape];
    const lines = [...escaped(label), ...details.flatMap(escaped).map((line) => `<small>${line}</small>`)];
    return `n${index}${open}${quoted(lines)}${close}${emphasis ? ":::emphasis" : ""}`;
  });
  const edges = indexedEdges(graph).map(
    ({ from, to, label }) => `n${from} -->${label ? `|${quoted(escaped(label))}|` : ""} n${to}`,
  );
  const classes = graph.nodes.some((node) => node.emphasis)
    ? [`classDef emphasis stroke:${colors.accent},stroke-width:2px`]
    : [];
  const theme = options.theme ? `---\nconfig:\n  theme: ${options.theme === "dark" ? "dark" : "neutral"}\n---\n` : "";
  return `${theme}${[`flowchart ${direction}`, ...nodes, ...edges, ...classes].join("\n  ")}\n`;
}
