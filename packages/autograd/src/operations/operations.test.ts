import { scriptedModel } from "@kit/models/testing";
import { keywordRetriever } from "@kit/retrieval";
import { describe, expect, test } from "vitest";
import {
  add,
  backward,
  chatCompletion,
  exactMatchEvaluator,
  operation,
  parameter,
  retrieverStep,
  split,
  sum,
  variable,
} from "../index.js";

const texts = (gradients) => gradients.map(({ text }) => text);
const asked = (critic, index = 0) => critic.requests[index].messages[1].content;

describe("add and sum", () => {
  test.each([
    ["abc", "def", "abcdef", "<ITEM>abc</ITEM><ITEM>def</ITEM>"],
    [1, 2.5, 3.5, 3.5],
    ["a", 1, "a1", "<ITEM>a</ITEM><ITEM>1</ITEM>"],
    [
      [1, 2, 3.5],
      [4, 5, 6],
      [5, 7, 9.5],
      [5, 7, 9.5],
    ],
    [["a"], ["b"], ["ab"], ["<ITEM>a</ITEM><ITEM>b</ITEM>"]],
  ])("of %j and %j", async (a, b, added, summed) => {
    const [x, y] = [parameter(a, { role: "first" }), variable(b, { role: "second" })];
    expect([add(x, y).value, sum([x, y]).value, sum([x, y]).role]).toEqual([added, summed, "first and second"]);
    expect((await backward(sum([x, y]), { feedback: "Off." })).of(x)).toMatchObject([
      { text: "Off.", role: "feedback to first" },
    ]);
  });

  test.each([
    [variable([1]), variable(1), "can't mix a single value with a list"],
    [variable([1]), variable([1, 2]), "not of 1 and 2"],
    [variable({}), variable(1), "takes text, numbers"],
    ["plain", variable(1), "takes variables"],
  ])("refuse pair %#: $2", (x, y, message) => {
    expect(() => add(x, y)).toThrow(message);
    expect(() => sum([x, y])).toThrow(message);
  });

  test("nothing trainable, no edge", () => {
    expect(add(variable("a"), parameter("b", { trainable: false })).step).toBeUndefined();
  });
});

describe("split", () => {
  test.each([
    ["kit is great!", { separator: " ", maxSplits: 1 }, ["kit", "is great!"]],
    ["  a \n b  c ", {}, ["a", "b", "c"]],
    ["a  b  c ", { maxSplits: variable(1) }, ["a", "b  c "]],
    ["a,,b", { separator: variable(","), maxSplits: -1 }, ["a", "", "b"]],
    [
      ["kit is great!", "Deep learning"],
      { separator: " ", maxSplits: 2 },
      [
        ["kit", "Deep"],
        ["is", "learning"],
        ["great!", ""],
      ],
    ],
  ])("case %#", (value, options, parts) => {
    expect(split(variable(value), options).map((part) => part.value)).toEqual(parts);
  });

  test("feedback says which part it is about", async () => {
    const sentence = parameter("a b", { role: "sentence" });
    const parts = split(sentence);
    const gradients = await backward(parts.map((output, index) => ({ output, feedback: `F${index}` })));
    expect(parts[0].role).toBe("split part 0 of sentence");
    expect(texts(gradients.of(sentence))).toEqual(["On part 1 of 2: F0", "On part 2 of 2: F1"]);
  });

  test.each([
    [variable(1), {}],
    [variable("a"), { separator: "" }],
    [variable("a"), { maxSplits: 1.5 }],
  ])("refuses input %#", (input, options) => {
    expect(() => split(input, options)).toThrow(expect.objectContaining({ name: "InputError" }));
  });
});

