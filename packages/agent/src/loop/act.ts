import type { ToolCall } from "@kit/models";
import { type ApprovalRequest, decide } from "../approval/decide.js";
import { argumentsOf, type CheckedCall, checkCall } from "../tools/check-call.js";
import { runTool, type ToolOutcome, type ToolRun } from "../tools/run-tool.js";
import type { Run } from "./run.js";
import type { RunState } from "./run-state.js";
import { inToolSpan } from "./spans.js";

type Open = NonNullable<RunState["open"]>;

const OUT_OF_STEPS = "No steps are left, so this call did not run.";
const INTERRUPTED = "The run ended while this call was running, so it may have had its effect.";

const requestOf = (call: ToolCall, args: unknown): ApprovalRequest => ({ callId: call.id, name: call.name, args });

/**
 * Settles every call before any runs, one at a time, so that an `always` covers the calls after it. Calls that were waiting
 * when the run was paused go on waiting if there is nobody to ask.
 */
async function settle({ setup, state, options, signal, emit }: Run, open: Open, wasPaused: boolean) {
  const always = new Set(state.always);
  const onRequest = (request: ApprovalRequest) => emit?.({ type: "approval-request", ...request });
  const approve = options.approve ?? (wasPaused ? () => "later" as const : undefined);
  const decider = { ...setup.options, ...options, approve, always, decisions: open.decisions, onRequest, signal };
  const last = state.steps.length + 1 >= setup.maxSteps;
  const ready: CheckedCall[] = [];
  const pending: ApprovalRequest[] = [];

  for (const call of open.calls) {
    const asked = await checkCall(call, setup.tools);
    const isTooLate = last && "tool" in asked && !asked.tool.endsRun;
    const { checked, approval } = await decide(isTooLate ? { call, problem: OUT_OF_STEPS } : asked, decider);
    if (approval !== "later") {
      ready.push(checked);
      open.decisions[call.id] = approval;
    } else if ("args" in checked) {
      pending.push(requestOf(call, checked.args));
      delete open.decisions[call.id];
    }
  }
  state.always = [...always];
  return { ready, pending };
}

function interrupted({ call }: CheckedCall): ToolOutcome {
  const args = argumentsOf(call) ?? call.arguments;
  return { callId: call.id, name: call.name, args, observation: INTERRUPTED, isError: true };
}

/** Runs the open calls at once, or none of them while any waits for approval. */
export async function act(
  run: Run,
  open: Open,
  wasPaused: boolean,
): Promise<{ pending: ApprovalRequest[] } | { done: ToolRun[] }> {
  const { ready, pending } = await settle(run, open, wasPaused);
  if (pending.length > 0) return { pending };

  const { setup, state, options, emit } = run;
  // One tool's outage ends the run, and must not leave the others running.
  const siblings = new AbortController();
  const signal = run.signal ? AbortSignal.any([run.signal, siblings.signal]) : siblings.signal;
  const outcomes = ready.map(interrupted);
  const runs = ready.map(async (checked, index) => {
    const { id: callId, name } = checked.call;
    if ("args" in checked) emit?.({ type: "tool-start", ...requestOf(checked.call, checked.args) });
    const onActivity = (activity: unknown) => emit?.({ type: "tool-activity", callId, name, activity });
    const work = () => runTool(checked, { ...setup.options, ...options, onActivity, signal });
    const done = await inToolSpan(setup.options, checked, work);
    outcomes[index] = done.outcome;
    emit?.({ type: "tool-end", outcome: done.outcome });
    return done;
  });
  try {
    return { done: await Promise.all(runs) };
  } catch (error) {
    siblings.abort(error);
    // The caller must be able to tell which tools ran.
    state.steps.push({ thought: open.thought, calls: [...outcomes] });
    throw error;
  }
}
