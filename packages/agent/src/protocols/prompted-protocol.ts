import { toText } from "@kit/core/internal";
import { ParseError, parseJson, type Schema, toJsonSchema } from "@kit/dataclass";
import { jsonInstructions } from "@kit/dataclass/internal";
import { type Message, textOf } from "@kit/models";
import { argumentsOf } from "../tools/check-call.js";
import { actionSchema, answerForm, callForm, readAction } from "./actions.js";
import type { Protocol } from "./protocol.js";

/** Calls and their results, as the text that this protocol would have had for them. */
function asText(message: Message, withThought: boolean): Message {
  if (message.role === "tool") {
    const lines = message.content.map(
      ({ name, text, isError }) => `${isError ? "Error" : "Result"} of ${name}: ${text}`,
    );
    return { role: "user", content: lines.join("\n\n") };
  }
  if (message.role !== "assistant" || typeof message.content === "string") return message;
  const said = textOf({ role: "assistant", content: message.content.filter(({ type }) => type === "text") });
  const calls = message.content.filter((part) => part.type === "tool-call");
  const write = (thought: string, action: object) => JSON.stringify(withThought ? { thought, action } : { action });
  const lines = calls.map((call) => write(said, { tool: call.name, arguments: argumentsOf(call) }));
  return { role: "assistant", content: lines.join("\n") || write("", { answer: said }) };
}

/** For any model: each reply is a thought and one action, as JSON, which a schema enforces where the model can. */
export function promptedProtocol(output: Schema | undefined, withThought = true): Protocol {
  const answerShape = output ? `\nFor the answer: ${jsonInstructions(output).replace(/^.*\n/, "")}` : "";
  return {
    withoutThought: withThought ? promptedProtocol(output, false) : undefined,
    toolsText: (tools) =>
      tools
        .map(
          ({ name, description, parameters }) =>
            `- ${name}: ${description}\n  Arguments: ${JSON.stringify(parameters)}`,
        )
        .join("\n"),
    format: `Reply with JSON only. To call a tool, and then wait for its result:\n${callForm(withThought)}\nTo give the final answer:\n${answerForm(withThought)}${answerShape}`,
    request: (history, tools, allowed) => ({
      messages: history.map((message) => asText(message, withThought)),
      options: { schema: actionSchema(allowed, tools, withThought, output && toJsonSchema(output)) },
    }),
    async read(reply) {
      const { thought: written, ...action } = await readAction(reply);
      const thought = withThought ? written : reply.reasoning;
      if ("tool" in action) return { thought, calls: [{ id: "", name: action.tool, arguments: action.arguments }] };
      if (output) return { thought, answer: await parseJson(JSON.stringify(action.answer), output) };
      if (action.answer === null || action.answer === "")
        throw new ParseError("reply_invalid", "The answer was empty.", reply.text);
      return { thought, answer: toText(action.answer) };
    },
    partsOf(_reply, move) {
      const text = "answer" in move ? toText(move.answer) : move.thought;
      return text ? [{ type: "text", text }] : [];
    },
  };
}
