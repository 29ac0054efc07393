// Makes use of a provider's prompt cache by noticing that requests start in the same way. This happens inside the model,
// below every cache of replies and every journal, so they see only the request that the caller made.
import { setImmediate as nextTurn } from "node:timers/promises";
import { InputError } from "@kit/core";
import { untilStopped } from "@kit/core/internal";
import { withWarnings } from "../contract/check-request.js";
import type { Model, ModelRequest } from "../contract/model.js";
import type { Reply } from "../contract/reply.js";
import { specOf } from "../contract/spec-of.js";
import type { SteppedRequest } from "../step-down/step.js";
import { type Wrapper, wrapModel } from "../wrappers/wrap-model.js";
import { chooseMarks, type Plan, withoutMarks } from "./choose-marks.js";
import { withMarks } from "./marks.js";
import { isCached, type KnownPrefix, prefixMemory } from "./prefix-memory.js";
import { prefixesOf, SMALLEST_PREFIX } from "./prefixes.js";
import { claim, warmUpFor } from "./warm-up.js";

export interface PromptCacheOption {
  /**
   * By default ("auto") a long start that requests share is cached by the provider, and one call writes it before the
   * others go out. "always" writes it at the first call, which suits a process that makes only one. "off" does neither.
   */
  promptCache?: "auto" | "always" | "off";
}

/** How a provider caches prompts: by itself, up to a mark, or up to a mark that an assistant's turn can't carry. */
export type Caching = "automatic" | "marked" | "marked-input";

/** When a warm-up call fails, one more is tried. After that, all go out. */
const MOST_WAITS = 2;
/** After this many writes in a row that nothing has read, a second use is no longer taken as a sign of more. */
const MOST_UNREAD_WRITES = 8;

/** A request that may be sent now. `settle` says whether the provider took it, and only its first call counts. */
interface Turn {
  request: ModelRequest;
  settle(taken: boolean): void;
  finish(reply: Reply): Reply;
}

/** The caller has placed a mark through `providerOptions`, and ours could clash with it. */
const hasOwnMark = ({ providerOptions }: ModelRequest) => /cache_?control/i.test(JSON.stringify(providerOptions ?? {}));

/** A wrapper for one model's calls. Without `caching`, it does nothing until a reply shows that the provider caches. */
export function promptCaching(
  model: Pick<Model, "provider" | "id">,
  caching: Caching | undefined,
  { promptCache: mode = "auto" }: PromptCacheOption,
): Required<Wrapper> & Pick<Model, "cachesPrompts"> {
  if (!["auto", "always", "off"].includes(mode))
    throw new InputError("invalid_option", `promptCache must be "auto", "always" or "off", not "${mode}".`);
  const remember = prefixMemory();
  const needsMarks = caching !== undefined && caching !== "automatic";
  let caches = caching !== undefined || mode === "always";
  let unreadWrites = 0;
  /** The provider ignored a mark on a prefix of this size, so the model's minimum is higher. */
  let ignoredSize = 0;

  function plan(prefixes: readonly KnownPrefix[]): Plan {
    if (!needsMarks) return withoutMarks(prefixes);
    return chooseMarks(prefixes, {
      eager: mode === "always",
      wary: mode === "auto" && unreadWrites >= MOST_UNREAD_WRITES,
    });
  }

  /** Keeps count of whether marked writes pay. */
  function noteUse({ read, writes, marks }: Plan): void {
    if (read) read.known.cachedAt = performance.now();
    if (marks.length === 0) return;
    if (read?.known.unread) {
      read.known.unread = false;
      unreadWrites = 0;
    }
    for (const { known } of writes) known.unread = true;
    unreadWrites += writes.length;
  }

  function finish(reply: Reply, { form }: SteppedRequest, marked?: KnownPrefix): Reply {
    const { cacheReadTokens, cacheWriteTokens } = reply.usage;
    if (cacheReadTokens || cacheWriteTokens) caches = true;
    else if (marked) ignoredSize = Math.max(ignoredSize, marked.size);
    if (mode !== "always" || !form?.noCacheMarks) return reply;
    const message = `${specOf(model)} refused the marks for its prompt cache, so they were left out.`;
    return withWarnings(reply, [{ code: "other", message }]);
  }

  async function awaitTurn(request: SteppedRequest, prefixes: readonly KnownPrefix[]): Promise<Turn> {
    // A request that failed is no sign of reuse, or else its own next attempt would pay for a write.
    const forget = () => {
      for (const { known } of prefixes) known.uses--;
    };
    // Requests that start together get to see each other, so that the very first can write what they share.
    const uncached = (prefixes.at(-1)?.size ?? 0) - (prefixes.findLast(isCached)?.size ?? 0);
    if (needsMarks && uncached >= SMALLEST_PREFIX) await nextTurn();
    let chosen = plan(prefixes);
    for (let waits = 0; waits < MOST_WAITS; waits++) {
      const warmUp = warmUpFor(prefixes, chosen, ignoredSize);
      if (!warmUp) break;
      await untilStopped(() => warmUp, request).catch((error: unknown) => {
        forget();
        throw error;
      });
      chosen = plan(prefixes);
    }

    const { marks } = chosen;
    const release = claim(chosen);
    let settled = false;
    return {
      request: marks.length > 0 ? { ...request, messages: withMarks(request.messages, marks) } : request,
      settle(taken) {
        if (settled) return;
        settled = true;
        release(taken);
        if (!taken) return forget();
        noteUse(chosen);
        (prefixes.at(-1) as KnownPrefix).known.wasWhole = true;
      },
      finish: (reply) => finish(reply, request, marks.at(-1)),
    };
  }

  function turnOf(request: SteppedRequest): Turn | Promise<Turn> {
    const inUse = mode !== "off" && caches && !request.form?.noCacheMarks;
    const prefixes = (inUse ? prefixesOf(request) : []).filter(
      ({ message }) => caching !== "marked-input" || request.messages[message]?.role !== "assistant",
    );
    if (prefixes.length > 0 && !hasOwnMark(request)) return awaitTurn(request, remember(prefixes));
    return { request, settle() {}, finish: (reply) => finish(reply, request) };
  }

  return {
    cachesPrompts: caching === "automatic" || (needsMarks && mode !== "off"),
    async generate(request, next) {
      const turn = await turnOf(request);
      try {
        const reply = await next(turn.request);
        turn.settle(true);
        return turn.finish(reply);
      } finally {
        turn.settle(false);
      }
    },
    async *stream(request, next) {
      const turn = await turnOf(request);
      try {
        for await (const event of next(turn.request)) {
          turn.settle(true);
          yield event.type === "finish" ? { ...event, reply: turn.finish(event.reply) } : event;
        }
      } finally {
        turn.settle(false);
      }
    },
  };
}

/**
 * Gives a model that reaches its server by other means than `httpModel` the same use of a prompt cache. Put it outside
 * `withPolicies`. The model finds the marks with `markedPartsOf`, and lists `withoutCacheMarks` among its `stepDowns`.
 */
export function withPromptCache(model: Model, caching: Caching | undefined, options: PromptCacheOption = {}): Model {
  const { cachesPrompts, ...wrapper } = promptCaching(model, caching, options);
  return { ...wrapModel(model, wrapper), cachesPrompts };
}
