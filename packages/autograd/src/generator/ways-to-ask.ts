// A generator with `reasoning` gets it from the model's own thinking, or else from a field of the reply. Some models that
// think refuse to write their reasoning into a reply.
import type { Model, ModelSettings, Reply } from "@kit/models";
import type { Parameter } from "../variables/parameter.js";
import type { Demos } from "./demos.js";
import type { GeneratorDefinition } from "./generator-options.js";
import { type ReplyFormat, replyFormat } from "./reply-format.js";

/** The format that a call asks for, and the settings that go with it. */
export interface WayToAsk {
  format: ReplyFormat;
  settings?: ModelSettings;
}

interface WaysToAsk {
  /** Asks for all that the generator wants in the reply's text, reasoning included. */
  inReply: WayToAsk;
  /** For a generator with `reasoning`: asks for the answer alone, and has the model think first. */
  byThinking?: WayToAsk;
  /** The one of those two that suits the model. */
  usual: WayToAsk;
}

/** A step's settings for a call in which the model is to think first. */
export function thinkingSettings(model: Model, settings?: ModelSettings): ModelSettings {
  return { ...settings, reasoningEffort: settings?.reasoningEffort ?? model.settings?.reasoningEffort ?? "medium" };
}

function waysToAsk(definition: GeneratorDefinition): WaysToAsk {
  const { model, settings, reasoning } = definition;
  const inReply = { format: replyFormat(definition), settings };
  if (!reasoning) return { inReply, usual: inReply };

  const thinking = thinkingSettings(model, settings);
  const answerAlone = replyFormat({ ...definition, reasoning: false });
  const read = async (reply: Reply) => ({ ...(await answerAlone.read(reply)), reasoning: reply.reasoning });
  const byThinking = { format: { ...answerAlone, read }, settings: thinking };
  const thinks = model.capabilities?.reasoning && thinking.reasoningEffort !== "none";
  return { inReply, byThinking, usual: thinks ? byThinking : inReply };
}

/** Gives the ways to ask, and the one to try first. They depend on the demos, with which training keeps its choice to reason. */
export function wayChooser(definition: GeneratorDefinition) {
  const declared = waysToAsk(definition);
  let reasoned: WaysToAsk | undefined;
  return (demos: Parameter<Demos>): WaysToAsk & { first: WayToAsk } => {
    if (definition.reasoning !== undefined || !demos.value.reasoning) {
      return {
        ...declared,
        first: declared.byThinking && demos.current.reasoningField ? declared.inReply : declared.usual,
      };
    }
    reasoned ??= waysToAsk({ ...definition, reasoning: true });
    return { ...reasoned, first: reasoned.usual };
  };
}

export const refusedToWriteReasoning = ({ refusalCategory }: Reply) => refusalCategory === "reasoning_extraction";
