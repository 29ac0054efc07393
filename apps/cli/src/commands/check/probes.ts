import { excerpt, isRecord } from "@kit/core/internal";
import type { CallOptions, Model, Reply } from "@kit/models";

/**
 * `ok` is the only good one for `reply`. A schema that is not enforced is `prompted`, since a program also puts it in the
 * prompt. `skipped` follows a failure that every call would meet.
 */
type Status = "ok" | "prompted" | "unsupported" | "failed" | "skipped";

export interface Finding {
  status: Status;
  detail: string;
  /** The code of the error, when a call failed. */
  code?: string;
}

type Probe = (model: Model, options: CallOptions) => Promise<Finding>;

const COLOURS = ["blue", "green", "red"];
const SCHEMA = {
  type: "object",
  properties: { colour: { type: "string", enum: COLOURS } },
  required: ["colour"],
  additionalProperties: false,
};
const TOOL = { name: "set_lamp", description: "Sets the colour of the lamp.", parameters: SCHEMA };

const wasLeftOut = ({ warnings = [] }: Reply, setting: string) =>
  warnings.some((warning) => "setting" in warning && warning.setting === setting);

function namesAColour(json: string | undefined): boolean {
  try {
    const answer: unknown = JSON.parse(json ?? "");
    return isRecord(answer) && COLOURS.includes(answer.colour as string);
  } catch {
    return false;
  }
}

function unusable({ text, finishReason }: Reply, otherwise: string): Finding {
  if (finishReason === "length") return { status: "failed", detail: "The reply was cut off. Raise maxTokens." };
  if (finishReason === "filter") return { status: "failed", detail: "The provider filtered the reply." };
  return {
    status: "failed",
    detail: text.trim() ? `${otherwise} It wrote: ${excerpt(text, 80)}` : "The reply was empty.",
  };
}

const reply: Probe = async (model, options) => {
  const answer = await model.generate("Reply with the one word: ready", options);
  return answer.text.trim() ? { status: "ok", detail: "The model answers." } : unusable(answer, "");
};

const schema: Probe = async (model, options) => {
  const question = `What colour is grass? Reply with only a JSON object that fits this schema: ${JSON.stringify(SCHEMA)}`;
  const answer = await model.generate(question, { ...options, schema: SCHEMA });
  // A program finds the object among other text too, such as a code fence.
  if (!namesAColour(/\{[^{}]*\}/.exec(answer.text)?.[0])) return unusable(answer, "The reply did not fit the schema.");
  return model.capabilities?.schema && !wasLeftOut(answer, "schema") && namesAColour(answer.text)
    ? { status: "ok", detail: "A schema was accepted, and the reply fitted it." }
    : { status: "prompted", detail: "A schema is not enforced, but the reply followed the one in the prompt." };
};

const tools: Probe = async (model, options) => {
  const none: Finding = {
    status: "unsupported",
    detail: "It takes no tools, so an agent describes them in the prompt.",
  };
  if (!model.capabilities?.tools) return none;
  // Some models refuse to be forced to call a tool, so the prompt asks for it.
  const answer = await model.generate("Use your tool to set the lamp to green.", { ...options, tools: [TOOL] });
  if (wasLeftOut(answer, "tools")) return { ...none, detail: "The tool was left out of the request." };
  const call = answer.toolCalls?.find(({ name }) => name === TOOL.name);
  if (!call) return unusable(answer, "It called no tool.");
  return namesAColour(call.arguments)
    ? { status: "ok", detail: "It called a tool with the right arguments." }
    : { status: "failed", detail: `It called the tool with wrong arguments: ${excerpt(call.arguments, 80)}` };
};

/** One small call each, in the order in which they run. */
export const PROBES = { reply, schema, tools };
