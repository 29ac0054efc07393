import { excerpt, isRecord, messageOf } from "@kit/core/internal";
import { parseJson } from "@kit/dataclass";
import { validate } from "@kit/dataclass/internal";
import type { ToolCall } from "@kit/models";
import type { Tool } from "./tool.js";
import { guarded } from "./training-guard.js";

/** A call that may run, with arguments that its approver may have `changed`, or what to tell the model about one that may not. */
export type CheckedCall = { call: ToolCall } & ({ tool: Tool; args: unknown; changed?: true } | { problem: string });

/** The arguments as an object, if that is what the model wrote. */
export function argumentsOf(call: ToolCall): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(call.arguments.trim() || "{}");
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The vendor of a schema that describes another program's input, such as an MCP server's. */
export const FOREIGN_SCHEMA = "kit-foreign";

/** Repairs arguments that don't fit. Those that do fit a foreign schema stay exactly as they were written. */
async function readArguments(text: string, { input }: Tool): Promise<unknown> {
  if (input["~standard"].vendor !== FOREIGN_SCHEMA) return parseJson(text, input);
  const written = await validate(input, await parseJson(text));
  return written.ok ? written.value : parseJson(text, input);
}

/** Finds the tool and reads the arguments. `tools` are those that are on offer. */
export async function checkCall(call: ToolCall, tools: readonly Tool[]): Promise<CheckedCall> {
  const tool = tools.find(({ name }) => name === call.name);
  if (!tool) {
    const known = tools.map(({ name }) => name).join(", ") || "none";
    return { call, problem: `There is no tool "${excerpt(call.name)}". The tools are: ${known}.` };
  }
  try {
    return { call, tool: guarded(tool), args: await readArguments(call.arguments.trim() || "{}", tool) };
  } catch (error) {
    const written = argumentsOf(call);
    const checked = written && (await validate(tool.input, written));
    const reason = written
      ? checked?.ok === false
        ? checked.problem
        : messageOf(error)
      : "they are not a whole JSON object";
    return {
      call,
      problem: `The arguments ${excerpt(call.arguments, 200)} can't be used: ${reason}. Correct them and call it again.`,
    };
  }
}
