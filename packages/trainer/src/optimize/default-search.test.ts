// The default search, on simulated models.
import { join } from "node:path";
import { component, loadProgram } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import {
  houseRules,
  RULE_COUNT,
  router,
  routerOn,
  ruleFor,
  rulesIn,
  ruleWriter,
  wholeText,
} from "../../test/house-rules.js";
import { dryRun, editOptimizer, guideOptimizer, optimize } from "../index.js";

const instructionsOf = ({ program }) => program.parameters.instructions.value;
const summaries = ({ candidates }) => candidates.slice(1).map(({ summary }) => summary);
const searchCalls = ({ requests }) => requests.filter((request) => !/test\d+ on/.test(wholeText(request))).length;
const fromDemos = (topic, { messages }) =>
  messages.slice(1, -1).some(({ content }) => content.endsWith(`topic${topic}`));
const saying = (text) => scriptedModel(() => `<proposed_variable>${text}</proposed_variable>`);

test.each([0, 0.03])(
  "60 rules take one optimiser call and 201 task calls, when the model slips on %d of the rows",
  async (slips) => {
    const [model, options] = [router({ slips }), houseRules()];
    const result = await optimize(routerOn(model), options);
    expect(rulesIn(instructionsOf(result))).toHaveLength(RULE_COUNT);
    expect([options.optimizerModel.requests.length, searchCalls(model)]).toEqual([1, 201]);
    expect(result.stopReason).toBe(slips ? "stalled" : "perfect");
    expect(wholeText(options.optimizerModel.requests[0])).not.toMatch(/(val|test)\d+ on/);
  },
);

test("the request for a guide reads well", async () => {
  const options = houseRules({ optimizers: [guideOptimizer({ maxCharacters: 400, constraints: ["Be formal."] })] });
  await optimize(routerOn(router()), options);
  await expect(wholeText(options.optimizerModel.requests[0])).toMatchFileSnapshot(
    "../optimizers/guide/guide-prompt.snapshot.txt",
  );
});

test("rows that don't fit the optimiser's context are read in parts", async () => {
  const result = await optimize(routerOn(router()), houseRules({ optimizerModel: ruleWriter({ longest: 8000 }) }));
  expect(summaries(result)).toEqual(["a guide from 240 of 240 rows"]);
  expect(rulesIn(instructionsOf(result))).toHaveLength(RULE_COUNT);
});

test("edits mend what the guide missed and keep the rest, with no critic", async () => {
  const options = houseRules({ optimizerModel: ruleWriter({ learns: (topic) => topic % 4 > 0 }), demos: "none" });
  const result = await optimize(routerOn(router()), options);
  expect(rulesIn(instructionsOf(result)).length).toBeGreaterThanOrEqual(RULE_COUNT - 3);
  expect(Object.keys(result.validation.byOptimizer)).toEqual(["guide", "edits"]);
  expect(result.usageByRole.map(({ role }) => role)).not.toContain("critic");
});

test("the request for edits reads well", async () => {
  const options = houseRules({ optimizers: [editOptimizer({ rows: 6 })], maxSteps: 1 });
  await optimize(routerOn(router()), options);
  await expect(wholeText(options.optimizerModel.requests[0])).toMatchFileSnapshot(
    "../optimizers/edits/edit-prompt.snapshot.txt",
  );
});

test("with several prompts, a critic finds the one to edit", async () => {
  const parts = { unused: routerOn(router()), route: routerOn(router()) };
  const program = component(parts, (input) => parts.route(input));
  const criticModel = scriptedModel(() => "State the rule.");
  const result = await optimize(program, houseRules({ optimizers: [editOptimizer()], criticModel, maxSteps: 1 }));
  expect(Object.keys(result.candidates[1].changes)).toEqual(["route.instructions"]);
  expect(result.validation.after).toBeGreaterThan(0.4);
});

test.each([
  ["nearest", /^the 8 nearest/],
  ["fixed", /^240 fixed/],
])("demos: %s tries only that kind", async (demos, first) => {
  const result = await optimize(
    routerOn(router({ knows: fromDemos })),
    houseRules({ demos, optimizerModel: saying("") }),
  );
  expect(summaries(result).filter((summary) => summary.includes("demos"))).toEqual([expect.stringMatching(first)]);
  expect(result.test.after).toBe(1);
});

test("the ladder climbs while more demos win", async () => {
  const knows = (topic, { messages }) => topic < messages.length / 2;
  const result = await optimize(routerOn(router({ knows })), houseRules({ optimizerModel: saying("") }));
  expect(
    summaries(result)
      .slice(1)
      .map((summary) => Number(/\d+/.exec(summary))),
  ).toEqual([8, 24, 72]);
});

test.each([
  ["the context", { longest: 4000 }, {}],
  ["the money", {}, { budget: { usd: 0.1 } }],
])("fixed demos are cut to fit %s", async (_name, facts, options) => {
  const model = router({ knows: fromDemos, ...facts });
  const result = await optimize(
    routerOn(model),
    houseRules({ demos: "fixed", optimizerModel: ruleWriter({ learns: () => false }), ...options }),
  );
  const { length } = result.program.parameters.demos.value.examples;
  expect(length).toBeGreaterThan(10);
  expect(length).toBeLessThan(240);
  expect(result.splits.test).toBe(60);
});

test("a gain of one row doesn't buy a much dearer program", async () => {
  const knows = (topic, request) => topic < 30 || (topic === 59 && request.messages.length > 2);
  const result = await optimize(
    routerOn(router({ knows })),
    houseRules({ optimizerModel: saying(""), demos: "fixed" }),
  );
  expect(result.program.parameters.demos.value.examples).toEqual([]);
  expect(result.candidates[2].reason).toMatch(/times the cost|behind/);
});

