import type { Graph, GraphOptions } from "./graph.js";
import { toDot } from "./to-dot.js";

/**
 * The graph as one `<svg>` element, fit for a file or for an HTML page. The node at index 3 is the group with the id
 * `node-3`, and likewise `edge-3`. The renderer, Graphviz as WebAssembly, is loaded on the first call.
 */
export async function toSvg(graph: Graph, options: GraphOptions = {}): Promise<string> {
  const dot = toDot(graph, options);
  const { instance } = await import("@viz-js/viz");
  const svg = (await instance()).renderString(dot, { format: "svg" });
  // Browsers would show the titles, which hold only internal names, as tooltips.
  const bare = svg.slice(svg.indexOf("<svg")).replace(/<title>.*?<\/title>\n|<!--.*?-->\n/g, "");
  // Graphviz writes every hyphen as an entity, which would hide `node-3` from a search of the text.
  return bare.replaceAll("&#45;", "-");
}
