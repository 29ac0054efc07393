import type { AssistantPart, CallOptions, Message, Reply, ToolCall, ToolDefinition } from "@kit/models";

/** What a model chose to do in one step. */
export type Move = { thought?: string } & ({ calls: Omit<ToolCall, "type">[] } | { answer: unknown });

/** Which moves a step may make. */
export type Allowed = "any" | "call" | "answer";

/** How an agent talks to a model: with native tool calls, or in text. The history is the same for both. */
export interface Protocol {
  /** The same protocol for a model that refuses to write its thought into a reply, if this one asks for that. */
  withoutThought?: Protocol;
  /** For the system message. */
  toolsText(tools: readonly ToolDefinition[]): string;
  format: string;
  request(
    history: readonly Message[],
    tools: readonly ToolDefinition[],
    allowed: Allowed,
  ): { messages: Message[]; options: CallOptions };
  /** Throws a `ParseError`. */
  read(reply: Reply): Promise<Move>;
  /** The reply's parts that are not calls, to keep in the history. */
  partsOf(reply: Reply, move: Move): readonly AssistantPart[];
}
