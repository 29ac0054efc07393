// An approver sees arguments after the tool's schema has read them, and what it gives back is read again. A schema that
// turns dollars into cents would then do so twice.
import { isDeepStrictEqual } from "node:util";
import { isRecord } from "@kit/core/internal";
import type { ToolCall } from "@kit/models";
import { argumentsOf, checkCall } from "../tools/check-call.js";
import type { Tool } from "../tools/tool.js";

const jsonOf = (value: unknown) =>
  JSON.stringify(value, (_name, item) => (typeof item === "bigint" ? String(item) : item));

/** The fields that the tool would get for a call, as JSON values. There are none if the arguments don't fit. */
async function fieldsFor(call: ToolCall, tool: Tool): Promise<Record<string, unknown> | undefined> {
  const checked = await checkCall(call, [tool]);
  return "args" in checked && isRecord(checked.args) ? JSON.parse(jsonOf(checked.args)) : undefined;
}

/**
 * An approver's arguments as a model would write them. A field that the schema converts gets the model's value back if the
 * approver left it alone. A new value for it is refused if it could be meant as either the schema's input or its output.
 */
export async function changedArguments(
  call: ToolCall,
  tool: Tool,
  args: unknown,
): Promise<{ text: string } | { problem: string }> {
  const given: unknown = JSON.parse(jsonOf(args));
  if (!isRecord(given)) return { text: typeof given === "string" ? given : jsonOf(given) };
  const written = argumentsOf(call) ?? {};
  const shown = (await fieldsFor(call, tool)) ?? {};
  const fields = { ...given };

  for (const [name, value] of Object.entries(shown)) {
    if (!Object.hasOwn(given, name) || isDeepStrictEqual(value, written[name])) continue;
    const readTwice = await fieldsFor({ ...call, arguments: jsonOf({ ...written, [name]: value }) }, tool);
    if (isDeepStrictEqual(readTwice?.[name], value)) continue;
    if (isDeepStrictEqual(given[name], value)) fields[name] = written[name];
    else if (readTwice) return { problem: `The tool's schema converts "${name}", so an approver can't change it.` };
  }
  return { text: jsonOf(fields) };
}
