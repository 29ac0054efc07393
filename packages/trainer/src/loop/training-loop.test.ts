import { readFileSync } from "node:fs";
import { add, backward, component, parameter } from "@kit/autograd";
import { createRandom } from "@kit/core";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { proposal, RULES, task, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { debugStep, demoOptimizer, gumbelTopK, textOptimizer, trainingLoop } from "../index.js";

const [intro, outro] = [parameter("Hi.", { optimizerNote: "Stay polite." }), parameter("Bye.")];
const letter = component({ intro, outro }, () => add(intro, outro));

function counting(prefix = "v") {
  const model = scriptedModel(() => proposal(`${prefix}${model.requests.length}`));
  return model;
}
const loopOn = (options) => trainingLoop(letter, { optimizer: textOptimizer(options) });
const propose = async (loop, feedback = "Dull.") => loop.propose(await backward(await loop.program({}), { feedback }));
const text = async (program) => (await program({})).value;
const lastRequest = ({ requests }) =>
  requests
    .at(-1)
    .messages.map(({ content }) => content)
    .join("\n");

test("propose, revert and step, one parameter after the other", async () => {
  const loop = loopOn({ model: counting() });
  await propose(loop);
  expect(await text(loop.program)).toBe("v1Bye.");
  await expect(propose(loop)).rejects.toThrow("still open");
  loop.revert();
  await propose(loop);
  loop.step();

  expect([await text(loop.program), await text(letter)]).toEqual(["Hi.v2", "Hi.Bye."]);
  expect(() => loop.step()).toThrow("No proposal is open");
});

test("all at once, each group with its own settings", async () => {
  const [model, other] = [counting(), counting("w")];
  const groups = [{ parameters: ["outro"], model: other, constraints: ["Sign it."], guidance: "You write letters." }];
  const loop = loopOn({ model, allAtOnce: true, constraints: ["No slang."], examples: ["Dear reader,"], groups });

  expect((await propose(loop)).changes).toEqual({ intro: "v1", outro: "w1" });
  expect(lastRequest(model)).toMatch(/Stay polite[\s\S]*Bye\.[\s\S]*Dear reader,[\s\S]*- No slang/);
  expect(lastRequest(other)).toMatch(/^You write letters.[\s\S]*- Sign it/);
  expect(lastRequest(other)).not.toContain("No slang");
});

test("the optimiser sees the best versions, the latest failures, recent feedback and the stall", async () => {
  const model = counting();
  const template =
    "{{#each history}}{{value}}={{score}} {{/each}}| {{#each failed}}{{value}} {{/each}}| {{#each earlierFeedback}}{{this}} {{/each}}| {{stalledSteps}}";
  const one = component({ intro }, () => intro);
  const loop = trainingLoop(one, {
    optimizer: textOptimizer({ model, template, history: 2, failedProposals: 2, momentum: 2 }),
  });
  for (const [index, score] of [0.5, 0.1, 0.7, 0.9, 0, 0, 0].entries()) {
    await propose(loop, `f${index + 1}`);
    if (score > 0) loop.step(score);
    else loop.revert(score);
  }
  await propose(loop);
  expect(lastRequest(model)).toBe("v3=0.70 v1=0.50 | v6 v7 | f6 f7 | 3");
});

test("its state survives JSON, and loads whole or not at all", async () => {
  const [first, second] = [loopOn({ model: counting() }), loopOn({ model: counting() })];
  await propose(first);
  first.step(0.5);
  const state = JSON.parse(JSON.stringify(first.state()));

  expect(() => second.load({ ...state, parameters: { intro: "half" } })).toThrow("no value for outro");
  expect(await text(second.program)).toBe("Hi.Bye.");
  second.load(state);
  expect(second.state()).toEqual(first.state());
});

test("a state of format version 1 opens", async () => {
  const loop = loopOn({ model: counting() });
  loop.load(JSON.parse(readFileSync(new URL("fixtures/state-v1.json", import.meta.url), "utf8")));
  expect([await text(loop.program), (await propose(loop)).changes]).toEqual(["Hello.Bye.", { outro: "v1" }]);
});

test("demos work in a loop too", async () => {
  const loop = trainingLoop(triageOn(scriptedModel(taskReply)), {
    optimizer: demoOptimizer({ bootstrapped: 2 }),
    ...task(),
  });
  await loop.propose();
  expect(loop.program.parameters.demos.value.examples).toMatchObject(Array(2).fill({ output: { queue: "billing" } }));
});

test("a debug step shows the graph, the gradients and the optimiser's request", async () => {
  const step = await debugStep(triageOn(scriptedModel(taskReply)), task({ data: tickets(3) }));
  expect(step.gradients.instructions).toHaveLength(2);
  expect(step.graph.nodes.filter(({ emphasis }) => emphasis)).toHaveLength(3);
  expect(step.exchanges[0].messages[1].content).toContain("State the rule.");
  expect(step.proposal.changes).toEqual({ instructions: RULES });
});

test("Gumbel top-k draws by the softmax, and without noise takes the highest keys", () => {
  const random = createRandom(1);
  const firsts = Array.from({ length: 4000 }, () => gumbelTopK([0.2, 0, 0.8], 1, { probabilities: true, random })[0]);
  expect(firsts).not.toContain(1);
  expect(firsts.filter((index) => index === 2).length / firsts.length).toBeCloseTo(0.8, 1);
  expect(gumbelTopK([1, 3, 2], 2, { noise: 0 })).toEqual([1, 2]);
  expect(gumbelTopK([1, 1.5], 1, { noise: 0, exploration: 1, counts: [0, 99] })).toEqual([0]);
});
