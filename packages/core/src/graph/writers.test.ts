import fc from "fast-check";
import { expect, test } from "vitest";
import { labelLines } from "./label-lines.js";
import { toDot } from "./to-dot.js";
import { toMermaid } from "./to-mermaid.js";
import { toSvg } from "./to-svg.js";

const loop = {
  nodes: [
    { id: "a b", label: "ask", details: ["n=5"], shape: "rounded", emphasis: true },
    { id: '"', label: "judge", shape: "note" },
  ],
  edges: [
    { from: "a b", to: '"', label: "reply" },
    { from: '"', to: "a b" },
  ],
};

const NAMED = { amp: "&", lt: "<", gt: ">", quot: '"' };
const textsOf = (svg) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)<\/text>/g)].map(([, text]) =>
    text.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => (code ? String.fromCodePoint(code) : NAMED[name])),
  );

test("a cycle draws in both themes, and a node is found by its index", async () => {
  const [light, dark] = [await toSvg(loop), await toSvg(loop, { theme: "dark" })];
  expect(light).toMatch(/^<svg.*id="node-0".*>ask<.*>n=5<.*id="node-1".*>judge</s);
  expect(light.match(/class="edge"/g)).toHaveLength(2);
  expect([light.includes("#0d1117"), dark.includes("#0d1117")]).toEqual([false, true]);
});

test("Graphviz draws any label as the text that it is", async () => {
  const piece = fc.constantFrom(
    ...'<>&"\\\n\0 ]{|é😀',
    "\\N",
    "\\n",
    "&amp;",
    "&#65;",
    "</b>",
    "<script>",
    "-->",
    "\ud800",
  );
  const labels = fc.sample(fc.string({ unit: piece }), 150);
  const svg = await toSvg({
    nodes: labels.map((label, index) => ({ id: `${index}`, label, details: [label] })),
    edges: labels.map((label, index) => ({ from: `${index}`, to: `${index}`, label })),
  });
  const expected = labels.flatMap((label) => [label, label, label].flatMap(labelLines));
  expect(textsOf(svg).map((text) => text.replaceAll("\u00a0", " "))).toEqual(expected);
});

test("long text is wrapped, and none is lost", () => {
  expect(labelLines(`${"word ".repeat(13)}\n\n${"x".repeat(61)}`)).toEqual([
    "word ".repeat(12).trim(),
    "word",
    "x".repeat(60),
    "x",
  ]);
});

test("Mermaid has the shapes, details and edges", () => {
  expect(toMermaid(loop, { direction: "down" }).split("\n  ")).toEqual([
    "flowchart TB",
    'n0("ask<br><small>n=5</small>"):::emphasis',
    'n1>"judge"]',
    'n0 -->|"reply"| n1',
    "n1 --> n0",
    "classDef emphasis stroke:#0969da,stroke-width:2px\n",
  ]);
});

test("a Mermaid label holds no markup", () => {
  expect(toMermaid({ nodes: [{ id: "a", label: '"]<b>`%%#1;' }], edges: [] })).toContain(
    'n0["#34;#93;#60;b#62;#96;#37;#37;#35;1#59;"]',
  );
});

test.each([toDot, toMermaid])("a faulty graph or option is named", (write) => {
  expect(() => write({ ...loop, edges: [{ from: "a b", to: "z" }] })).toThrow('ends at "z"');
  expect(() => write({ nodes: [loop.nodes[0], loop.nodes[0]], edges: [] })).toThrow('Two nodes have the id "a b"');
  expect(() => write(loop, { theme: "blue" })).toThrow("theme must be light or dark, not blue");
});
