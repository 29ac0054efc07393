export { chatCompletionMessages, chatCompletionTools } from "../chat-completions/chat-request.js";
export { claudeThinking, toThinkingBudget } from "../claude/thinking.js";
export { withoutCacheMarks } from "../prompt-cache/marks.js";
export { withPromptCache } from "../prompt-cache/prompt-cache.js";
export { throughProxy } from "../proxy/through-proxy.js";
export type { Step, StepDown, SteppedRequest } from "../step-down/step.js";
export { jsonLines, serverSentEvents } from "./frames.js";
export { type EmbeddingClientOptions, type EmbeddingProtocol, httpEmbeddingModel } from "./http-embedding-model.js";
export {
  type ChatProtocol,
  type ClientOptions,
  httpModel,
  type RequestContext,
  type StreamReading,
} from "./http-model.js";
export { httpReranker, type RerankProtocol } from "./http-reranker.js";
export {
  alternatingTurns,
  argumentsOf,
  imageDataOf,
  type MessagePart,
  markedPartsOf,
  partsOf,
  plainTextOf,
} from "./message-parts.js";
export type { RequestDraft } from "./request-draft.js";
export { sdkTransport } from "./sdk-transport.js";
export { ServerFailure } from "./server-failure.js";
export type { Access, ConnectionOptions, Failure, HttpRequest, Service, Transport } from "./service.js";
export { strictSchema } from "./strict-schema.js";
export { toModelError } from "./to-model-error.js";
export { type ChoiceDraft, type ReplyDraft, toReply } from "./to-reply.js";
export { type PolicyOptions, withPolicies } from "./with-policies.js";
