import assert from "node:assert/strict";
import { assertPlain } from "./model-checks.js";
import { onStage, type Provider, type Samples, type Stage } from "./stage.js";

const CHECKS: Record<keyof Samples, { name: string; check(stage: Stage): Promise<void> }> = {
  failure: {
    name: "a failure inside a 200 is an error, and no reply",
    check: ({ model }) => assert.rejects(model.generate("Hi"), { code: "server_error" }),
  },
  refusal: {
    name: "a refusal is a filtered reply that names its category",
    async check({ model }) {
      const { finishReason, refusalCategory } = await model.generate("Hi");
      assert.equal(finishReason, "filter");
      assert(refusalCategory, "The reply must name the refusal's category.");
    },
  },
  reasoning: {
    name: "reasoning stays out of the text, and counts as output",
    async check({ model }) {
      const reply = await model.generate("Hi");
      assertPlain(reply);
      assert.deepEqual([reply.reasoning, reply.text, reply.usage.outputTokens], ["Hmm.", "Yes.", 7]);
    },
  },
  cacheWrite: {
    name: "tokens written to the prompt cache are counted, as a part of the input",
    async check({ model }) {
      const { usage } = await model.generate("Hi");
      assert.deepEqual([usage.inputTokens, usage.cacheWriteTokens], [11, 5]);
    },
  },
};

/** A check for each of the provider's samples. */
export function sampleChecks(provider: Provider) {
  return Object.entries(CHECKS).flatMap(([kind, { name, check }]) => {
    const sample = provider.samples?.[kind as keyof Samples];
    if (!sample) return [];
    const run = () =>
      onStage(
        provider,
        [(response) => response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(sample))],
        check,
      );
    return { name, run };
  });
}
