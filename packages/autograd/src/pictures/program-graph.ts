import { type Graph, topologicalOrder } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import type { Gradients } from "../engine/backward.js";
import { type Outputs, toSeeds } from "../engine/seeds.js";
import type { Gradient } from "../engine/step.js";
import { Generation } from "../generator/generation.js";
import { textAndImages } from "../images/images.js";
import type { Trainable } from "../programs/program.js";
import { Parameter } from "../variables/parameter.js";
import type { Variable } from "../variables/variable.js";

export interface GraphOptions {
  /** `whole` (the default) has every variable, `outputs` leaves the parameters out, and `components` has each step once. */
  view?: "whole" | "outputs" | "components";
  gradients?: Gradients;
  /** Gives parameters and steps the names that they have in it. */
  program?: Trainable;
}

/** Plain JSON, which `toMermaid`, `toSvg` and `toDot` draw. A picture shows excerpts; here each node has its whole texts. */
export interface ProgramGraph extends Graph {
  nodes: (Graph["nodes"][number] & { role: string; values: string[]; gradients: Gradient[] })[];
}

function labelOf(variable: Variable, paths: ReadonlyMap<Variable, string>): string {
  if (variable instanceof Parameter) return paths.get(variable) ?? variable.role;
  // A generator's demos are its own, so their path names it even when it shares its instructions.
  const demos = variable instanceof Generation ? variable.parameters.find(({ kind }) => kind === "demos") : undefined;
  const owner = demos && paths.get(demos)?.split(".").slice(0, -1).join(".");
  return owner || (variable.step?.name ?? variable.role);
}

function shown(variable: Variable): string {
  if (!(variable instanceof Parameter && variable.kind === "demos")) return textAndImages(variable.value).text;
  const { examples = [], nearest } = variable.value as { examples?: unknown[]; nearest?: number };
  return nearest ? `the ${nearest} nearest of ${examples.length}` : `${examples.length} fixed`;
}

function withoutImages(gradient: Gradient): Gradient {
  const { context } = gradient;
  return context?.images ? { ...gradient, context: { input: context.input, output: context.output } } : gradient;
}

/** How outputs came about, with the feedback that reached each variable. */
export function programGraph(
  outputs: Outputs,
  { view = "whole", gradients, program }: GraphOptions = {},
): ProgramGraph {
  const paths = new Map(Object.entries(program?.parameters ?? {}).map(([path, parameter]) => [parameter, path]));
  const inputsOf = ({ step }: Variable) =>
    (step?.inputs ?? []).filter((input) => view === "whole" || !(input instanceof Parameter));
  const variables = topologicalOrder(
    toSeeds(outputs).map(({ output }) => output),
    inputsOf,
  );

  const nodes = new Map<unknown, ProgramGraph["nodes"][number]>();
  const ids = new Map<Variable, string>();
  for (const variable of variables) {
    const label = labelOf(variable, paths);
    const key = view === "components" ? label : variable;
    const shape = variable instanceof Parameter ? "note" : variable instanceof Generation ? "box" : "rounded";
    const node = nodes.get(key) ?? {
      id: `v${nodes.size}`,
      label,
      shape,
      role: variable.role,
      values: [],
      gradients: [],
    };
    node.values.push(shown(variable));
    node.gradients.push(...(gradients?.of(variable) ?? []).map(withoutImages));
    nodes.set(key, node);
    ids.set(variable, node.id);
  }

  for (const node of nodes.values()) {
    const feedback = [...new Set(node.gradients.flatMap(({ text }) => (text ? `feedback: ${excerpt(text, 36)}` : [])))];
    const value = node.values.length > 1 ? `${node.values.length} calls` : excerpt(node.values[0], 46);
    Object.assign(node, { details: [value, ...feedback.slice(0, 3)], emphasis: feedback.length > 0 });
  }
  const edges = variables.flatMap((to) =>
    inputsOf(to).map((from) => ({ from: ids.get(from) as string, to: ids.get(to) as string })),
  );
  return {
    nodes: [...nodes.values()],
    edges: [...new Map(edges.map((edge) => [`${edge.from} ${edge.to}`, edge])).values()],
  };
}
