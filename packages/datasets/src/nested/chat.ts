import { cellOf, type JsonValue, memberOf } from "../formats/json/read-json-value.js";
import type { Parsed, Table } from "../table/table.js";
import { nestedColumn } from "./follow-path.js";

/** The columns that a chat is parted into. `assistant` is its last reply, and the others are what led to that reply. */
export const CHAT_PARTS = ["system", "history", "user", "assistant"] as const;
export type ChatPart = (typeof CHAT_PARTS)[number];

/** The chats in one column of a table. */
export interface Chats {
  column: string;
  rows: Record<ChatPart, string>[];
}

interface Turn {
  role: string;
  text: string;
}

const CHAT_COLUMN = /^(messages|conversations?|chat|contents)$/i;
const ROLES = new Map(
  Object.entries({ human: "user", gpt: "assistant", model: "assistant", ai: "assistant", developer: "system" }),
);

/** A part that is no text, such as an image, stays as its JSON. */
function textOf(content: JsonValue | undefined): string {
  if (content?.kind === "list" && content.items.every(({ kind }) => kind === "object")) {
    return content.items.map((part) => cellOf(memberOf(part, "text") ?? part)).join("\n");
  }
  return content ? cellOf(content) : "";
}

/** Knows the turns of OpenAI and Anthropic (`role`, `content`), of Gemini (`parts`) and of ShareGPT (`from`, `value`). */
function turnOf(value: JsonValue): Turn | undefined {
  const speaker = memberOf(value, "role") ?? memberOf(value, "from");
  if (speaker?.kind !== "string") return undefined;
  const role = speaker.text.toLowerCase();
  const content = memberOf(value, "content") ?? memberOf(value, "value") ?? memberOf(value, "parts");
  const calls = memberOf(value, "tool_calls") ?? memberOf(value, "function_call");
  const callsText = calls ? cellOf(calls) : "";
  const texts = [textOf(content), callsText === "[]" ? "" : callsText];
  return { role: ROLES.get(role) ?? role, text: texts.filter(Boolean).join("\n") };
}

function partsOf(chat: JsonValue | undefined): Record<ChatPart, string> | undefined {
  if (chat?.kind !== "list") return undefined;
  const turns = chat.items.map(turnOf);
  if (!turns.every((turn) => turn !== undefined)) return undefined;
  const takeLast = (role: string) => (turns.at(-1)?.role === role ? (turns.pop()?.text ?? "") : "");
  const assistant = takeLast("assistant");
  const user = takeLast("user");
  const system = turns[0]?.role === "system" ? (turns.shift()?.text ?? "") : "";
  return { system, history: turns.map(({ role, text }) => `${role}: ${text}`).join("\n\n"), user, assistant };
}

/** The table's chats, if it has a column of them. A row that holds no chat has empty parts. */
export function findChats(table: Parsed): Chats | undefined {
  for (const column of table.columns.filter((name) => CHAT_COLUMN.test(name))) {
    const rows = nestedColumn(table, column).map(partsOf);
    if (!rows.some((parts) => parts?.user || parts?.assistant)) continue;
    return { column, rows: rows.map((parts) => parts ?? { system: "", history: "", user: "", assistant: "" }) };
  }
  return undefined;
}

/** Whether a table holds chats, whose last reply is the target unless another is named. */
export const hasChats = (table: Table): boolean => findChats(table) !== undefined;
