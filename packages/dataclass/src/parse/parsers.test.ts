import { type } from "arktype";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { toYaml } from "../describe/to-yaml.js";
import { ParseError } from "./parse-error.js";
import { booleanParser, jsonParser, labelParser, listParser, numberParser, xmlParser, yamlParser } from "./parsers.js";

const release = z.object({
  version: z.string().describe("as printed"),
  stable: z.boolean().optional(),
  fixes: z.array(z.object({ id: z.number(), note: z.string() })).optional(),
});
const parsers = {
  json: jsonParser(release),
  yaml: yamlParser(release),
  xml: xmlParser(release),
  list: listParser(),
  numbers: listParser(type("number")),
  number: numberParser(),
  boolean: booleanParser(),
  label: labelParser(["SAFE", "UNSAFE", "not_safe_yet", "A", "A-"]),
};
const fixes = [
  { id: 1, note: "a" },
  { id: 2, note: "b" },
];

test.each([
  ...["no", "1.10", "007", "true", "12345678901234567891", "Bug #5", "see: this"].map((version) => [
    "yaml",
    `version: ${version}`,
    { version },
  ]),
  [
    "yaml",
    "Here it is:\n\nversion: 1 # why\nstable: no\n\nHope that helps: ask again!",
    { version: "1", stable: false },
  ],
  ["yaml", "Sure.\n```yaml\nversion: |\n  ```\n  a: b: #c\n```\nDone.", { version: "```\na: b: #c\n" }],
  ["yaml", "version: x\nfixes:\n- id: 1\n  note: a\n- {id: '2', note: b}", { version: "x", fixes }],
  ["yaml", "version: x\n__proto__:\n  stable: true", { version: "x" }],
  [
    "xml",
    "Sure <br><r><Version>a <b> && &lt;</Version><stable>Yes</stable></r>",
    { version: "a <b> && &lt;", stable: true },
  ],
  ["xml", "<version>a &amp; &#x62;</version><fixes/>", { version: "a & b", fixes: [] }],
  ["xml", "<version><![CDATA[</version>]]></version>", { version: "</version>" }],
  [
    "xml",
    "<version>007</version><fixes><item><id>1</id><note>a</note></item><item><id>2</id><note>b</note></item></fixes>",
    { version: "007", fixes },
  ],
  [
    "xml",
    "<version>x</version><fixes><id>1</id><note>a</note></fixes><fixes><id>2</id><note>b</note></fixes>",
    { version: "x", fixes },
  ],
  ["list", "Here:\n1. a, b\n2. 007\n   more\n\nThat is all.", ["a, b", "007 more"]],
  ["list", 'a, "b, c", d', ["a", "b, c", "d"]],
  ["list", "a\nb", ["a", "b"]],
  ["list", "[]", []],
  ["numbers", "- -1\n- 2.5", [-1, 2.5]],
  ["number", "It is **-1,234.5**.", -1234.5],
  ["number", "First 3, then 4, so $\\boxed{7}$", 7],
  ["boolean", "No, it isn't.", false],
  ["boolean", "Yes. There is no doubt.", true],
  ["label", "UNSAFE [1]", "UNSAFE"],
  ["label", "Label: Not safe yet", "not_safe_yet"],
  ["label", "a-", "A-"],
])("%s reads %j", async (name, text, value) => {
  expect(await parsers[name].parse(text)).toEqual(value);
});

test.each([
  ["yaml", "version: a\nversion: b", "reply_unreadable"],
  ["yaml", "version: a\n---\nversion: b", "reply_ambiguous"],
  ["yaml", "```yaml\nversion: 1.", "reply_truncated"],
  ["yaml", "version: a\nfixes:\n- id: 12345678901234567891\n  note: a", "reply_invalid"],
  ["xml", "<version>1.", "reply_truncated"],
  ["xml", "<version>1</version><version>2</version>", "reply_ambiguous"],
  ["list", "I can't help with that.", "reply_unreadable"],
  ["xml", "<version>1</version><fixes><item/>and more</fixes>", "reply_unreadable"],
  ["json", '{"version": version}', "reply_unreadable"],
  ["json", '{"version": Our # 1 build\n}', "reply_unreadable"],
  ["list", "['a', and 'b']", "reply_unreadable"],
  ["list", "No items found", "reply_unreadable"],
  ["number", "Error: 404", "reply_unreadable"],
  ["number", "The answer is 4.\nActually it is five.", "reply_unreadable"],
  ["label", "Nothing here is safe.", "reply_unreadable"],
  ["list", "Good:\n- a\nBad:\n- b", "reply_ambiguous"],
  ["numbers", "1,234,5", "reply_ambiguous"],
  ["number", "It is 5 million.", "reply_unreadable"],
  ["number", "3 or 4", "reply_ambiguous"],
  ["boolean", "Yes and no.", "reply_ambiguous"],
  ["label", "SAFE, or UNSAFE", "reply_ambiguous"],
  ["label", "I don't think it is safe.", "reply_unreadable"],
])("%s refuses %j", async (name, text, code) => {
  await expect(parsers[name].parse(text)).rejects.toMatchObject({ code, text });
});

test("YAML aliases can't expand without bound", async () => {
  const levels = Array.from({ length: 30 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`);
  await expect(parsers.yaml.parse(["k0: &k0 x", ...levels].join("\n"))).rejects.toMatchObject({
    code: "reply_too_large",
  });
});

test("a YAML example reads back as its value", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab01.: #-'\"\n[{*") });
  await fc.assert(
    fc.asyncProperty(text, text, async (version, note) => {
      const value = { version, fixes: [{ note, id: 1 }] };
      expect(await parsers.yaml.parse(toYaml(value))).toEqual(value);
    }),
  );
});

test("a tag for reasoning is kept when it is a field", async () => {
  const parser = xmlParser(z.object({ reasoning: z.string(), n: z.number() }));
  expect(await parser.parse("<reasoning>So.</reasoning><n>1</n>")).toEqual({ reasoning: "So.", n: 1 });
});

test("partial values", () => {
  expect(parsers.json.partial('{"version":"1.')).toEqual({ version: "1." });
  expect(parsers.yaml.partial("```yaml\nversion: 1.10\nstable: tr")).toEqual({ version: "1.10" });
  expect(parsers.xml.partial("<version>1.1</vers")).toEqual({ version: "1.1" });
  expect(parsers.list.partial("- a\n- b")).toEqual(["a"]);
  expect(parsers.number.partial("12")).toBeUndefined();
});

test("noise gives a value or a ParseError, and partial never throws", async () => {
  const unit = fc.constantFrom(..."{}[]\"':,\\#-&* \n1", "version", "<version>", "</version>", "<fixes>", "```");
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 20 }), async (text) => {
      for (const parser of Object.values(parsers)) {
        parser.partial(text);
        await parser.parse(text).catch((error) => expect(error).toBeInstanceOf(ParseError));
      }
    }),
  );
});

test("format instructions", () => {
  const all = [...Object.values(parsers), numberParser(z.int().min(1))];
  expect(all.map((parser) => parser.instructions).join("\n\n")).toMatchSnapshot();
});
