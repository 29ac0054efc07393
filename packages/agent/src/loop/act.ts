import type { ToolCall } from "@kit/models";
import { type ApprovalRequest, decide } from "../approval/decide.js";
import { type CheckedCall, checkCall } from "../tools/check-call.js";
import { runTool, type ToolOutcome } from "../tools/run-tool.js";
import type { Run } from "./run.js";
import type { RunState } from "./run-state.js";

type Open = NonNullable<RunState["open"]>;

const OUT_OF_STEPS = "No steps are left, so this call did not run.";

const requestOf = (call: ToolCall, args: unknown): ApprovalRequest => ({ callId: call.id, name: call.name, args });

/** Settles every call before any runs, one at a time, so that an `always` covers the calls after it. */
async function settle({ setup, state, options, signal, emit }: Run, open: Open) {
  const always = new Set(state.always);
  const onRequest = (request: ApprovalRequest) => emit?.({ type: "approval-request", ...request });
  const decider = { ...setup.options, ...options, always, decisions: open.decisions, onRequest, signal };
  const last = state.steps.length + 1 >= setup.maxSteps;
  const [ready, pending]: [CheckedCall[], ApprovalRequest[]] = [[], []];

  for (const call of open.calls) {
    const checked = await checkCall(call, setup.tools);
    const decided = last && "tool" in checked ? { call, problem: OUT_OF_STEPS } : await decide(checked, decider);
    if (decided !== "later") {
      ready.push(decided);
      open.decisions[call.id] = "tool" in decided ? "once" : "deny";
    } else if ("args" in checked) {
      pending.push(requestOf(call, checked.args));
    }
  }
  state.always = [...always];
  return { ready, pending };
}

/** Runs the open calls at once, or none of them while any waits for approval. */
export async function act(
  run: Run,
  open: Open,
): Promise<{ pending: ApprovalRequest[] } | { outcomes: ToolOutcome[]; results: unknown[] }> {
  const { ready, pending } = await settle(run, open);
  if (pending.length > 0) return { pending };

  const { setup, options, emit } = run;
  // One tool's outage ends the run, and must not leave the others running.
  const siblings = new AbortController();
  const signal = run.signal ? AbortSignal.any([run.signal, siblings.signal]) : siblings.signal;
  const runs = ready.map(async (checked) => {
    const { id: callId, name } = checked.call;
    if ("args" in checked) emit?.({ type: "tool-start", ...requestOf(checked.call, checked.args) });
    const onActivity = (activity: unknown) => emit?.({ type: "tool-activity", callId, name, activity });
    const done = await runTool(checked, { ...setup.options, ...options, onActivity, signal });
    emit?.({ type: "tool-end", outcome: done.outcome });
    return done;
  });
  const done = await Promise.all(runs).catch((error: unknown) => {
    siblings.abort(error);
    throw error;
  });
  return { outcomes: done.map(({ outcome }) => outcome), results: done.map(({ result }) => result) };
}
