import { startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { conversation } from "../conversation/conversation.js";
import { google, googleEmbedding } from "./google.js";

async function serve(answer) {
  const server = await startServer(({ body }) => answer(body));
  return { ...server, options: { baseUrl: server.url, apiKey: "x" } };
}

test("a thought's signature goes back with its call, a made-up id doesn't, and thoughts count as output", async () => {
  const call = { functionCall: { name: "now", args: {} }, thoughtSignature: "SIGNED" };
  const candidates = [{ content: { parts: [{ text: "Hmm.", thought: true }, call] }, finishReason: "STOP" }];
  const server = await serve(() => ({
    json: { candidates, usageMetadata: { promptTokenCount: 9, candidatesTokenCount: 2, thoughtsTokenCount: 5 } },
  }));
  const chat = conversation(google("m", server.options), { system: "Be brief." });
  const reply = await chat.send("Time?");
  await chat.send([
    { role: "tool", content: [{ type: "tool-result", callId: reply.toolCalls[0].id, name: "now", text: "Noon" }] },
  ]);

  expect(reply).toMatchObject({ text: "", reasoning: "Hmm.", usage: { outputTokens: 7, reasoningTokens: 5 } });
  expect(server.requests[1].body.systemInstruction.parts).toEqual([{ text: "Be brief." }]);
  expect(server.requests[1].body.contents.slice(1)).toEqual([
    { role: "model", parts: [call] },
    { role: "user", parts: [{ functionResponse: { name: "now", response: { output: "Noon" } } }] },
  ]);
});

test("a blocked prompt is a filtered reply", async () => {
  const server = await serve(() => ({ json: { promptFeedback: { blockReason: "SAFETY" } } }));
  expect(await google("m", server.options).generate("Hi")).toMatchObject({ text: "", finishReason: "filter" });
});

test.each([
  [400, { reason: "API_KEY_INVALID" }, "unauthorized"],
  [429, { violations: [{ quotaId: "GenerateRequestsPerDayPerProjectPerModel" }] }, "quota_exceeded"],
])("a %i is sorted by its details", async (status, detail, code) => {
  const server = await serve(() => ({ status, json: { error: { message: "No.", details: [detail] } } }));
  await expect(google("m", server.options).generate("Hi")).rejects.toMatchObject({
    code,
    message: expect.stringContaining(`${status} No. `),
  });
  expect(server.requests).toHaveLength(1);
});

test("embeddings go a hundred at a time, with their purpose", async () => {
  const server = await serve(({ requests }) => ({
    json: { embeddings: requests.map(({ content }) => ({ values: [Number(content.parts[0].text)] })) },
  }));
  const numbers = Array.from({ length: 101 }, (_item, index) => index);
  const { vectors } = await googleEmbedding("e", server.options).embed(numbers.map(String), { purpose: "query" });
  expect(vectors.flat()).toEqual(numbers);
  expect(server.requests.map(({ url }) => url)).toEqual(Array(2).fill("/v1beta/models/e:batchEmbedContents"));
  expect(server.requests[0].body.requests[0]).toMatchObject({ model: "models/e", taskType: "RETRIEVAL_QUERY" });
});
