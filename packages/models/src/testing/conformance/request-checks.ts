import assert from "node:assert/strict";
import type { Message } from "../../contract/message.js";
import type { SettingName } from "../../contract/model.js";
import { assertPlain, PIXEL, readAll, WITH_IMAGE, warnedOf } from "./model-checks.js";
import { answering, onStage, type Provider, TEXT, USAGE } from "./stage.js";

const SCHEMA = { type: "object", properties: { city_name: { type: "string" } }, required: ["city_name"] };
const TOOLS = [{ name: "get_weather", description: "The weather now.", parameters: SCHEMA }];
const CALL = { name: "get_weather", arguments: '{"city_name":"Logroño"}' };

function assertInOrder(body: string | undefined, ...pieces: string[]) {
  assert.match(body ?? "", new RegExp(pieces.join(".*"), "s"), `The request must hold ${pieces.join(", then ")}.`);
}

/** That what the caller gives reaches the server, and what the server says reaches the caller. */
export const REQUEST_CHECKS: Record<string, (provider: Provider) => Promise<void>> = {
  "it reads text, usage and the finish reason, whole and streamed": (provider) =>
    onStage(provider, [answering()], async ({ model, requests }) => {
      const whole = await model.generate("Hi");
      for (const { text, usage, finishReason, warnings } of [whole, await readAll(model.stream("Hi"))]) {
        assert.deepEqual(
          { text, usage, finishReason, warnings },
          { text: TEXT, usage: USAGE, finishReason: "stop", warnings: undefined },
        );
      }
      assert(whole.raw, "A reply must keep what the provider sent as raw.");
      assert.doesNotMatch(requests[0]?.body ?? "", /temperature|seed/i, "A setting that is left out must not be sent.");
    }),

  "it sends the system prompt and the history": (provider) =>
    onStage(provider, [answering()], async ({ model, requests }) => {
      await model.generate([
        { role: "system", content: "SYSTEM_TEXT" },
        { role: "user", content: "FIRST_TURN" },
        { role: "assistant", content: "SECOND_TURN" },
        { role: "user", content: [{ type: "text", text: "THIRD_TURN" }] },
      ]);
      assertInOrder(requests[0]?.body, "SYSTEM_TEXT");
      assertInOrder(requests[0]?.body, "FIRST_TURN", "SECOND_TURN", "THIRD_TURN");
    }),

  "each setting is sent or warned of, and a call's overrides the model's": (provider) =>
    onStage(
      provider,
      [answering()],
      async ({ model, requests }) => {
        const settings = {
          temperature: 0.125,
          topP: 0.875,
          maxTokens: 4321,
          seed: 98765,
          stop: ["STOP_HERE"],
          choices: 7,
          logprobs: 19,
          reasoningEffort: "low",
          schema: SCHEMA,
        } as const;
        await model.generate("Hi");
        for (const [name, value] of Object.entries(settings)) {
          const warned = warnedOf(await model.generate("Hi", { [name]: value, sample: 24680 })).includes(
            name as SettingName,
          );
          assert(warned || requests.at(-1)?.body !== requests[0]?.body, `${name} was neither sent nor warned of.`);
          if (name === "maxTokens") assert.doesNotMatch(requests.at(-1)?.body ?? "", /1234/);
        }
        assert(!requests.some(({ body }) => body.includes("24680")), "The sample index must not be sent.");
        assert.equal(requests.at(-1)?.body.includes("city_name"), model.capabilities?.schema);
      },
      { maxTokens: 1234 },
    ),

  "an image is sent or refused": (provider) =>
    onStage(provider, [answering()], async ({ model, requests }) => {
      await model.generate(WITH_IMAGE).catch(() => {});
      assert.deepEqual(
        requests.map(({ body }) => body.includes(PIXEL)),
        model.capabilities?.images ? [true] : [],
      );
    }),

  "a tool call and its result make a round trip, whole and streamed": (provider) =>
    onStage(
      provider,
      [answering({ toolCall: CALL }), answering({ toolCall: CALL }), answering()],
      async ({ model, requests }) => {
        if (!model.capabilities?.tools) return;
        const replies = [
          await model.generate("Hi", { tools: TOOLS }),
          await readAll(model.stream("Hi", { tools: TOOLS })),
        ];
        assertInOrder(requests[0]?.body, "get_weather", "city_name");
        for (const reply of replies) {
          assertPlain(reply);
          const [call, ...others] = reply.toolCalls ?? [];
          assert(
            call?.id && reply.parts && others.length === 0,
            "The reply must hold one call, with an id, among its parts.",
          );
          assert.deepEqual(
            [reply.finishReason, call.name, JSON.parse(call.arguments)],
            ["tool-calls", CALL.name, JSON.parse(CALL.arguments)],
          );
          const history: Message[] = [
            { role: "user", content: "Hi" },
            { role: "assistant", content: reply.parts },
            { role: "tool", content: [{ type: "tool-result", callId: call.id, name: call.name, text: "TOOL_RESULT" }] },
          ];
          assert.equal((await model.generate(history, { tools: TOOLS })).text, TEXT);
          assertInOrder(requests.at(-1)?.body, "Logroño", "TOOL_RESULT");
        }
      },
    ),

  "a history with broken arguments can still be sent": (provider) =>
    onStage(provider, [answering()], async ({ model, requests }) => {
      const call = { name: "get_weather", id: "call_1" };
      await model.generate(
        [
          { role: "user", content: "Hi" },
          { role: "assistant", content: [{ type: "tool-call", ...call, arguments: '{"BROKEN":' }] },
          {
            role: "tool",
            content: [{ type: "tool-result", callId: call.id, name: call.name, text: "NOT_JSON", isError: true }],
          },
        ],
        { tools: TOOLS },
      );
      assertInOrder(requests[0]?.body, "BROKEN", "NOT_JSON");
    }),
};
