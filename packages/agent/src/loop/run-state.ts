import { unwrap } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { hasFormat, isRecord } from "@kit/core/internal";
import type { Message, ToolCall } from "@kit/models";
import type { Approval } from "../approval/decide.js";
import type { AgentRunOptions } from "./agent-options.js";
import type { AgentResult, AgentStep } from "./agent-result.js";
import { readQuestion } from "./question.js";

const PAUSED_FORMAT = { format: "kit.agent-run", version: 2 } as const;

/** All that a run needs to go on. */
export interface RunState {
  question: string;
  /** The conversation before the question. */
  earlier: Message[];
  /** From the question on. */
  messages: Message[];
  steps: AgentStep[];
  usage: AgentResult["usage"];
  /** The tools that were approved for good. */
  always: string[];
  /** The URLs of the images that tools returned. Their results hold only placeholders. */
  images?: string[];
  /** The run's own values for the placeholders of the instructions. */
  variables?: Record<string, unknown>;
  /** The last message's calls, none of which has run, and what was decided about them so far. */
  open?: { thought?: string; calls: ToolCall[]; decisions: Record<string, Approval> };
}

/** A run that waits for approval, as plain JSON. It holds the conversation and decisions, so store it where users can't edit it. */
export type PausedRun = { readonly format: typeof PAUSED_FORMAT.format; readonly version: 1 | 2 } & RunState;

/** A variable that is `undefined` leaves the default in place, as in any template. */
export function givenVariables(variables: AgentRunOptions["variables"]): RunState["variables"] {
  return variables && Object.fromEntries(Object.entries(unwrap(variables)).filter(([, value]) => value !== undefined));
}

export function newRun(given: unknown, { memory, variables }: AgentRunOptions): RunState {
  const { text: question, message } = readQuestion(given);
  const usage = { calls: 0, inputTokens: 0, outputTokens: 0 };
  return {
    question,
    earlier: [...(memory?.messages ?? [])],
    messages: [message],
    steps: [],
    usage,
    always: [...(memory?.approvedTools ?? [])],
    variables: givenVariables(variables),
  };
}

export function pause(state: RunState): PausedRun {
  const steps = state.steps.map((step) => ({
    ...step,
    calls: step.calls.map(({ value: _value, ...outcome }) => outcome),
  }));
  return JSON.parse(JSON.stringify({ ...PAUSED_FORMAT, ...state, steps }));
}

/** Version 1 had no images, no variables and only plain decisions. Its other fields mean the same, so it opens as it is. */
export function unpause(paused: PausedRun, decisions: Readonly<Record<string, Approval>>): RunState {
  const whole =
    hasFormat(paused, PAUSED_FORMAT, "The paused run") && isRecord(paused.usage) && isRecord(paused.open?.decisions);
  if (
    !whole ||
    ![paused.earlier, paused.messages, paused.steps, paused.always, paused.open?.calls, paused.images ?? []].every(
      Array.isArray,
    )
  ) {
    throw new InputError("paused_run_unreadable", "This is not a paused run. Give the `paused` of a result, whole.");
  }
  const { format: _format, version: _version, open, ...state } = structuredClone(paused);
  const ids = open?.calls.map(({ id }) => id) ?? [];
  const stranger = Object.keys(decisions).find((id) => !ids.includes(id));
  if (stranger)
    throw new InputError("invalid_option", `No call "${stranger}" is waiting. Use one of: ${ids.join(", ")}.`);
  const given = Object.fromEntries(Object.entries(decisions).filter(([, decision]) => decision !== undefined));
  return { ...state, open: open && { ...open, decisions: { ...open.decisions, ...given } } };
}
