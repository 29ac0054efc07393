import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { backward, exactMatchEvaluator, functionEvaluator, generator, judgeEvaluator, parameter } from "../index.js";

const ruling = (score, explanation = "It is Spanish.") => JSON.stringify({ explanation, score });

test("an explanation is the feedback, and only for what fell short", async () => {
  const colours = parameter(["green", "blue"]);
  const { score, scores, explanation } = await exactMatchEvaluator()(colours, ["red", "blue"]);
  expect([score.value, scores]).toEqual([1, [0, 1]]);
  expect(explanation.value).toContain("Overall (sum): 1.");
  expect((await backward(explanation)).of(colours)).toMatchObject([
    { text: '"green" scored 0 on exact match against the target "red".', index: 0, score: 0 },
  ]);
});

test("a function brings its own feedback, reduction and success test", async () => {
  const texts = [parameter("a"), parameter("abc")];
  const length = (text) => ({ score: text.length, feedback: "Say more." });
  const options = { purpose: "length", success: (score) => score > 2 };
  const { score } = await functionEvaluator(length, {
    ...options,
    reduce: { purpose: "most", fn: (all) => Math.max(...all) },
  })(texts);
  const gradients = await backward(score);

  expect(score.value).toBe(3);
  expect((await functionEvaluator(length, { ...options, reduce: false })(texts)).score.value).toEqual([1, 3]);
  expect(texts.map((text) => gradients.of(text).map((gradient) => gradient.text))).toEqual([
    ['"a" scored 1 on length. Say more.'],
    [],
  ]);
});

test("right answers cost no critic call, and carry their score only when scores are asked for", async () => {
  const echo = generator({
    model: scriptedModel(() => "yes"),
    instructions: "Agree.",
    input: z.object({ text: z.string() }),
  });
  const outputs = await Promise.all([echo({ text: "a" }), echo({ text: "b" })]);
  const { score } = await exactMatchEvaluator()(outputs, ["yes", "no"], { exampleIds: ["a", "b"] });
  const critic = scriptedModel(["Disagree at times."]);

  expect((await backward(score, { model: critic })).of(echo.parameters.instructions)).toMatchObject([
    { exampleId: "b" },
  ]);
  expect((await backward(score, { scoresOnly: true })).of(echo.parameters.demos)).toMatchObject([
    { text: "", exampleId: "a", score: 1, context: { input: "a", output: "yes" } },
    { text: "", exampleId: "b", score: 0 },
  ]);
  expect(critic.requests).toHaveLength(1);
});

test("a judge's explanation trains the prediction, and leaves the judge alone", async () => {
  const [model, prediction] = [scriptedModel([ruling(0), ruling(1)]), parameter("Hola")];
  const judge = judgeEvaluator({ model, instructions: "Is it Italian?" });
  const gradients = await backward((await judge(prediction, "Ciao")).explanation);
  await judge(prediction, undefined, { context: "Greet me." });

  expect(gradients.of(prediction)).toMatchObject([{ text: "It is Spanish.", score: 0 }]);
  expect(gradients.of(judge.parameters.instructions)).toEqual([]);
  expect(model.requests.map(({ messages }) => messages[1].content)).toEqual([
    "prediction: Hola\ntarget: Ciao",
    "context: Greet me.\nprediction: Hola",
  ]);
});

test("with labels the judge is trained where it disagrees, and the prediction is not", async () => {
  const predictions = parameter(["Hola", "Ciao"]);
  const judge = judgeEvaluator({ model: scriptedModel(() => ruling(0.9, "Fine.")), instructions: "Is it good?" });
  const { scores, explanation } = await judge(predictions, undefined, { labels: [false, true] });
  const gradients = await backward(explanation, { model: scriptedModel(["Name the language."]) });

  expect(scores).toEqual([0, 1]);
  expect(gradients.of(judge.parameters.instructions)).toMatchObject([{ text: "Name the language." }]);
  expect(gradients.of(predictions)).toEqual([]);
});

test.each([
  [() => exactMatchEvaluator()(parameter(["a", "b"]), ["a"]), "A batch of 2 needs a list of as many targets"],
  [() => exactMatchEvaluator()("plain", "a"), "not plain values"],
  [() => exactMatchEvaluator()(parameter("a")), "needs a target"],
  [() => functionEvaluator(() => 1, { purpose: " " }), "a purpose"],
  [() => functionEvaluator(() => "good", { purpose: "taste" })(parameter("a")), "a number or a boolean"],
  [() => exactMatchEvaluator({ reduce: { purpose: "", fn: Math.max } }), "its purpose"],
  [() => judgeEvaluator({ model: scriptedModel(["Nice."]), instructions: "Judge." })(parameter("a")), "Nice."],
])("misuse %# is refused: $1", async (misuse, message) => {
  await expect((async () => misuse())()).rejects.toThrow(message);
});
