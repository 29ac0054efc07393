import { KitError } from "@kit/core";
import { defineModel } from "../contract/define-model.js";
import type { Model, ModelRequest } from "../contract/model.js";
import type { Reply } from "../contract/reply.js";

/** The text of a reply, some fields of one, or an error to throw. */
export type ScriptStep = string | Partial<Reply> | Error;

export interface ScriptedModel extends Model {
  /** Every request so far, in the order of arrival. */
  readonly requests: readonly ModelRequest[];
  /** Throws when steps of the script were never used. */
  assertDone(): void;
}

/** A stand-in for tests. It answers from a list, one step per call, or with a function of the request. */
export function scriptedModel(
  script: readonly ScriptStep[] | ((request: ModelRequest) => ScriptStep | Promise<ScriptStep>),
  facts: Partial<Pick<Model, "id" | "price" | "settings" | "capabilities">> = {},
): ScriptedModel {
  const requests: ModelRequest[] = [];
  const model = defineModel({
    provider: "scripted",
    id: "test",
    ...facts,
    async generate(request) {
      const count = requests.push(request);
      const step = typeof script === "function" ? await script(request) : script[count - 1];
      if (step === undefined) throw new KitError("script_mismatch", `The script has no reply for call ${count}.`);
      if (step instanceof Error) throw step;
      const reply = typeof step === "string" ? { text: step } : step;
      return { text: "", finishReason: "stop", usage: { inputTokens: 0, outputTokens: 0 }, ...reply };
    },
  });

  return {
    ...model,
    requests,
    assertDone() {
      if (typeof script === "function" || requests.length >= script.length) return;
      throw new KitError("script_mismatch", `Only ${requests.length} of the script's ${script.length} steps ran.`);
    },
  };
}
