import { randomUUID } from "node:crypto";
import { InputError } from "@kit/core";
import { ParseError } from "@kit/dataclass";
import type { ToolCall, ToolDefinition } from "@kit/models";
import { prompt } from "@kit/prompt";
import { type ApprovalOptions, decide, offered } from "../approval/decide.js";
import { callForm, readAction } from "../protocols/actions.js";
import { checkCall } from "./check-call.js";
import { runTool, type ToolOutcome, type ToolRunOptions } from "./run-tool.js";
import { definitionOf, type Tool } from "./tool.js";

/** Tools without an agent. */
export interface ToolSet {
  /** For a model's `tools` option. */
  readonly definitions: ToolDefinition[];
  /** The definitions as text, for a prompt. */
  describe(format?: "json" | "yaml"): string;
  /** Tells a model how to write a call that `parse` reads. */
  readonly instructions: string;
  /** The call in a reply's text. Throws a `ParseError`. */
  parse(text: string): Promise<ToolCall>;
  /** Checks, approves and runs a call. What goes wrong is in the outcome. */
  run(call: ToolCall, options?: ToolRunOptions): Promise<ToolOutcome>;
}

export function toolSet(all: readonly Tool[], approval: ApprovalOptions = {}): ToolSet {
  const tools = offered(all, approval);
  const definitions = tools.map(definitionOf);
  const always = new Set<string>();

  return {
    definitions,
    instructions: `To call a tool, reply with JSON only, in this form:\n${callForm(false)}`,
    describe(format = "json") {
      if (format !== "json" && format !== "yaml")
        throw new InputError("invalid_option", `The format is "json" or "yaml", not "${format}".`);
      return prompt(`{{${format} definitions}}`).render({ definitions });
    },
    async parse(text) {
      const action = await readAction({ text });
      if ("tool" in action)
        return { type: "tool-call", id: randomUUID(), name: action.tool, arguments: action.arguments };
      throw new ParseError("reply_invalid", "The reply names no tool.", text);
    },
    async run(call, options = {}) {
      const checked = await checkCall(call, tools);
      const decided = await decide(checked, { ...approval, ...options, always });
      const ready = decided.approval === "later" ? { call, problem: "It was not approved." } : decided.checked;
      return (await runTool(ready, options)).outcome;
    },
  };
}
