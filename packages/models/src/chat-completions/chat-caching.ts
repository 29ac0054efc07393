// How the servers that speak OpenAI's APIs cache prompts.
import type { ModelRequest } from "../contract/model.js";
import { hasMarks } from "../prompt-cache/marks.js";
import type { Caching } from "../prompt-cache/prompt-cache.js";

export interface ChatCaching {
  caching?: Caching;
  /** The fields of a part that carries a mark. */
  cacheMark?: object;
}

export const BREAKPOINT = { prompt_cache_breakpoint: { mode: "explicit" } };

/** From gpt-5.6 on, a cached prefix must end at a mark. Left alone, the server marks only the end of the whole prompt. */
const NEEDS_BREAKPOINTS = /^gpt-(5\.([6-9]|\d\d)|[6-9])/;

export function chatCaching(provider: string, id: string): ChatCaching {
  if (provider === "openrouter" && id.includes("claude"))
    return { caching: "marked", cacheMark: { cache_control: { type: "ephemeral" } } };
  if (provider !== "openai" && provider !== "azure") return {};
  return NEEDS_BREAKPOINTS.test(id) ? { caching: "marked-input", cacheMark: BREAKPOINT } : { caching: "automatic" };
}

/** Beside our marks, OpenAI's own would only write the part of the prompt that no other request shares. */
export const cacheOptionsOf = ({ messages }: ModelRequest) =>
  messages.some(hasMarks) ? { mode: "explicit" } : undefined;
