// Claude's fields for thinking, which are the same at Anthropic and on Bedrock.
import type { RequestContext } from "../http/http-model.js";
import { inForm, type StepDown, type SteppedRequest } from "../step-down/step.js";

const BUDGETS = { low: 1024, medium: 8192, high: 16_384 };
const NO_EFFORT = /adaptive\W* (thinking )?is not supported|not support (the )?effort|tag 'adaptive'|effort: extra/i;

interface Thinking {
  thinking?:
    | { type: "disabled" }
    | { type: "adaptive"; display: "summarized" }
    | { type: "enabled"; budget_tokens: number };
  effort?: keyof typeof BUDGETS;
}

/** Newer models take an effort, and older ones only a number of tokens to think for. */
export const toThinkingBudget: StepDown = (complaint) => {
  if (!NO_EFFORT.test(complaint)) return undefined;
  return {
    name: "thinking budget",
    take: (request) =>
      (request.reasoningEffort ?? "none") === "none" || request.form?.thinkingBudget
        ? undefined
        : inForm(request, { thinkingBudget: true }),
    warning: { setting: "reasoningEffort", outcome: "it was sent as a budget of thinking tokens" },
  };
};

/** Claude's `thinking` and `output_config.effort` for a request. List `toThinkingBudget` among the provider's `stepDowns`. */
export function claudeThinking(
  { reasoningEffort: effort, form }: SteppedRequest,
  maxTokens: number,
  warn: RequestContext["warn"],
): Thinking {
  if (!effort) return {};
  if (effort === "none") return { thinking: { type: "disabled" } };
  if (!form?.thinkingBudget) return { thinking: { type: "adaptive", display: "summarized" }, effort };
  // A budget must be below the token limit, which it shares with the reply.
  const budget = Math.max(BUDGETS.low, Math.min(BUDGETS[effort], Math.floor(maxTokens / 2)));
  if (budget < maxTokens) return { thinking: { type: "enabled", budget_tokens: budget } };
  warn("reasoningEffort", `thinking needs a maxTokens above ${BUDGETS.low}`);
  return {};
}