describe("chatCompletion", () => {
  const system = parameter("Be helpful.", { role: "system prompt", criticNote: "Mind the case." });
  const turns = [
    { role: "system", content: [system, 'Never say {{other}} or {"a":1}.'] },
    { role: "user", content: "Say hello in {{ language }}." },
  ];
  const translator = () => scriptedModel(({ messages }) => (messages[1].content.includes("Italian") ? "Ciao" : "Hola"));

  test("it fills placeholders once and leaves other braces alone", async () => {
    const reply = await chatCompletion(turns, { model: translator(), inputs: { language: "Italian {{language}} $&" } });
    expect(reply.value).toBe("Ciao");
    expect(reply.messages.map(({ content }) => content)).toEqual([
      'Be helpful.\nNever say {{other}} or {"a":1}.',
      "Say hello in Italian {{language}} $&.",
    ]);
  });

  test("in a batch, only the wrong item costs a critic call", async () => {
    const [language, critic] = [parameter(["Italian", "French"], { kind: "input" }), scriptedModel(["Name it."])];
    const replies = await chatCompletion(turns, { model: translator(), inputs: { language } });
    const { explanation } = await exactMatchEvaluator()(replies, ["Ciao", "Salut"]);
    const gradients = await backward(explanation, { model: critic });

    expect(replies.value).toEqual(["Ciao", "Hola"]);
    expect(gradients.of(system)).toMatchObject([{ text: "Name it.", exampleId: "1", score: 0 }]);
    expect(gradients.of(language)).toMatchObject([{ index: 1 }]);
    expect(asked(critic)).toContain("Mind the case.");
  });

  test.each([
    [{ langage: "Italian" }, "No message has the placeholder {{langage}}"],
    [{ language: ["a"], other: ["b", "c"] }, "not 1 and 2"],
  ])("refuses %j", async (inputs, message) => {
    await expect(chatCompletion(turns, { model: translator(), inputs })).rejects.toThrow(message);
  });
});

describe("operation", () => {
  const [a, b] = [parameter("a"), parameter("b")];
  const join = ({ left }, right) => left + right;

  test("several traced arguments, nested or not, share one critic call", async () => {
    const critic = scriptedModel([
      '<feedback for="argument 1.left">Too short.</feedback><feedback for="argument 2">No fault.</feedback>',
    ]);
    const result = await operation(join, { description: "Joins texts." })({ left: a }, b);
    const gradients = await backward(result, { feedback: "Bad.", model: critic });
    expect([result.value, texts(gradients.of(a)), gradients.of(b)]).toEqual(["ab", ["Too short."], []]);
  });

  test("a description can be trained", async () => {
    const description = parameter("Joins texts.");
    const step = operation(join, { description });
    const gradients = await backward(await step({ left: "x" }, "y"), {
      feedback: "Bad.",
      model: scriptedModel(["Say how."]),
    });
    expect([step.parameters, texts(gradients.of(description))]).toEqual([{ description }, ["Say how."]]);
  });

  test("its own backward step replaces the critic", async () => {
    const step = operation(join, {
      description: "Joins.",
      backward: ({ gradient, result }) => [undefined, `${gradient.text} ${result}`],
    });
    const gradients = await backward(await step({ left: a }, b), { feedback: "Bad:" });
    expect([gradients.of(a), texts(gradients.of(b))]).toEqual([[], ["Bad: ab"]]);
  });

  test("field access and mapping keep the edge", async () => {
    const settings = parameter({ tone: "dry" });
    const loud = settings.get("tone").map((tone) => tone.toUpperCase());
    expect([loud.value, texts((await backward(loud, { feedback: "Rude." })).of(settings))]).toEqual(["DRY", ["Rude."]]);
  });

  test("the critic of a query is told what the search found", async () => {
    const limit = parameter(1, { kind: "hyperparameter" });
    const search = retrieverStep(keywordRetriever(["red fox", "red red hen"]), { limit });
    const query = await chatCompletion([{ role: "user", content: a }], { model: scriptedModel(["hen"]) });
    const [found, critic] = [await search(query), scriptedModel(["Ask for foxes."])];
    await backward(found, { feedback: "No fox.", model: critic });

    expect([found.value, search.parameters]).toEqual([["red red hen"], { limit }]);
    expect(asked(critic)).toContain('which gave: ["red red hen"]');
  });
});
