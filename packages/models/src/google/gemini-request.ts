import { isRecord } from "@kit/core/internal";
import type { RequestContext } from "../http/http-model.js";
import { alternatingTurns, argumentsOf, imageDataOf, type MessagePart, partsOf } from "../http/message-parts.js";
import type { HttpRequest } from "../http/service.js";
import type { SteppedRequest } from "../step-down/step.js";

const MODES = { auto: "AUTO", none: "NONE", required: "ANY" };
const BUDGETS = { none: 0, low: 1024, medium: 8192, high: 24_576 };

const ownData = ({ providerData }: MessagePart) => (isRecord(providerData?.google) ? providerData.google : {});

/** `ids` holds the ids that Gemini itself gave. One that was made up for it is not sent. */
function toPart(part: MessagePart, ids: ReadonlySet<unknown>): object[] {
  const { thoughtSignature, id } = ownData(part);
  switch (part.type) {
    case "text":
      return part.text || thoughtSignature ? [{ text: part.text, thoughtSignature }] : [];
    case "reasoning":
      return thoughtSignature ? [{ text: part.text, thought: true, thoughtSignature }] : [];
    case "image": {
      if (!part.url.startsWith("data:")) return [{ fileData: { fileUri: part.url } }];
      const { mediaType, base64 } = imageDataOf(part);
      return [{ inlineData: { mimeType: mediaType, data: base64 } }];
    }
    case "tool-call":
      return [{ functionCall: { id, name: part.name, args: argumentsOf(part) }, thoughtSignature }];
    case "tool-result": {
      const response = { [part.isError ? "error" : "output"]: part.text };
      return [{ functionResponse: { id: ids.has(part.callId) ? part.callId : undefined, name: part.name, response } }];
    }
  }
}

export const modelPath = (id: string) => (id.includes("/") ? id : `models/${id}`);

export function geminiRequest(request: SteppedRequest, { id, stream }: RequestContext): HttpRequest {
  const { messages, schema, tools, toolChoice, logprobs, reasoningEffort } = request;
  const ids = new Set(messages.flatMap(partsOf).map((part) => ownData(part).id));
  const { system, turns } = alternatingTurns(messages, (part) => toPart(part, ids));
  const body = {
    contents: turns.map(({ role, content }) => ({ role: role === "user" ? "user" : "model", parts: content })),
    systemInstruction: system.length > 0 ? { parts: system.map((text) => ({ text })) } : undefined,
    generationConfig: {
      temperature: request.temperature,
      topP: request.topP,
      maxOutputTokens: request.maxTokens,
      seed: request.seed,
      stopSequences: request.stop,
      candidateCount: request.choices,
      responseLogprobs: logprobs === undefined ? undefined : true,
      logprobs: typeof logprobs === "number" ? logprobs : undefined,
      responseMimeType: schema && "application/json",
      responseJsonSchema: schema && !request.form?.jsonMode ? { ...schema, $schema: undefined } : undefined,
      thinkingConfig: reasoningEffort && {
        thinkingBudget: BUDGETS[reasoningEffort],
        includeThoughts: reasoningEffort !== "none",
      },
    },
    tools: tools && [
      {
        functionDeclarations: tools.map(({ name, description, parameters }) => ({
          name,
          description,
          parametersJsonSchema: { ...parameters, $schema: undefined },
        })),
      },
    ],
    toolConfig: toolChoice && {
      functionCallingConfig:
        typeof toolChoice === "object"
          ? { mode: "ANY", allowedFunctionNames: [toolChoice.name] }
          : { mode: MODES[toolChoice] },
    },
  };
  return { path: `${modelPath(id)}:${stream ? "streamGenerateContent" : "generateContent"}`, body };
}
