// Groq answers with a 400 when a model's reply fails its checks, and puts that reply in `failed_generation`.
import { isRecord } from "@kit/core/internal";
import { detailsOf } from "../http/classify.js";
import type { Failure, Service } from "../http/service.js";
import type { ReplyDraft } from "../http/to-reply.js";

/** A call as Llama writes it, `<function=name>{…}</function>`, with or without the marks that it tends to get wrong. */
const TAGGED_CALL = /<function=([\w.-]+)[\s>=(,:"[\]]*(\{.*?)[\s)>]*(?:<\/function>|(?=<function)|$)/gs;

/** Calls that are written as `{ name, arguments }`, alone or in a list. */
function jsonCalls(text: string) {
  try {
    const calls: unknown[] = [JSON.parse(text.replace(/^\s*<tool_call>|<\/tool_call>\s*$/g, ""))].flat();
    return calls.filter(isRecord).flatMap(({ name, parameters, arguments: input = parameters }) => {
      if (typeof name !== "string" || input === undefined) return [];
      return { name, arguments: typeof input === "string" ? input : JSON.stringify(input) };
    });
  } catch {
    return [];
  }
}

/** The failed reply as a wrong answer, or as the calls that the model meant. Their arguments stay as it wrote them. */
export function recover({ body }: Failure): ReplyDraft | undefined {
  const { code, failed_generation: text } = detailsOf(body);
  if (typeof text !== "string") return undefined;
  if (code === "json_validate_failed") return { content: text, finishReason: "other" };
  if (code !== "tool_use_failed") return undefined;
  const tagged = [...text.matchAll(TAGGED_CALL)].map(([, name = "", input = ""]) => ({ name, arguments: input }));
  const calls = tagged.length > 0 ? tagged : jsonCalls(text);
  return calls.length > 0 ? { content: calls.map((call) => ({ type: "tool-call", ...call })) } : undefined;
}

/** When no call could be recovered, the model is asked again. */
export const classify: Service["classify"] = ({ body }) =>
  detailsOf(body).code === "tool_use_failed" ? { code: "server_error" } : undefined;
