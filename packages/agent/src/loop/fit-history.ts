// When a model says that a request is too long, the agent sends it less of the conversation. What is stored stays whole.
import { type Message, textOf } from "@kit/models";
import { IMAGE_LENGTH, lengthOf } from "../memory/length-of.js";
import { argumentsOf } from "../tools/check-call.js";
import type { RunState } from "./run-state.js";
import { IMAGE_PLACEHOLDERS } from "./show-images.js";
import { UNUSABLE_REPLY } from "./system-prompt.js";

type Conversation = Pick<RunState, "earlier" | "messages">;

/** The start of a result stays, so that the model still knows what the call did. */
const SHORTEST_RESULT = 200;
const NOTE = "\n[Shortened to fit the context.]";

const imagesLength = (text: string) => IMAGE_LENGTH * (text.match(IMAGE_PLACEHOLDERS)?.length ?? 0);

/** The length of all but the question, which is never cut. */
export function historyLength({ earlier, messages }: Conversation): number {
  const progress = messages.slice(1);
  const results = progress.filter(({ role }) => role === "tool");
  return lengthOf([...earlier, ...progress]) + imagesLength(results.map(textOf).join(""));
}

const cut = (text: string, length: number) => text.slice(0, length).replace(/[\ud800-\udbff]$/, "") + NOTE;

/** The message with the long texts in its calls cut, such as a file that was written. The arguments stay JSON. */
function withShortArguments(message: Message): Message {
  if (message.role !== "assistant" || typeof message.content === "string") return message;
  const shorten = (_name: string, value: unknown) =>
    typeof value === "string" && value.length > SHORTEST_RESULT + NOTE.length ? cut(value, SHORTEST_RESULT) : value;
  const content = message.content.map((part) =>
    part.type === "tool-call" ? { ...part, arguments: JSON.stringify(argumentsOf(part) ?? {}, shorten) } : part,
  );
  return { ...message, content };
}

/** The message with its results cut to about `length` characters together. A result that is cut loses its images. */
function shortened(message: Message, length: number): Message {
  if (message.role !== "tool") return message;
  const share = Math.max(SHORTEST_RESULT, Math.floor(length / message.content.length));
  const content = message.content.map((result) => {
    if (result.text.length + imagesLength(result.text) <= share + NOTE.length) return result;
    return { ...result, text: cut(result.text.replace(IMAGE_PLACEHOLDERS, "[image]"), share) };
  });
  return { role: "tool", content };
}

/** A turn runs up to the next question. The agent's complaint about a reply is a user's message too, and starts no turn. */
function withoutFirstTurn(earlier: readonly Message[]): Message[] {
  const isQuestion = (message: Message) => message.role === "user" && !textOf(message).startsWith(UNUSABLE_REPLY);
  const next = earlier.findIndex((message, index) => index > 0 && isQuestion(message));
  return next < 0 ? [] : earlier.slice(next);
}

/**
 * The conversation within `room` characters, as far as that can be done. The oldest results are shortened first, then the
 * oldest turns go, then the arguments of the oldest calls are shortened. The latest results keep what is left, or half of the
 * room if they need it.
 */
export function fitHistory(whole: Conversation, room: number): Conversation {
  const fitted = { earlier: [...whole.earlier], messages: [...whole.messages] };
  const excess = () => historyLength(fitted) - room;
  if (excess() <= 0) return fitted;

  const latest = fitted.messages.findLastIndex(({ role }) => role === "tool");
  const latestResults = fitted.messages[latest];
  for (const list of [fitted.earlier, fitted.messages]) {
    for (const [index, message] of list.entries()) {
      if (message.role === "tool" && message !== latestResults && excess() > 0) list[index] = shortened(message, 0);
    }
  }
  if (excess() <= 0) return fitted;

  if (latestResults) fitted.messages[latest] = shortened(latestResults, room / 2);
  while (fitted.earlier.length > 0 && excess() > 0) fitted.earlier = withoutFirstTurn(fitted.earlier);
  for (const [index, message] of fitted.messages.entries()) {
    if (excess() > 0) fitted.messages[index] = withShortArguments(message);
  }
  if (latestResults) {
    fitted.messages[latest] = shortened(latestResults, 0);
    const shortest = lengthOf(fitted.messages.slice(latest, latest + 1));
    fitted.messages[latest] = shortened(latestResults, shortest - excess() - SHORTEST_RESULT);
  }
  return fitted;
}
