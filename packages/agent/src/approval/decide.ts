import { InputError } from "@kit/core";
import { isRecord, messageOf, untilStopped } from "@kit/core/internal";
import { type CheckedCall, checkCall } from "../tools/check-call.js";
import type { Tool } from "../tools/tool.js";
import { changedArguments } from "./changed-arguments.js";

export interface ApprovalRequest {
  callId: string;
  name: string;
  /** Checked, and exactly what the tool would get. */
  args: unknown;
}

/**
 * `true` is `once` and `false` is `deny`. `always` holds for that tool in this conversation. `later` pauses the run. The
 * objects give the model a reason for a denial, or run the call with other arguments.
 */
export type Approval =
  | "once"
  | "always"
  | "deny"
  | "later"
  | boolean
  | { decision: "deny"; reason?: string }
  | { decision: "once" | "always"; args?: unknown };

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

/** What came of asking about a call. `approval` gives the same result again when a paused run goes on. */
interface Decision {
  checked: CheckedCall;
  approval: Approval;
}

type Runnable = Extract<CheckedCall, { tool: Tool }>;

function denied({ call }: CheckedCall, reason?: string): Decision {
  const advice = reason ? `Their reason: ${reason}` : "Don't try it again.";
  return {
    checked: { call, problem: `The user denied this call, so it did not run. ${advice}` },
    approval: reason ? { decision: "deny", reason } : "deny",
  };
}

/** An approver's arguments pass the same check as a model's. */
async function withArguments({ call, tool }: Runnable, args: unknown): Promise<Decision> {
  const given = await changedArguments(call, tool, args);
  const changed = "text" in given ? await checkCall({ ...call, arguments: given.text }, [tool]) : given;
  const checked: CheckedCall =
    "tool" in changed
      ? { ...changed, changed: true }
      : { call, problem: `The user changed this call's arguments, and it did not run. ${changed.problem}` };
  return { checked, approval: { decision: "once", args } };
}

/** Lets a call through, turns it into a refusal, or puts it off. Anything but a clear yes is a refusal. */
export async function decide(checked: CheckedCall, decider: Decider): Promise<Decision> {
  if ("problem" in checked) return { checked, approval: "deny" };
  const { call, tool, args } = checked;
  try {
    const given: unknown = await ask(tool, { callId: call.id, name: tool.name, args }, decider);
    const answer: Record<string, unknown> = isRecord(given) ? given : { decision: given };
    if (answer.decision === "later") return { checked, approval: "later" };
    // A tool call has this name for them, and ignoring it would run the call that the approver meant to change.
    if (answer.decision !== "deny" && "arguments" in answer && answer.args === undefined) {
      throw new Error('The approver gave "arguments", which must be named "args".');
    }
    if (answer.decision === "always") decider.always.add(tool.name);
    if (given !== true && answer.decision !== "once" && answer.decision !== "always") {
      return denied(checked, typeof answer.reason === "string" ? answer.reason : undefined);
    }
    return answer.args === undefined ? { checked, approval: "once" } : await withArguments(checked, answer.args);
  } catch (error) {
    decider.signal?.throwIfAborted();
    const problem = `This call needs approval and got none, so it did not run. ${messageOf(error)}`;
    return { checked: { call, problem }, approval: "deny" };
  }
}
