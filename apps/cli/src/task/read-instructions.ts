// What `--prompt` takes: plain instructions, role blocks, or a JSON list of chat messages, which becomes role blocks.
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { readPrompt, readText } from "./read-prompt.js";

const JSON_FILE = /^(\S+|\.{0,2}\/.+)\.json$/i;
const OPENS_LIKE_MESSAGES = /^(\{\s*"messages"\s*:\s*)?\[\s*\{\s*"(role|content)"/;
const ROLES = new Map([
  ["system", "system"],
  ["developer", "system"],
  ["user", "user"],
  ["assistant", "assistant"],
]);

function refuse(message: string): never {
  throw new InputError("invalid_option", message);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function textOf(content: unknown): unknown {
  const [only, ...others] = Array.isArray(content) ? content : [];
  return isRecord(only) && only.type === "text" && others.length === 0 ? only.text : content;
}

function toRoleBlock(message: unknown, index: number): string {
  const { role: given, content, ...rest } = isRecord(message) ? message : ({} as Record<string, unknown>);
  const which = `Message ${index + 1} of --prompt`;
  const role = ROLES.get(String(given)) ?? refuse(`${which} needs a role: system, user or assistant.`);
  const text = textOf(content);
  if (typeof text !== "string") refuse(`${which} needs one text as its content. Images come from --images.`);
  const [extra] = Object.keys(rest);
  if (extra) refuse(`${which} has "${extra}", which kit can't send. Keep only its role and content.`);
  // A role block drops the space at its two ends, unless something that prints nothing stands there.
  return `{{#${role}}}\n${text.replace(/^(?=\s)|(?<=\s)$/g, '{{""}}')}\n{{/${role}}}`;
}

export async function readInstructions(given: string | undefined): Promise<string | undefined> {
  const isJsonFile = given !== undefined && JSON_FILE.test(given);
  const text = isJsonFile ? await readText(given) : await readPrompt(given);
  if (text === undefined) return undefined;
  const name = text === given ? "--prompt" : given;
  const value = parsed(text);
  if (isRecord(value) && value.format === "kit.program") {
    refuse(`${name} is a saved program, and not the text of a prompt. Give its file as --program.`);
  }
  const messages = isRecord(value) ? value.messages : value;
  if (Array.isArray(messages) && messages.some((each) => isRecord(each) && "role" in each)) {
    return messages.map(toRoleBlock).join("\n");
  }
  if (OPENS_LIKE_MESSAGES.test(text.trim()) || (isJsonFile && value === undefined)) {
    refuse(`${name} is not valid JSON for chat messages. Write a list such as [{"role": "system", "content": "…"}].`);
  }
  return text;
}
