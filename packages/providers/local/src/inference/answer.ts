import { ModelError, type ModelRequest, type Reply, textOf } from "@kit/models";
import type { ChatHistoryItem, Token } from "node-llama-cpp";
import { choiceFields } from "../constraints/choice-fields.js";
import { grammarSchema } from "../constraints/grammar-schema.js";
import type { Engine } from "../runtime/load-engine.js";
import { choose } from "./choose.js";
import { write } from "./write.js";

function promptTokens({ chat, model }: Engine, { messages }: ModelRequest): Token[] {
  const chatHistory = messages.map(
    (message): ChatHistoryItem =>
      message.role === "assistant"
        ? { type: "model", response: [textOf(message)] }
        : { type: message.role === "system" ? "system" : "user", text: textOf(message) },
  );
  if (messages.at(-1)?.role !== "assistant") chatHistory.push({ type: "model", response: [] });
  return chat.generateContextState({ chatHistory }).contextText.tokenize(model.tokenizer);
}

/** Runs one request on the engine. */
export async function answer(engine: Engine, request: ModelRequest, onText?: (text: string) => void): Promise<Reply> {
  const prompt = promptTokens(engine, request);
  const { contextSize } = engine.sequence;
  // llama.cpp would make room by forgetting the start of the prompt, without a word.
  const room = contextSize - prompt.length - 2;
  if (room < 1) {
    const message = `The prompt has ${prompt.length} tokens and the context holds ${contextSize}. Shorten it or raise contextSize.`;
    throw new ModelError("prompt_too_long", message);
  }

  const job = { ...request, prompt, maxTokens: Math.min(request.maxTokens ?? 512, room) };
  const fields = request.schema && choiceFields(request.schema);
  const grammar =
    request.schema && !fields
      ? await engine.llama.createGrammarForJsonSchema(grammarSchema(request.schema))
      : undefined;
  const { text, finishReason, outputTokens } = fields
    ? await choose(engine, job, fields)
    : await write(engine, job, grammar, onText);
  if (fields) onText?.(text);
  return { text, finishReason, usage: { inputTokens: prompt.length, outputTokens } };
}
