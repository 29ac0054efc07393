import { toJsonMode } from "../step-down/schema-steps.js";
import { inForm, type StepDown, stepForAlike } from "../step-down/step.js";
import type { Dialect } from "./chat-request.js";

/** Servers know the token limit under one of two names. */
const renameTokenLimit =
  ({ maxTokensField: refused }: Dialect): StepDown =>
  (complaint) => {
    const unknown = /unsupported|not (supported|permitted|allowed)|unrecogni[sz]ed|unknown|unexpected|extra/i;
    if (!complaint.includes(refused) || !unknown.test(complaint)) return undefined;
    const maxTokensField = refused === "max_tokens" ? "max_completion_tokens" : "max_tokens";
    return {
      name: "token limit's name",
      take: (request) =>
        request.maxTokens === undefined || request.form?.maxTokensField
          ? undefined
          : inForm(request, { maxTokensField }),
      warning: { setting: "maxTokens", outcome: `it was sent as ${maxTokensField} in place of ${refused}` },
    };
  };

/** If the server then counts no tokens, the reply says so in a warning of its own. */
const withoutStreamOptions: StepDown = (complaint) =>
  /stream_options|include_usage/.test(complaint)
    ? {
        name: "stream options",
        take: (request) => (request.form?.plainStream ? undefined : inForm(request, { plainStream: true })),
      }
    : undefined;

/** Some models take tools through this API only when they are told not to reason. */
const withoutReasoningBesideTools: StepDown = (complaint, sent) => {
  if (!sent.tools || sent.reasoningEffort === "none" || !/reasoning_effort to .none/.test(complaint)) return undefined;
  return stepForAlike(sent, ({ tools, reasoningEffort }) => [!tools, reasoningEffort], {
    name: "tools without reasoning",
    take: (request) => ({ ...request, reasoningEffort: "none" }),
    warning: {
      setting: "reasoningEffort",
      outcome: 'it was set to "none" beside tools. Pass api: "responses" to have both',
    },
  });
};

export const chatSteps = (dialect: Dialect): StepDown[] => [
  renameTokenLimit(dialect),
  withoutStreamOptions,
  withoutReasoningBesideTools,
  toJsonMode,
];
