import { withWarnings } from "../contract/check-request.js";
import type { ModelRequest } from "../contract/model.js";
import type { Reply } from "../contract/reply.js";
import { guessTokens } from "../wrappers/policy.js";
import { type ReplyDraft, toReply } from "./to-reply.js";

/** A budget relies on the estimate, so it errs on the high side. */
const MARGIN = 1.5;

/** Completes a reply that was recovered from an error. An error counts no tokens, though the model has done the work. */
export function withEstimatedUsage(draft: ReplyDraft, { messages, tools, schema, maxTokens }: ModelRequest): Reply {
  const estimate = (content: unknown) => Math.ceil(MARGIN * guessTokens(content));
  const usage = {
    inputTokens: estimate([messages, tools, schema]),
    outputTokens: Math.min(estimate([draft.content]), maxTokens ?? Number.POSITIVE_INFINITY),
  };
  const message = "A reply was recovered from an error, so its tokens are estimated from its length.";
  return withWarnings(toReply({ ...draft, usage }), [{ code: "other", message }]);
}
