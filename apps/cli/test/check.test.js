import { chatCompletion } from "@kit/test-support";
import { expect, test } from "vitest";
import { workspace } from "./tickets.js";

const GREEN = '{"colour":"green"}';
const toolCall = { id: "1", type: "function", function: { name: "set_lamp", arguments: GREEN } };
const refusal = (status, message) => ({ status, json: { error: { message } } });

function capable({ tools, messages }) {
  if (tools) return chatCompletion(null, { message: { tool_calls: [toolCall] }, finish_reason: "tool_calls" });
  return messages[0].content.includes("schema") ? GREEN : "ready";
}

async function check(spec, answer, env) {
  const { kit, server } = await workspace({ answer });
  const { status, stdout, stderr } = await kit(["check", spec, "--json"], env?.(server));
  const result = JSON.parse(stdout);
  const statuses = Object.values(result.checks).map((finding) => finding.status);
  return { ...result, status, statuses, stderr, requests: server.requests };
}

test("a capable model passes in three calls, which the cache never answers, and their cost is given", async () => {
  const { kit, server } = await workspace({ answer: capable });
  const run = (...flags) =>
    kit(["check", "openai:m?seed=1&price.input=1&price.output=10", ...flags], { KIT_CACHE: "a.db" });
  expect(JSON.parse((await run("--json")).stdout)).toMatchObject({
    model: "openai:m?seed=1",
    usable: true,
    steppedDown: [],
    price: { input: 1, output: 10 },
    usage: { calls: 3, usd: expect.closeTo(0.0006, 8) },
  });
  const { status, stdout } = await run();
  expect([status, server.requests.length]).toEqual([0, 6]);
  expect(stdout.split("\n")).toEqual([
    "Model       openai:m?seed=1",
    "Reply       ok: The model answers.",
    "Schema      ok: A schema was accepted, and the reply fitted it.",
    "Tools       ok: It called a tool with the right arguments.",
    "Settings    None was stepped down.",
    "Price       $1 for a million tokens in, and $10 for a million out.",
    "This check  3 calls, $0.0006",
    "",
  ]);
});

test("a setting that is stepped down is named once, and an unknown price is not zero", async () => {
  const env = ({ url }) => ({ GROQ_BASE_URL: url, GROQ_API_KEY: "x" });
  expect(await check("groq:m?logprobs=true&capabilities.tools=false", capable, env)).toMatchObject({
    status: 0,
    statuses: ["ok", "prompted", "unsupported"],
    steppedDown: [{ setting: "logprobs" }, { setting: "schema" }],
    price: null,
    usage: { calls: 2, usd: null },
  });
});

test("a refused key fails the check after one call, and is not printed", async () => {
  const result = await check("openai:m?apiKey=s3cret-0123", () => refusal(401, "Wrong key s3cret-0123"));
  expect(result).toMatchObject({ status: 1, usable: false, statuses: ["failed", "skipped", "skipped"] });
  expect([result.checks.reply.code, result.requests.length]).toEqual(["unauthorized", 1]);
  expect(JSON.stringify({ ...result, requests: [] })).not.toContain("s3cret");
});

test.each([
  ["no key", capable, "Set OPENAI_API_KEY", () => ({ OPENAI_API_KEY: "" })],
  ["a lasting rate limit", () => ({ ...refusal(429, "Slow"), headers: { "retry-after-ms": "1" } }), "429"],
  ["a limit that thinking uses up", () => chatCompletion("", { finish_reason: "length" }), "Raise maxTokens"],
  ["replies that ignore the schema", () => "Grass is green.", "did not fit the schema"],
])("a model with %s can't be used", async (_name, answer, advice, env) => {
  const result = await check("openai:m", answer, env);
  expect(result).toMatchObject({ status: 1, usable: false, stderr: expect.stringContaining(advice) });
});

test("a model whose tools fail can still run programs", async () => {
  const result = await check("openai:gpt-4.1-mini", (body) => (body.tools ? refusal(400, "No.") : capable(body)));
  expect(result).toMatchObject({ status: 0, statuses: ["ok", "ok", "failed"], price: { input: 0.4, output: 1.6 } });
  expect(result.checks.tools.detail).toContain("capabilities.tools=false");
});
