import { InputError } from "@kit/core";
import { messageOf, untilStopped } from "@kit/core/internal";
import type { CheckedCall } from "../tools/check-call.js";
import type { Tool } from "../tools/tool.js";

export interface ApprovalRequest {
  callId: string;
  name: string;
  /** Checked, and exactly what the tool would get. */
  args: unknown;
}

/** `true` is `once` and `false` is `deny`. `always` holds for that tool in this conversation. `later` pauses the run. */
export type Approval = "once" | "always" | "deny" | "later" | boolean;

export interface ApprovalOptions {
  /** Asked about one call at a time. Without it, a call that needs approval doesn't run. */
  approve?(request: ApprovalRequest, options: { signal: AbortSignal }): Approval | Promise<Approval>;
  /** After this long, no answer is a denial. */
  approvalTimeoutMs?: number;
  /** Tools that never need approval. */
  allow?: readonly string[];
  /** Tools that are not offered and never run, whatever else is said. */
  block?: readonly string[];
}

export interface Decider extends ApprovalOptions {
  /** The tools that were approved for good. It is added to. */
  always: Set<string>;
  /** Answers that were given ahead, by call id. */
  decisions?: Readonly<Record<string, Approval>>;
  data?: unknown;
  onRequest?(request: ApprovalRequest): void;
  signal?: AbortSignal;
}

/** The tools that a model may use. A mistyped name in a list is an error, since it would leave a tool unblocked. */
export function offered(tools: readonly Tool[], { allow = [], block = [] }: ApprovalOptions): Tool[] {
  const names = tools.map((tool) => tool?.parameters && tool.name);
  if (!names.every(Boolean)) throw new InputError("invalid_tool", "Make each tool with tool() or programTool().");
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new InputError("invalid_tool", `Two tools are named ${repeated}. Rename one.`);
  const stranger = [...allow, ...block].find((name) => !names.includes(name));
  if (stranger)
    throw new InputError(
      "invalid_option",
      `There is no tool "${stranger}" to allow or block. Use one of: ${names.join(", ")}.`,
    );
  return tools.filter(({ name }) => !block.includes(name));
}

async function ask(tool: Tool, request: ApprovalRequest, decider: Decider): Promise<Approval> {
  const { approve, approvalTimeoutMs, allow, always, decisions = {}, data, signal } = decider;
  if (Object.hasOwn(decisions, request.callId)) return decisions[request.callId] as Approval;
  if (allow?.includes(tool.name) || always.has(tool.name)) return "once";
  const { needsApproval } = tool;
  if (!(typeof needsApproval === "function" ? await needsApproval(request.args, { data }) : needsApproval))
    return "once";

  decider.onRequest?.(request);
  if (!approve) throw new Error("Nobody is there to approve it.");
  return untilStopped((own) => approve(request, { signal: own }), { signal, timeoutMs: approvalTimeoutMs });
}

/** Lets a call through, turns it into a refusal, or puts it off. Anything but a clear yes is a refusal. */
export async function decide(checked: CheckedCall, decider: Decider): Promise<CheckedCall | "later"> {
  if ("problem" in checked) return checked;
  const { call, tool, args } = checked;
  try {
    const approval = await ask(tool, { callId: call.id, name: tool.name, args }, decider);
    if (approval === "later") return approval;
    if (approval === "always") decider.always.add(tool.name);
    if (approval === true || approval === "once" || approval === "always") return checked;
    return { call, problem: "The user denied this call, so it did not run. Don't try it again." };
  } catch (error) {
    decider.signal?.throwIfAborted();
    return { call, problem: `This call needs approval and got none, so it did not run. ${messageOf(error)}` };
  }
}
