import { isRecord } from "@kit/core/internal";
import { type JsonSchema, ParseError, parseJson, type Schema } from "@kit/dataclass";
import { fromJsonSchema, inlineRoot } from "@kit/dataclass/internal";
import type { ToolDefinition } from "@kit/models";
import type { Allowed } from "./protocol.js";

/** What a model without native tools wrote. The arguments are JSON text, as in a native call. */
export type Action = { thought?: string } & ({ tool: string; arguments: string } | { answer: unknown });

const formOf = (action: string) => (withThought: boolean) =>
  `{${withThought ? '"thought": "why, in a sentence", ' : ""}"action": ${action}}`;

export const callForm = formOf('{"tool": "its name", "arguments": {...}}');
export const answerForm = formOf('{"answer": ...}');

const ANY_OBJECT: JsonSchema = { type: "object", additionalProperties: true };
/** Under a grammar, a small model would think until its tokens ran out. */
const LONGEST_THOUGHT = 300;

const object = (properties: Record<string, JsonSchema>): JsonSchema => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});

/** References would point nowhere once a schema stands inside another. */
const nestable = (schema: JsonSchema) => (JSON.stringify(schema).includes('"$ref":') ? ANY_OBJECT : schema);

/** The replies that are allowed now: a call of one of `tools`, or the answer. */
export function actionSchema(
  allowed: Allowed,
  tools: readonly ToolDefinition[],
  withThought: boolean,
  answer: JsonSchema = { type: "string" },
): JsonSchema {
  const calls = tools.map(({ name, parameters }) =>
    object({ tool: { type: "string", const: name }, arguments: nestable(parameters) }),
  );
  const moves = [
    ...(allowed === "answer" ? [] : calls),
    ...(allowed === "call" ? [] : [object({ answer: nestable(inlineRoot(answer)) })]),
  ];
  const thought = { type: "string", maxLength: LONGEST_THOUGHT };
  return object({ ...(withThought && { thought }), action: { anyOf: moves } });
}

let anyObject: Schema | undefined;

/** Reads an action, with or without its wrapper. Whether the tool exists and the arguments fit is checked later. */
export async function readAction({ text, finishReason }: { text: string; finishReason?: string }): Promise<Action> {
  anyObject ??= fromJsonSchema(ANY_OBJECT);
  const reply = (await parseJson(text, anyObject, { finishReason })) as Record<string, unknown>;
  const action = isRecord(reply.action) ? reply.action : reply;
  const thought = typeof reply.thought === "string" ? reply.thought : undefined;
  const { tool = action.name, arguments: args = {} } = action;
  if (typeof tool === "string")
    return { thought, tool, arguments: typeof args === "string" ? args : JSON.stringify(args) };
  if ("answer" in action) return { thought, answer: action.answer };
  throw new ParseError("reply_invalid", "The reply has neither a tool nor an answer.", text);
}
