import { InputError } from "../errors/kit-error.js";

/** A directed graph to draw. It may have cycles. Every string in it is plain text, and the writers escape it. */
export interface Graph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

/** A box in a picture. The writers name it by its place in `nodes`, so `id` may be any text. */
export interface GraphNode {
  id: string;
  label: string;
  /** Lines in smaller type below the label, such as settings. */
  details?: string[];
  /** `box` by default. */
  shape?: "box" | "rounded" | "note";
  /** Draws the node in the accent colour. */
  emphasis?: boolean;
}

/** An arrow between the nodes with these ids. */
export interface GraphEdge {
  from: string;
  to: string;
  label?: string;
}

/** How a graph is drawn. */
export interface GraphOptions {
  /** `light` by default. */
  theme?: "light" | "dark";
  /** Where the arrows point: `right` by default. */
  direction?: "right" | "down";
}

/** The edges, with each end as its node's index. */
export function indexedEdges({ nodes, edges }: Graph): { from: number; to: number; label?: string }[] {
  const indexes = new Map<string, number>();
  for (const [index, { id }] of nodes.entries()) {
    if (indexes.has(id)) throw new InputError("invalid_graph", `Two nodes have the id "${id}". Give each its own.`);
    indexes.set(id, index);
  }
  const indexOf = (id: string) => {
    const index = indexes.get(id);
    if (index !== undefined) return index;
    throw new InputError("invalid_graph", `An edge ends at "${id}", but no node has that id. Add the node.`);
  };
  return edges.map(({ from, to, label }) => ({ from: indexOf(from), to: indexOf(to), label }));
}
