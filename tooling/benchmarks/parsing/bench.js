// How many messy replies each parser reads rightly or wrongly with no model call, and how time grows with size.
import { isDeepStrictEqual } from "node:util";
import { jsonParser, listParser, numberParser, parseJson, xmlParser, yamlParser } from "@kit/dataclass";
import { StructuredOutputParser } from "@langchain/core/output_parsers";
import { extractJsonMiddleware, generateText, Output, wrapLanguageModel } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { jsonrepair } from "jsonrepair";
import { z } from "zod";
import { median, printTable } from "../table.js";
import { CORPUS } from "./corpus.js";
import { schemasOf } from "./schemas.js";

const schemas = schemasOf(z);

/** The AI SDK parses only within a call, so its own mock model replays the reply. */
async function aiSdk(text, schema, finishReason) {
  const doGenerate = {
    content: [{ type: "text", text }],
    finishReason: { unified: finishReason, raw: finishReason },
    usage: { inputTokens: {}, outputTokens: {} },
    warnings: [],
  };
  const model = wrapLanguageModel({
    model: new MockLanguageModelV3({ doGenerate }),
    middleware: extractJsonMiddleware(),
  });
  return (await generateText({ model, prompt: "", output: Output.object({ schema }) })).output;
}

const PARSERS = {
  kit: (text, schema, finishReason) => parseJson(text, schema, { finishReason }),
  "AI SDK, extractJsonMiddleware": aiSdk,
  "LangChain StructuredOutputParser": (text, schema) => StructuredOutputParser.fromZodSchema(schema).parse(text),
  "jsonrepair with zod": async (text, schema) => schema.parse(JSON.parse(jsonrepair(text))),
};

async function outcomeOf(parse, { text, schema, finishReason, value }) {
  // Two peers take no finish reason, so the check that any caller can make is made for all.
  if (finishReason === "length") return "refused";
  const outcome = (result) => (isDeepStrictEqual(result, value) ? "right" : "wrong");
  return parse(text, schemas[schema], finishReason).then(outcome, () => "refused");
}

async function cpuMilliseconds(run, repeats) {
  const times = [];
  for (let round = 0; round < repeats; round++) {
    const start = process.cpuUsage();
    await run().catch(() => {});
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  }
  return median(times);
}

const rows = [];
for (const [parser, parse] of Object.entries(PARSERS)) {
  // A peer that is wired wrongly must fail the run, and not just score badly.
  if (!isDeepStrictEqual(await parse("[1]", schemas.numbers, "stop"), [1]))
    throw new Error(`${parser} can't read JSON.`);
  for (const source of new Set(CORPUS.map((reply) => reply.source))) {
    const replies = CORPUS.filter((reply) => reply.source === source);
    const outcomes = await Promise.all(replies.map((reply) => outcomeOf(parse, reply)));
    const count = (wanted) => outcomes.filter((outcome) => outcome === wanted).length;
    rows.push({
      parser,
      source,
      replies: replies.length,
      "stopped for length": replies.filter(({ finishReason }) => finishReason === "length").length,
      recoverable: replies.filter(({ value }) => value !== undefined).length,
      right: count("right"),
      "silently wrong": count("wrong"),
    });
  }
}
printTable(rows);

const people = Array.from({ length: 10_000 }, (_, age) => ({ name: `Person ${age}`, age }));
const INPUTS = { valid: JSON.stringify(people), "bare keys": JSON.stringify(people).replace(/"(name|age)"/g, "$1") };
const speeds = [];
for (const [input, text] of Object.entries(INPUTS)) {
  const [kit, peer] = [PARSERS.kit, PARSERS["jsonrepair with zod"]].map((parse) => () => parse(text, schemas.people));
  const [own, other] = [await cpuMilliseconds(kit, 7), await cpuMilliseconds(peer, 7)];
  speeds.push({
    "10,000 objects": input,
    "kit, CPU ms": own.toFixed(0),
    "kit / jsonrepair with zod": (own / other).toFixed(2),
  });
}
printTable(speeds);

const FORMATS = {
  JSON: jsonParser(schemas.person),
  YAML: yamlParser(schemas.person),
  XML: xmlParser(schemas.person),
  list: listParser(),
  number: numberParser(),
};
const HOSTILE = [
  ...["{", "[", '"', "'", "1,", "<name>", "<a ", "<think></think>", "- a\n", "```\n"].map((unit) => ["", unit]),
  ...[
    ['{"name":"', 'a "b" '],
    ["{name:", " "],
    ["{", "/*"],
    ["[", "1 "],
    ["name: ", "a: "],
    ["- a\n", " b\n"],
  ],
];
const growth = [];
for (const [lead, unit] of HOSTILE) {
  const row = { input: JSON.stringify(`${lead}${unit}${unit}…`) };
  for (const [format, { parse }] of Object.entries(FORMATS)) {
    const time = (size) => cpuMilliseconds(() => parse(`${lead}${unit.repeat(size / unit.length)}x`), 1);
    row[format] = `${(await time(250_000)).toFixed(0)}, ${(await time(1_000_000)).toFixed(0)}`;
  }
  growth.push(row);
}
console.log("CPU milliseconds for 0.25 MB and for 1 MB of hostile text:\n");
printTable(growth);
