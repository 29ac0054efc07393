import { textOf } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { backward, judgeEvaluator, parameter, variable } from "../index.js";

const ruling = (score) => JSON.stringify({ explanation: "Because.", score });
const instructions = "Is it clear to {{audience}}?";

test("a judge takes inputs of the user's own, one for all or one for each prediction", async () => {
  const model = scriptedModel(() => ruling(1));
  const judge = judgeEvaluator({ model, instructions, inputs: ["audience", "source"] });
  await judge(variable(["One.", "Two."]), undefined, {
    inputs: { audience: "children", source: ["Atlas", { page: 2 }] },
  });

  expect(model.requests.map(({ messages }) => messages.map(textOf).join("\n"))).toEqual([
    expect.stringMatching(/clear to children\?.*Atlas.*One\./s),
    expect.stringMatching(/clear to children\?.*{"page":2}.*Two\./s),
  ]);
});

test("an input that is a parameter is trained with the judge", async () => {
  const audience = parameter("children");
  const judge = judgeEvaluator({ model: scriptedModel([ruling(1)]), instructions, inputs: ["audience"] });
  const { score } = await judge(variable("One."), undefined, { inputs: { audience }, labels: false });
  const gradients = await backward(score, {
    model: scriptedModel(['<feedback for="input audience">Give an age.</feedback>']),
  });
  expect(gradients.of(audience)).toMatchObject([{ text: "Give an age." }]);
});

test("inputs that are missing, unknown or named like the judge's own are refused", async () => {
  const model = scriptedModel([]);
  const judge = judgeEvaluator({ model, instructions, inputs: ["audience"] });
  await expect(judge(variable("One."))).rejects.toThrow("audience");
  await expect(judge(variable("One."), undefined, { inputs: { readers: "all" } })).rejects.toThrow(
    'no input "readers"',
  );
  expect(() => judgeEvaluator({ model, instructions: "Judge.", inputs: ["target"] })).toThrow("Rename");
});

test.each([
  [true, "boolean"],
  [false, "number"],
])("with passFail %s a judge is asked for a %s, and true and false count as 1 and 0", async (passFail, type) => {
  const model = scriptedModel([ruling(true), ruling(false)]);
  const { scores } = await judgeEvaluator({ model, instructions: "Judge.", passFail })(variable(["One.", "Two."]));
  expect([scores, model.requests[0].schema.properties.score.type]).toEqual([[1, 0], type]);
});
