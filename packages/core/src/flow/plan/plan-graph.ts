import type { Graph, GraphEdge, GraphNode } from "../../graph/graph.js";
import { isRecord } from "../../values/is-record.js";
import { excerpt } from "../../values/to-text.js";
import { layOut, type Place } from "./lay-out.js";
import type { Plan } from "./plan.js";

const SECRET = /(key|token|secret|password|authorization|credentials?)$/i;

/** Pictures get shared, so an object, which may hold a key anywhere, shows no more than its id or name. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return `${value.length} ${value.length === 1 ? "item" : "items"}`;
  if (typeof value === "function") return value.name || "…";
  if (!isRecord(value)) return excerpt(value, 40);
  return excerpt([value.id, value.name].find((text) => typeof text === "string") ?? "…", 40);
}

function detailsOf(settings: object | undefined): string[] {
  return Object.entries(settings ?? {})
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${SECRET.test(key) ? "…" : describe(value)}`);
}

/** The steps as they will run, ending in the consumer or else in a node for the output. */
export function planGraph(plan: Plan, consumer?: { name: string; settings?: () => object }): Graph {
  const { lanes, exits } = layOut(plan);
  const places = [...new Set(lanes.map((lane) => lane.place))];
  const ids = new Map(places.map((place, index) => [place, `step-${index}`]));
  const idOf = (place: Place | undefined) => (place && ids.get(place)) ?? "input";

  const steps = places.map((place): GraphNode => {
    const { kind, name, settings, options } = place.step;
    const details = [...detailsOf(settings?.()), ...detailsOf(options)];
    return { id: idOf(place), label: name, details, shape: kind === "producer" ? "rounded" : "box" };
  });
  const links: GraphEdge[] = [
    ...lanes
      .filter(({ place }) => place.step.kind !== "producer")
      .map(({ source, place }) => ({ from: idOf(source.place), to: idOf(place) })),
    ...exits.map(({ place }) => ({ from: idOf(place), to: "output" })),
  ];
  const edges = [...new Map(links.map((edge) => [`${edge.from} ${edge.to}`, edge])).values()];

  const input: GraphNode = { id: "input", label: "input", shape: "rounded" };
  const output: GraphNode = {
    id: "output",
    label: consumer?.name ?? "output",
    details: detailsOf(consumer?.settings?.()),
    shape: "rounded",
    emphasis: true,
  };
  return { nodes: [...(edges.some(({ from }) => from === "input") ? [input] : []), ...steps, output], edges };
}
