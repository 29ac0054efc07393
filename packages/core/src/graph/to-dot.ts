import { type Graph, type GraphOptions, indexedEdges } from "./graph.js";
import { labelLines } from "./label-lines.js";
import { styleOf } from "./style.js";

const SHAPES = { box: "shape=box", rounded: 'shape=box, style="filled,rounded"', note: "shape=note" };

/** Graphviz expands `\N` and its like even inside an HTML label, so backslashes are doubled. */
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\\": "\\\\" };

const escaped = (text: string) => labelLines(text).map((line) => line.replace(/[&<>"\\]/g, (c) => ESCAPES[c] ?? c));

function htmlLabel(lines: string[]): string {
  if (lines.length === 0) return '""';
  const rows = lines.map((line) => `<tr><td>${line}</td></tr>`).join("");
  return `<<table border="0" cellspacing="0" cellpadding="1">${rows}</table>>`;
}

/** The graph in Graphviz's DOT language. */
export function toDot(graph: Graph, options: GraphOptions = {}): string {
  const { colors, direction } = styleOf(options);
  const nodes = graph.nodes.map(({ label, details = [], shape = "box", emphasis }, index) => {
    const text = htmlLabel([
      ...escaped(label).map((line) => `<b>${line}</b>`),
      ...details.flatMap(escaped).map((line) => `<font point-size="10" color="${colors.detail}">${line}</font>`),
    ]);
    const accent = emphasis ? `, color="${colors.accent}", fillcolor="${colors.accentFill}", penwidth=1.5` : "";
    return `n${index} [id="node-${index}", ${SHAPES[shape]}${accent}, label=${text}];`;
  });
  const edges = indexedEdges(graph).map(
    ({ from, to, label }, index) =>
      `n${from} -> n${to} [id="edge-${index}"${label ? `, label=${htmlLabel(escaped(label))}` : ""}];`,
  );
  const ink = `fontname="Helvetica", color="${colors.line}"`;
  const statements = [
    `graph [rankdir=${direction}, bgcolor="${colors.page}", pad=0.2];`,
    `node [${ink}, fontsize=12, fontcolor="${colors.text}", style=filled, fillcolor="${colors.fill}", margin="0.15,0.07"];`,
    `edge [${ink}, fontsize=10, fontcolor="${colors.detail}", arrowsize=0.7];`,
    ...nodes,
    ...edges,
  ];
  return `digraph {\n  ${statements.join("\n  ")}\n}\n`;
}
