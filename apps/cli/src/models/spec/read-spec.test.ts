import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { readSpec } from "./read-spec.js";
import { specToRun } from "./spec-to-run.js";

test("options are typed, and sorted by what they affect", () => {
  const query = [
    "timeoutMs=30000&stop=END&temperature=.50&stop=%0A&api=responses&capabilities.schema=false",
    "price.input=0.1&price.output=0&rateLimit.requestsPerMinute=60&apiKey=a+b==&headers.x-team.id=7",
    "providerOptions.openai.metadata.rank=2&providerOptions.openai.user=%222%22",
  ];
  expect(readSpec(`openai:ft:gpt-5:a?${query.join("&")}`, "chat")).toEqual({
    name: "openai",
    id: "ft:gpt-5:a",
    settings: {
      stop: ["END", "\n"],
      temperature: 0.5,
      providerOptions: { openai: { metadata: { rank: 2 }, user: "2" } },
    },
    price: { input: 0.1, output: 0 },
    client: {
      api: "responses",
      capabilities: { schema: false },
      timeoutMs: 30000,
      rateLimit: { requestsPerMinute: 60 },
      apiKey: "a+b==",
      headers: { "x-team.id": "7" },
    },
    query: "api=responses&capabilities.schema=false",
    shown: `openai:ft:gpt-5:a?api=responses&capabilities.schema=false&${query[2]}&stop=END&stop=%0A&temperature=0.5`,
  });
});

test.each([
  ["openai:m?maxToken=5", /no option "maxToken". Did you mean maxTokens\?.*temperature, topP.*timeoutMs/],
  ["groq:m?api=chat", 'no option "api"'],
  ["local?timeoutMs=5", /no option "timeoutMs".*contextSize/],
  ["openai:m?constructor=1", 'no option "constructor"'],
  ["openai:m?providerOptions.groq.a=1", "providerOptions.openai.NAME"],
  ["openai:m?providerOptions.openai.__proto__.a=1", "Its options are"],
  ["openai:m?maxTokens=1.5", "must be a whole number of at least 1"],
  ["openai:m?temperature=", "must be a number"],
  ["openai:m?reasoningEffort=most", "one of none, low, medium, high"],
  ["openai:m?seed=1&topP", "has no value"],
  ["openai:m?stop=100%", "%25"],
  ["openai:m?seed=1&seed=2", "given twice"],
  ["openai:m?rateLimit=false&rateLimit.tokensPerMinute=1", "given twice"],
  ["openai:m?price.input=1", "needs price.input and price.output"],
  ["openai:m?apiKey=s3cret&s3cret=", "no such option"],
  ["openai:m?key=s3cret", 'no option "key"'],
  ["openai:m&apiKey=s3cret", "must follow a question mark"],
  ["openai:m?providerOptions.openai.api_key=s3cret", "looks like a key"],
  ['openai:m?providerOptions.openai.auth={"token":"s3cret"}', "looks like a key"],
])("%s is refused, and no value is quoted", (spec, advice) => {
  expect(() => readSpec(spec, "chat")).toThrow(advice);
  expect(() => readSpec(spec, "chat")).not.toThrow("s3cret");
});

test("a question mark in an id or a path stays there", () => {
  const folder = scratchFolder({ "a?seed=1.gguf": "" });
  const path = folder("a?seed=1.gguf");
  const read = (spec) => [readSpec(spec, "chat").id, readSpec(spec, "chat").settings];
  expect(read("vllm:what?")).toEqual(["what?", undefined]);
  expect(read("local:why?/not?.gguf?seed=2")).toEqual(["why?/not?.gguf", { seed: 2 }]);
  expect(read("vllm:m%3Frev=2?seed=2")).toEqual(["m?rev=2", { seed: 2 }]);
  expect(read(`local:${path}`)).toEqual([path, undefined]);
  expect(read(`local:${path}?seed=2`)).toEqual([path, { seed: 2 }]);
  expect(read(specToRun("vllm:m?rev=2", undefined, "chat"))).toEqual(["m?rev=2", undefined]);
});

test("saved options hold for the same model unless they are given again, and not for another", () => {
  const run = (given) => readSpec(specToRun("ollama:m?capabilities.tools=false&contextSize=9", given, "chat"), "chat");
  expect(run("ollama:m?contextSize=5&timeoutMs=1").query).toBe("capabilities.tools=false&contextSize=5");
  expect(run("ollama:other").query).toBeUndefined();
});
