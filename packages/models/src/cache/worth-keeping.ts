import type { ModelRequest } from "../contract/model.js";
import type { Reply } from "../contract/reply.js";

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function fits(text: string, schema: Record<string, unknown>): Promise<boolean> {
  const value = parsed(text) ?? parsed(/[[{].*[\]}]/s.exec(text)?.[0] ?? "");
  if (value === undefined) return false;
  const { schemaChecker } = await import("@kit/core/internal/json-schema");
  try {
    return schemaChecker(schema).faultOf(value) === undefined;
  } catch {
    return false;
  }
}

/** Whether a reply is usable. One that isn't would otherwise fail its caller for as long as the cache lives. */
export async function worthKeeping(reply: Reply, { schema }: ModelRequest): Promise<boolean> {
  if (reply.finishReason === "filter" || reply.finishReason === "other") return false;
  if (reply.toolCalls?.length) return reply.toolCalls.every((call) => parsed(call.arguments) !== undefined);
  return schema ? reply.finishReason !== "length" && fits(reply.text, schema) : reply.text !== "";
}
