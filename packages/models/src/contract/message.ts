interface Part {
  /** Opaque data from a provider, under its name, that must go back to it unchanged. */
  providerData?: Record<string, unknown>;
}

export interface TextPart extends Part {
  type: "text";
  text: string;
}

export interface ImagePart extends Part {
  type: "image";
  /** An `https:` or `data:` URL. */
  url: string;
}

export interface ReasoningPart extends Part {
  type: "reasoning";
  text: string;
}

export interface ToolCall extends Part {
  type: "tool-call";
  /** Unique in the conversation. A client makes one up where the provider gives none. */
  id: string;
  name: string;
  /** JSON text as the model wrote it, which may be broken. */
  arguments: string;
}

export interface ToolResult extends Part {
  type: "tool-result";
  callId: string;
  name: string;
  text: string;
  isError?: boolean;
}

export type AssistantPart = TextPart | ReasoningPart | ToolCall;

/** One turn of a conversation. Messages are plain JSON, so they can be stored and sent. */
export type Message =
  | { role: "system"; content: string }
  | { role: "user"; content: string | readonly (TextPart | ImagePart)[] }
  | { role: "assistant"; content: string | readonly AssistantPart[] }
  | { role: "tool"; content: readonly ToolResult[] };
