import assert from "node:assert/strict";
import type { CallOptions, SettingName } from "../../contract/model.js";
import type { Reply } from "../../contract/reply.js";
import { readAll, warnedOf } from "./model-checks.js";
import { answering, onStage, type Provider, type ReceivedRequest, refusing, type Scene, TEXT } from "./stage.js";

type Check = (provider: Provider) => Promise<void>;

const SCHEMA = { type: "object", properties: { size: { type: "string", enum: ['27" monitor'] } }, required: ["size"] };

/** A server that refuses each request which `isRefused`, and answers the others. */
const picky =
  (isRefused: (request: ReceivedRequest) => boolean, message: string): Scene =>
  (response, good, request) =>
    (isRefused(request) ? refusing(400, message) : answering())(response, good, request);

/** That calls which begin together all get past a refusal, that later ones don't meet it, and that all are warned. */
const stepsDown =
  (setting: SettingName, options: CallOptions, onWire: RegExp, message: string): Check =>
  (provider) =>
    onStage(provider, [picky(({ body }) => onWire.test(body), message)], async ({ model, requests }) => {
      const call = (): Promise<Reply>[] => [model.generate("Hi", options), readAll(model.stream("Hi", options))];
      const first = await Promise.all([...call(), ...call()]);
      const sentBefore = requests.length;
      const later = await Promise.all(call());
      assert.equal(requests.length, sentBefore + later.length, "The step down must be remembered.");
      // A client that words the setting in some other way was never refused.
      const wasRefused = requests.some(({ body }) => onWire.test(body));
      for (const reply of [...first, ...later]) {
        assert.equal(reply.text, TEXT);
        assert(!wasRefused || warnedOf(reply).includes(setting), `Each reply must warn of ${setting}.`);
        assert.deepEqual(reply.warnings, first[0]?.warnings);
      }
      if (wasRefused && setting === "schema")
        assert.match(requests.at(-1)?.body ?? "", /monitor/, "The prompt must describe the format.");
    });

const failsOnce =
  (status: number, message: string, code: string): Check =>
  (provider) =>
    onStage(provider, [refusing(status, message)], async ({ model, requests }) => {
      await assert.rejects(model.generate("Hi"), { code });
      await assert.rejects(readAll(model.stream("Hi")), { code });
      assert.equal(requests.length, 2);
    });

const filtering: Scene = (response) => {
  const error = { code: "content_filter", message: "The prompt about temperature breaks the content policy." };
  response.writeHead(400, { "content-type": "application/json" }).end(JSON.stringify({ ...error, error }));
};

/** That the client makes the best of the refusals that real servers give. */
export const REFUSAL_CHECKS: Record<string, Check> = {
  "a refused temperature is left out": stepsDown(
    "temperature",
    { temperature: 0.125 },
    /0\.125/,
    "This model takes only the default temperature.",
  ),
  "refused stop sequences are left out": stepsDown(
    "stop",
    { stop: ["STOP_HERE"] },
    /STOP_HERE/,
    "'stop' is not supported with this model.",
  ),
  "a refused effort is stepped down": stepsDown(
    "reasoningEffort",
    { reasoningEffort: "low" },
    /effort|think/i,
    "This model does not support thinking.",
  ),
  "a token limit above the model's is lowered": stepsDown(
    "maxTokens",
    { maxTokens: 98_765 },
    /98765/,
    "max_tokens is too large: this model writes at most 4096 tokens.",
  ),
  "a refused schema moves into the prompt": stepsDown(
    "schema",
    { schema: SCHEMA },
    /"size":|"outputConfig"/,
    "A JSON schema is not supported with this model.",
  ),

  "a step that doesn't help is not remembered": (provider) =>
    onStage(
      provider,
      [picky(({ body }) => body.includes("FAULTY"), "Bad input near the word temperature.")],
      async ({ model }) => {
        const before = await model.generate("Hi", { temperature: 0.125 });
        await assert.rejects(model.generate("FAULTY", { temperature: 0.125 }), { code: "bad_request" });
        assert.deepEqual(warnedOf(await model.generate("Hi", { temperature: 0.125 })), warnedOf(before));
      },
    ),

  "a filtered prompt is tried once, and the settings are not blamed": (provider) =>
    onStage(provider, [filtering], async ({ model, requests }) => {
      await assert.rejects(model.generate("Hi", { temperature: 0 }), {
        code: "bad_request",
        message: /content filter/,
      });
      assert.equal(requests.length, 1);
    }),

  "a 400 for an empty balance is a spent quota": failsOnce(400, "Your credit balance is too low.", "quota_exceeded"),
  "a 429 for one request that is too large is final": failsOnce(429, "Request too large for m.", "prompt_too_long"),
  "a 422 for too many tokens is a prompt that is too long": failsOnce(
    422,
    "`inputs` must have less than 1024 tokens.",
    "prompt_too_long",
  ),
  "a prompt greater than the context is too long": failsOnce(
    400,
    "The prompt is greater than the context length.",
    "prompt_too_long",
  ),
};
