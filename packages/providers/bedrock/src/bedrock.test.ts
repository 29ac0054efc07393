import { createHash, createHmac } from "node:crypto";
import { conformanceChecks } from "@kit/models/testing";
import { cachingServer, LONG_GUIDE, mockProvider, startServer, strictServer } from "@kit/test-support";
import { EventStreamCodec } from "@smithy/core/event-streams";
import { SignatureV4 } from "@smithy/signature-v4";
import { expect, test } from "vitest";
import { bedrock } from "./bedrock.js";

const respond = mockProvider();
const checks = conformanceChecks({
  endMarker: true,
  create: (options) => bedrock("amazon.nova-lite-v1:0", options),
  respond,
  refusals: true,
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());

const credentials = {
  accessKeyId: "AKIDEXAMPLE",
  secretAccessKey: "secret-for-tests",
  sessionToken: "token-for-tests",
};
const answer = { json: { output: { message: { content: [{ text: "Hello" }] } }, stopReason: "end_turn" } };

class Sha256 {
  constructor(key) {
    this.hash = key ? createHmac("sha256", key) : createHash("sha256");
  }
  update = (data) => this.hash.update(data);
  digest = async () => this.hash.digest();
}

test("the signature equals that of AWS's own signer, for an ARN too", async () => {
  const server = await startServer(() => answer);
  const id = "arn:aws:bedrock:eu-west-1:1:inference-profile/eu.amazon.nova-lite-v1:0";
  await bedrock(id, { baseUrl: server.url, region: "eu-west-1", credentials: async () => credentials }).generate(
    "Mañana",
  );

  const [{ url, headers, body }] = server.requests;
  const signer = new SignatureV4({
    credentials,
    region: "eu-west-1",
    service: "bedrock",
    sha256: Sha256,
    applyChecksum: false,
  });
  const signingDate = new Date(headers["x-amz-date"].replace(/(....)(..)(..T..)(..)/, "$1-$2-$3:$4:"));
  const signed = await signer.sign(
    { method: "POST", path: url, headers: { host: headers.host }, body: JSON.stringify(body) },
    { signingDate },
  );
  expect(headers).toMatchObject({
    authorization: signed.headers.authorization,
    "x-amz-security-token": credentials.sessionToken,
  });
});

test("missing credentials are named, and echoed ones are hidden", async () => {
  const server = await startServer(() => ({ status: 403, json: { message: `Expected ${credentials.sessionToken}` } }));
  await expect(bedrock("m", { baseUrl: server.url }).prepare()).rejects.toThrow("Set AWS_ACCESS_KEY_ID");
  await expect(bedrock("m", { baseUrl: server.url, credentials }).generate("Hi")).rejects.toThrow("Expected [key]");
});

test("without tools, a history's calls are told as text, and empty text is left out", async () => {
  const server = await startServer(() => answer);
  await bedrock("m", { baseUrl: server.url, credentials }).generate([
    { role: "user", content: "Time?" },
    {
      role: "assistant",
      content: [
        { type: "text", text: " " },
        { type: "tool-call", id: "1", name: "now", arguments: "{}" },
      ],
    },
    { role: "tool", content: [{ type: "tool-result", callId: "1", name: "now", text: "Noon" }] },
  ]);
  expect(server.requests[0].body.messages.map(({ content }) => content)).toEqual([
    [{ text: "Time?" }],
    [{ text: "[call of now] {}" }],
    [{ text: "[result of now] Noon" }],
  ]);
});

test("an exception in the event stream is sorted by its type", async () => {
  const text = (value) => ({ type: "string", value });
  const frame = new EventStreamCodec(String, Buffer.from).encode({
    headers: { ":message-type": text("exception"), ":exception-type": text("throttlingException") },
    body: Buffer.from('{"message":"Too fast."}'),
  });
  const server = await startServer((_request, response) => void response.end(frame));
  const events = bedrock("m", { baseUrl: server.url, credentials, maxAttempts: 1 }).stream("Hi");
  await expect(events.next()).rejects.toMatchObject({
    code: "rate_limited",
    message: expect.stringContaining("Too fast"),
  });
});

test("only Claude gets a limit unasked, and a lower one if it says so", async () => {
  const server = await strictServer(
    respond,
    (body) =>
      body.inferenceConfig.maxTokens > 8192 && "The maximum tokens you requested exceeds the model limit of 8192.",
  );
  for (const id of ["amazon.nova-lite-v1:0", "us.anthropic.claude-3-5-haiku-20241022-v1:0"])
    await bedrock(id, server.options).generate("Hi");
  expect(server.bodies().map((body) => body.inferenceConfig.maxTokens)).toEqual([undefined, 16_384, 8192]);
});

test("Claude is asked to think by effort, or else by budget", async () => {
  const server = await strictServer(
    respond,
    (body) => body.additionalModelRequestFields.output_config && "adaptive thinking is not supported on this model",
  );
  await bedrock("anthropic.claude-haiku-4-5", server.options).generate("Hi", { reasoningEffort: "low" });
  expect(server.bodies().map((body) => body.additionalModelRequestFields)).toEqual([
    { thinking: { type: "adaptive", display: "summarized" }, output_config: { effort: "low" } },
    { thinking: { type: "enabled", budget_tokens: 1024 } },
  ]);
});

const afterGuide = (n) => [
  { role: "system", content: LONG_GUIDE },
  { role: "user", content: `Ticket ${n}` },
];
const together = (model) => Promise.all([0, 1, 2].map((n) => model.generate(afterGuide(n))));

test("only the models that take a cache point get one", async () => {
  const server = await cachingServer();
  for (const id of ["us.anthropic.claude-sonnet-4-5", "amazon.nova-lite-v1:0", "meta.llama3"])
    await together(bedrock(id, server.options));
  expect(server.history()).toBe("wrrwrr---");
  expect(server.requests[0].body.system).toEqual([{ text: LONG_GUIDE }, { cachePoint: { type: "default" } }]);
});

test.each([
  [403, "You invoked an unsupported model or your request did not allow prompt caching."],
  [400, "Malformed input request: #/system/1: extraneous key [cachePoint] is not permitted"],
])("a cache point that is refused with a %i is left out from then on", async (status, message) => {
  const hasPoint = (body) => JSON.stringify(body).includes("cachePoint");
  const server = await cachingServer({ answer: (body) => (hasPoint(body) ? { status, json: { message } } : "Done.") });
  const model = bedrock("anthropic.claude-3-sonnet", server.options);
  expect((await together(model)).map(({ warnings }) => warnings)).toEqual([undefined, undefined, undefined]);
  server.requests.length = 0;
  await together(model);
  expect(server.requests.map(({ body }) => hasPoint(body))).toEqual([false, false, false]);

  const forced = await bedrock("meta.llama3", { ...server.options, promptCache: "always" }).generate(afterGuide(0));
  expect(forced.warnings).toMatchObject([{ message: expect.stringContaining("refused the marks") }]);
});
