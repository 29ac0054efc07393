import { expect, test } from "vitest";
import { z } from "zod";
import { booleanParser, jsonParser, labelParser, listParser, numberParser, xmlParser, yamlParser } from "./parsers.js";

const note = z.object({ n: z.number(), text: z.string().optional() });
const parsers = {
  letter: labelParser(["A", "B", "C"]),
  option: labelParser(["(A)", "(B)", "(C)", "(I)", "(S)"]),
  both: labelParser(["B", "(B)"]),
  signed: labelParser(["5", "-5"]),
  field: jsonParser(z.object({ choice: z.enum(["A", "B"]) })),
  number: numberParser(),
  boolean: booleanParser(),
  json: jsonParser(note),
  yaml: yamlParser(note),
  xml: xmlParser(note),
  list: listParser(),
};

test.each([
  "B",
  "(B)",
  "(b).",
  "[B]",
  "B)",
  "**(B)**",
  "Option B",
  "So the answer is (B).",
  "So the answer is B.",
  "The answer is option (B)",
  "The answer is (B) heptagon.",
  "(A) has six sides and (C) has eight. So the answer is (B).",
  "\\boxed{(B)}",
])("the option %j is read with or without its brackets", async (text) => {
  expect(await parsers.letter.parse(text)).toBe("B");
  expect(await parsers.option.parse(text)).toBe("(B)");
});

test.each([
  ["option", "I think it's a heptagon, so it is (B).", "(B)"],
  ["letter", "Category: B. Next, call the customer.", "B"],
  ["letter", "grade = B, confidence = high", "B"],
  ["both", "(B)", "(B)"],
  ["both", "It is B.", "B"],
  ["field", '{"choice": "(B)"}', { choice: "B" }],
  ["field", "So the answer is (B).", { choice: "B" }],
  ["number", "2 + 3 = 5. Then 5 + 4 = 9. So the answer is 9.", 9],
  ["number", "2 + 3 = 5\n5 + 4 = 9\n#### 9", 9],
  ["number", "The total is 5. Then 5 + 4 = 9.\n\n**Final answer:** $9", 9],
  ["number", "2 + 3 = 5 and 5 - 9 = -4, so the result is -4.", -4],
  ["number", "x = 5", 5],
  ["boolean", "Let X = False. Then Y = not False = True. So the answer is True.", true],
  ["boolean", "Yes, it is", true],
  ["boolean", "No, it is not", false],
  ["json", 'maybe {"n":1}</think>{"n":2}', { n: 2 }],
  ["json", 'It says "one," so {"n":1}? </thinking> Here: {"n":2}', { n: 2 }],
  ["json", 'hmm</think>{"n":2,"text":"</think>"}', { n: 2, text: "</think>" }],
  ["number", "maybe 1</think>2", 2],
  ["letter", 'It is "A"</think>"B"', "B"],
  ["yaml", "n: 1</think>n: 2", { n: 2 }],
  ["xml", "maybe <n>1</n></think><n>2</n>", { n: 2 }],
  ["list", "maybe c</think>- a\n- b", ["a", "b"]],
])("%s reads %j", async (name, text, value) => {
  expect(await parsers[name].parse(text)).toEqual(value);
});

test.each([
  ["json", 'Here: {"text": "a</think>b", "n": 1}'],
  ["json", "{text: 'a</think>b', n: 1}"],
  ["yaml", "text: a</think>b\nn: 1"],
  ["yaml", "text: |-\n  a</think>b\nn: 1"],
  ["xml", "<text>a</think>b</text><n>1</n>"],
])("a closing tag within a value stays there in %s: %j", async (name, text) => {
  expect(await parsers[name].parse(text)).toEqual({ text: "a</think>b", n: 1 });
});

test("a partial value starts after a closing tag, unless that is within a string", () => {
  expect(parsers.json.partial('maybe {"n":1}</think>{"text":"a')).toEqual({ text: "a" });
  expect(parsers.json.partial('{"text":"a</think>b')).toEqual({ text: "a</think>b" });
});

test.each([
  ["letter", "(A) or (B)"],
  ["letter", "The answer is not (B)."],
  ["letter", "(B) is wrong."],
  ["letter", "The answer is (B) or something else."],
  ["letter", "The answer is (B) if it has seven sides."],
  ["letter", "(D)"],
  ["option", "Answer: B, or C"],
  ["option", "Answer: (A). Answer: B."],
  ["option", "It is a heptagon."],
  ["both", "It is B, or (B)."],
  ["signed", "(5)"],
  ["number", "(5)"],
  ["number", "2 + 3 = 5. Then 5 + 4 = 9."],
  ["number", "The answer is 5. So the answer is 9."],
  ["number", "2 + 3 = 5. So maybe the answer is 9."],
  ["number", "2 + 3 = 5. So the answer is 9 or 10."],
  ["number", "2 + 3 = 5. So the answer is -$9."],
  ["number", "Let x = 5."],
  ["number", "x = 5. Then y = x +"],
  ["boolean", "Let X = False. Then Y = not False and"],
  ["boolean", "X = False. Y = not False."],
  ["boolean", "X = False. Y = not X."],
  ["boolean", "X is True. So Y is"],
  ["boolean", "The answer is True. But"],
  ["json", 'maybe {"n":1}</think>'],
  ["json", 'maybe {"n":1}</think>I cannot tell.'],
])("%s refuses %j", async (name, text) => {
  await expect(parsers[name].parse(text)).rejects.toMatchObject({ name: "ParseError" });
});
