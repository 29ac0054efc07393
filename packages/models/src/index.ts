export { defineModel, type ModelDefinition } from "./contract/define-model.js";
export type {
  AssistantPart,
  ImagePart,
  Message,
  ReasoningPart,
  TextPart,
  ToolCall,
  ToolResult,
} from "./contract/message.js";
export type {
  CallOptions,
  Capabilities,
  Model,
  ModelRequest,
  ModelSettings,
  Prompt,
  ToolDefinition,
} from "./contract/model.js";
export { ModelError, type ModelErrorCode } from "./contract/model-error.js";
export type { FinishReason, Reply, StreamEvent, Usage } from "./contract/reply.js";
export { requestKey } from "./contract/request-key.js";
export { specOf } from "./contract/spec-of.js";
export { textOf } from "./contract/text-of.js";
export { type Price, priceOf } from "./cost/price-of.js";
export { type RetryOptions, withRetry } from "./wrappers/with-retry.js";
export { type Wrapper, wrapModel } from "./wrappers/wrap-model.js";
