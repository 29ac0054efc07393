// The steps that suit any provider. Servers have no common code for a refused setting, but they all name it.
import { type Step, type StepDown, type SteppedRequest, stepForAlike } from "./step.js";

/** The settings that a request can do without, and the words in which servers name them. */
const WORDS = {
  temperature: /\btemperature\b/i,
  topP: /\btop_?p\b/i,
  seed: /(\b|_)seed\b/i,
  stop: /\bstop(_?sequences)?\b/i,
  choices: /^n |['"`]n['"`]|\bn (must|>)|candidate_?count|multiple candidates/i,
  logprobs: /logprobs/i,
  toolChoice: /tool_?choice/i,
  reasoningEffort: /effort|(\bthink(ing)?|\breasoning\b)(?!ing| models)/i,
};
type Optional = keyof typeof WORDS;

/** These are about the thinking in earlier turns, and not about the setting. */
const ABOUT_HISTORY = /\bblocks?\b|signature|\bitem\b|reasoning_content/i;
const ALWAYS_THINKS = /\bnone\b|disabled|budget|thinking mode|mandatory|one of/i;

/** What a refusal of a setting may depend on. Some models take a temperature only while they don't think, for example. */
function circumstances(setting: Optional, request: SteppedRequest): unknown {
  const { temperature, topP, reasoningEffort, tools, toolChoice, form } = request;
  // A server that refuses one temperature below the default refuses them all.
  const value = setting === "temperature" && temperature !== undefined && temperature < 1 ? "low" : request[setting];
  if (setting === "temperature" || setting === "topP")
    return [value, reasoningEffort, temperature === undefined, topP === undefined];
  return setting === "reasoningEffort" ? [value, !tools, toolChoice, form?.api] : [value, reasoningEffort];
}

function change(sent: SteppedRequest, setting: Optional, value?: "low"): Step {
  return stepForAlike(sent, (request) => circumstances(setting, request), {
    name: setting,
    take: (request) => ({ ...request, [setting]: value }),
    warning: { setting, outcome: value ? `"${value}" was sent in place of "${sent[setting]}"` : "it was left out" },
  });
}

/** Leaves out the setting that the complaint names first. A model that must think is asked to think little. */
export const withoutSetting: StepDown = (complaint, sent) => {
  const [named] = (Object.keys(WORDS) as Optional[])
    .filter((setting) => sent[setting] !== undefined && WORDS[setting].test(complaint))
    .filter((setting) => setting !== "reasoningEffort" || !ABOUT_HISTORY.test(complaint))
    // Without this choice the model could call a tool that the caller has forbidden.
    .filter((setting) => setting !== "toolChoice" || sent.toolChoice !== "none")
    .sort((a, b) => complaint.search(WORDS[a]) - complaint.search(WORDS[b]));
  if (!named) return undefined;
  const mustThink = named === "reasoningEffort" && sent.reasoningEffort === "none" && ALWAYS_THINKS.test(complaint);
  return change(sent, named, mustThink ? "low" : undefined);
};

const ABOUT_LIMIT = /max_?(completion_?|output_?|new_?)?tokens|maximum tokens/i;
const TOO_HIGH = /too large|exceed|at most|maximum|less than|<=|range/i;
/** A number of four digits or more that is no part of a name or a date. */
const TOKEN_COUNT = /(?<![\w.-])\d{4,7}(?![\w-])/g;

/**
 * Lowers a token limit to the most that the server says the model can write. A limit is never left out, because a budget
 * may rely on it.
 */
export const lowerTokenLimit: StepDown = (complaint, { maxTokens: asked }) => {
  const counts = ABOUT_LIMIT.test(complaint) && TOO_HIGH.test(complaint) && complaint.match(TOKEN_COUNT);
  if (!counts || /budget/i.test(complaint)) return undefined;
  const most = Math.min(...counts.map(Number)) - (/exclusive/.test(complaint) ? 1 : 0);
  if (asked === undefined) {
    // The limit was the client's own default, so the caller loses nothing.
    return {
      name: "default token limit",
      take: (request) => (request.maxTokens === undefined ? { ...request, maxTokens: most } : undefined),
    };
  }
  return {
    name: "token limit",
    take: (request) => ((request.maxTokens ?? 0) > most ? { ...request, maxTokens: most } : undefined),
    warning: { setting: "maxTokens", outcome: `it was lowered to the model's limit of ${most}` },
  };
};