test("a guide is taken out again when the demos do as well alone", async () => {
  const knows = (topic, request) =>
    topic < 50 && (fromDemos(topic, request) || (topic < 20 && wholeText(request).includes(ruleFor(topic))));
  const result = await optimize(routerOn(router({ knows })), houseRules({ demos: "nearest" }));
  expect(result.candidates.filter(({ kept }) => kept).map(({ optimizer, kind }) => optimizer ?? kind)).toEqual([
    "start",
    "guide",
    "demos",
    "trim",
  ]);
  expect(instructionsOf(result)).toBe("Route it.");
});

test("reasoning is tried unless the author has said, and is saved, resumed and replayed", async () => {
  const knows = (_topic, { schema }) => "reasoning" in schema.properties;
  const options = houseRules({ optimizerModel: saying(""), dir: scratchFolder()("run"), budget: { calls: 2000 } });
  const result = await optimize(routerOn(router({ knows })), options);
  expect(result.validation.byOptimizer.reasoning).toBe(1);
  const saved = await loadProgram(join(options.dir, "program.json"), { model: router({ knows }) });
  expect((await saved({ text: "new on topic1" })).reasoning).toBe("It follows.");
  expect((await optimize(routerOn(router({ knows })), { ...options, offline: true })).candidates).toEqual(
    result.candidates,
  );

  const told = await optimize(routerOn(router({ knows }), { reasoning: false }), { ...options, dir: undefined });
  expect(summaries(told).join()).not.toContain("reasoning");
});

test("the author's rules and placeholders survive a guide, and a copied row doesn't", async () => {
  const long = "one two three four five six seven eight nine ten eleven twelve train0 on topic0";
  const data = houseRules().data.map((row, index) => (index ? row : { ...row, input: { text: long } }));
  const instructions = "Route it. Never name a price. Always choose red for refunds.\n\nTicket: {{text}}";
  const reply = `<contradicted>Always choose red for refunds.</contradicted><proposed_variable>${ruleFor(1)}\nAs in: ${long}\n\nTicket: {{text}}</proposed_variable>`;
  const options = houseRules({ data, optimizers: [guideOptimizer()], optimizerModel: scriptedModel(() => reply) });
  const result = await optimize(routerOn(router(), { instructions }), options);
  expect(instructionsOf(result)).toBe(`${ruleFor(1)}\n\nNever name a price.\n\nTicket: {{text}}`);

  const lossy = await optimize(routerOn(router(), { instructions }), {
    ...options,
    optimizerModel: saying(ruleFor(1)),
  });
  expect(lossy.candidates[1].reason).toBe("it drops {{text}}");
});

test("a long guide is allowed for a capable model, and a small one gets a short guide and few demos", async () => {
  const long = `${ruleFor(1)} ${"Mind the borders. ".repeat(600)}`.trim();
  const capable = await optimize(
    routerOn(router()),
    houseRules({ optimizers: [guideOptimizer()], optimizerModel: saying(long) }),
  );
  expect(instructionsOf(capable)).toBe(long);

  const options = houseRules({ optimizerModel: saying(""), maxSteps: 2 });
  const small = await optimize(routerOn(router({ id: "SmolLM2-135M-Instruct" })), options);
  expect(wholeText(options.optimizerModel.requests[0])).toMatch(/Be brief[\s\S]*within 1209 characters/);
  expect(summaries(small)[1]).toBe("the 3 nearest of 240 demos");
});

test("the dry run counts the guide's tokens, and calls nothing", async () => {
  const [model, options] = [router(), houseRules()];
  const [withGuide, without] = await Promise.all(
    [guideOptimizer(), guideOptimizer({ maxCharacters: 100 })].map((guide) =>
      dryRun(routerOn(model), { ...options, optimizers: [guide] }),
    ),
  );
  expect(withGuide.usd - without.usd).toBeCloseTo(0.0044, 3);
  expect([...model.requests, ...options.optimizerModel.requests]).toEqual([]);
});

test("the author's text is kept on a tie, and a rule of it goes only if the guide scores higher without it", async () => {
  const instructions = "Route it. Refunds above 500 EUR are urgent. Send everything to the wrong team.";
  const tied = await optimize(
    routerOn(router(), { instructions }),
    houseRules({ optimizerModel: saying("Go."), demos: "none" }),
  );
  expect(instructionsOf(tied)).toBe(instructions);

  const knows = (topic, request) =>
    wholeText(request).includes(ruleFor(topic)) && !wholeText(request).includes("wrong team");
  const guide = `${ruleFor(1)} Refunds above 500 EUR are urgent.`;
  const mended = await optimize(
    routerOn(router({ knows }), { instructions }),
    houseRules({ optimizers: [guideOptimizer()], optimizerModel: saying(guide) }),
  );
  expect(mended.candidates[1].changes.instructions).toContain("wrong team");
  expect(instructionsOf(mended)).toBe(guide);
});

test("under a small cap on money, the guide is kept short enough to be validated and tested", async () => {
  const options = houseRules({ budget: { usd: 0.06 } });
  const result = await optimize(routerOn(router()), options);
  expect(Number(/within (\d+) characters/.exec(wholeText(options.optimizerModel.requests[0]))[1])).toBeLessThan(3000);
  expect(result).toMatchObject({ splits: { test: 60 }, test: { after: 1 } });
});
