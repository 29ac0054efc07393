import { producer, toMermaid, toSvg, transformer } from "@kit/core";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { backward, component, generator, parameter, programGraph, withCandidate } from "../index.js";

const step = (instructions) =>
  generator({
    model: scriptedModel(({ messages }) => `${messages[0].content}(${messages.at(-1).content})`),
    instructions,
    input: z.object({ text: z.string() }),
  });
const blameAll = () => scriptedModel(() => "Do <b>better</b>.");

function looping() {
  const [draft, refine] = [step("draft"), step("refine")];
  const polish = component({ refine }, async ({ text }) => {
    let result = text;
    for (const _round of [1, 2]) result = await refine({ text: result });
    return result;
  });
  return component({ draft, polish }, async ({ text }) => (text ? polish({ text: await draft({ text }) }) : "nothing"));
}

test("components nest, loop and branch", async () => {
  const program = withCandidate(looping(), { "polish.refine.instructions": "R" });
  const output = await program({ text: "x" });
  const gradients = await backward(output, { feedback: "Bad.", model: blameAll() });

  expect([output.value, (await program({ text: "" })).value]).toEqual(["R(R(draft(x)))", "nothing"]);
  expect(gradients.of(program.parameters["polish.refine.instructions"]).map(({ context }) => context.input)).toEqual([
    "draft(x)",
    "R(draft(x))",
  ]);
  expect(gradients.warnings).toEqual([]);
});

test("a parameter that two generators share is counted once, and changes for both", async () => {
  const style = parameter("plain");
  const [a, b] = [step(style), step(style)];
  const both = component({ a, b }, async (input) => ({ a: await a(input), b: [await b(input)] }));
  expect(Object.keys(both.parameters)).toEqual(["a.instructions", "a.demos", "b.demos"]);
  expect((await withCandidate(both, { "a.instructions": "S" })({ text: "x" })).value).toEqual({
    a: "S(x)",
    b: ["S(x)"],
  });
});

test("a step whose edge was cut is judged on the whole run, with a warning", async () => {
  const [first, second, critic] = [step("first"), step("second"), blameAll()];
  const program = component({ first, second }, async (input) => second({ text: (await first(input)).value }));
  const gradients = await backward(await program({ text: "x" }), { feedback: "Bad.", model: critic });

  expect(gradients.of(first.parameters.instructions)).toHaveLength(1);
  expect(gradients.warnings).toEqual([expect.stringContaining('No edge leads from the generator "first"')]);
  expect(JSON.stringify(critic.requests)).toContain("Result: second(first(x))");
});

test("one component's whole result can be the next one's input", async () => {
  const inner = step("inner");
  const wrap = component({ inner }, async (input) => ({ text: await inner(input) }));
  const output = await looping()(await wrap({ text: "x" }));
  expect(
    (await backward(output, { feedback: "Bad.", model: blameAll() })).of(inner.parameters.instructions),
  ).toHaveLength(1);
});

test("a part that is no part is refused", () => {
  expect(() => component({ search: () => [] }, String)).toThrow('"search" can\'t be a part');
});

test("a component is a flow's transformer", async () => {
  const results = await producer([{ text: "a" }, { text: "b" }])
    .pipe(transformer(looping()))
    .run();
  expect(results.map(({ value }) => value)).toEqual(["refine(refine(draft(a)))", "refine(refine(draft(b)))"]);
});

test("the graph shows all, the outputs, or each component once", async () => {
  const program = looping();
  const output = await program({ text: "x" });
  const gradients = await backward(output, { feedback: "Bad.", model: blameAll() });
  const graph = (view) => programGraph(output, { view, gradients, program });
  const labels = (view) => graph(view).nodes.map(({ label }) => label);

  expect(labels("whole")).toHaveLength(7);
  expect(labels("outputs")).toEqual(["draft", "polish.refine", "polish.refine"]);
  expect(graph("components").edges).toEqual([
    { from: "v0", to: "v1" },
    { from: "v1", to: "v1" },
  ]);
  expect(JSON.parse(JSON.stringify(graph())).nodes.find(({ label }) => label === "draft.instructions")).toMatchObject({
    values: ["draft"],
    gradients: [{ text: "Do <b>better</b>." }],
  });
  for (const picture of [toMermaid(graph()), await toSvg(graph())]) {
    expect(picture).toContain("better");
    expect(picture).not.toContain("<b>");
  }
});
