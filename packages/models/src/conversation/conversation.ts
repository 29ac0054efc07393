import { KitError } from "@kit/core";
import { createLimiter, requireInteger } from "@kit/core/internal";
import type { Message } from "../contract/message.js";
import type { CallOptions, Model, Prompt } from "../contract/model.js";
import type { Reply, StreamEvent } from "../contract/reply.js";

export interface ConversationOptions {
  system?: string;
  /** Earlier turns to go on from. */
  history?: readonly Message[];
  /** How many of the user's latest turns are sent, each with what followed it. System messages always are. Default: all. */
  maxTurns?: number;
}

export interface Conversation {
  /** Every turn so far, without the system prompt. Plain JSON. */
  readonly history: readonly Message[];
  /** Calls take turns. One that fails leaves the history as it was. */
  send(prompt: Prompt, options?: CallOptions): Promise<Reply>;
  /** The turn joins the history when the stream finishes. Read it to its end, or leave it, before the next turn. */
  stream(prompt: Prompt, options?: CallOptions): AsyncIterable<StreamEvent>;
}

/** A chat with a model that remembers what was said. */
export function conversation(model: Model, { system, history = [], maxTurns }: ConversationOptions = {}): Conversation {
  if (maxTurns !== undefined) requireInteger("maxTurns", maxTurns);
  const inTurn = createLimiter(1);
  let turns = [...history];

  function open(prompt: Prompt) {
    const before = turns;
    const all = [...before, ...(typeof prompt === "string" ? [{ role: "user", content: prompt } as const] : prompt)];
    // Cutting at a user's turn never parts a tool call from its result.
    const starts = all.flatMap(({ role }, index) => (role === "user" ? index : []));
    const cut = maxTurns && starts.length > maxTurns ? (starts.at(-maxTurns) as number) : 0;
    const recent = all.filter(({ role }, index) => index >= cut || role === "system");
    return {
      messages: system === undefined ? recent : [{ role: "system", content: system } as const, ...recent],
      close(reply: Reply) {
        if (turns !== before)
          throw new KitError(
            "conversation_overlap",
            "Another turn ended while this one ran. Finish a stream before the next turn.",
          );
        turns = [...all, { role: "assistant", content: reply.parts ?? reply.text }];
        return reply;
      },
    };
  }

  return {
    get history() {
      return turns;
    },
    send: (prompt, options) =>
      inTurn(async () => {
        const turn = open(prompt);
        return turn.close(await model.generate(turn.messages, options));
      }, options?.signal),
    async *stream(prompt, options) {
      const turn = await inTurn(async () => open(prompt), options?.signal);
      for await (const event of model.stream(turn.messages, options)) {
        if (event.type === "finish") turn.close(event.reply);
        yield event;
      }
    },
  };
}
