import type { Variable } from "@kit/autograd";
import { unwrapInputs } from "@kit/autograd/internal";
import { imagePlaceholder, isRecord, messageOf, untilStopped } from "@kit/core/internal";
import { ModelError } from "@kit/models";
import { argumentsOf, type CheckedCall } from "./check-call.js";
import { observationOf } from "./observation.js";

/** What came of a call. */
export interface ToolOutcome {
  callId: string;
  name: string;
  /** As the model wrote them, or as the approver changed them. */
  args: unknown;
  /** What the model is told. */
  observation: string;
  isError: boolean;
  /** The tool's own result, uncut. It doesn't survive a pause. */
  value?: unknown;
}

/** An outcome, with what a run needs to know besides. */
export interface ToolRun {
  outcome: ToolOutcome;
  /** The URLs of the images whose placeholders are in the observation. */
  images: string[];
  /** The results of programs that the tool returned, through which feedback passes. */
  sources: Variable[];
}

export interface ToolRunOptions {
  /** Passed to tools as `context.data`. */
  data?: unknown;
  /** In characters. Default 20,000. */
  maxObservationLength?: number;
  onActivity?(activity: unknown): void;
  signal?: AbortSignal;
}

const isGeneratorObject = (value: unknown): value is AsyncGenerator =>
  /^\[object (Async)?Generator]$/.test(Object.prototype.toString.call(value));

async function drain(
  steps: AsyncGenerator,
  signal: AbortSignal,
  onActivity?: (activity: unknown) => void,
): Promise<unknown> {
  let last: unknown;
  try {
    for (let next = await steps.next(); !signal.aborted; next = await steps.next()) {
      if (next.done) return next.value ?? last;
      last = next.value;
      onActivity?.(last);
      // A generator that never waits would otherwise starve the timer and the abort that are meant to stop it.
      await new Promise(setImmediate);
      if (signal.aborted) break;
    }
    throw signal.reason;
  } finally {
    await steps.return(undefined);
  }
}

function capped(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}\n[Cut off: only the first ${length} of ${text.length} characters are shown.]`;
}

/** Runs a call. Its failure is an outcome; only an abort or a model's outage is thrown. */
export async function runTool(checked: CheckedCall, options: ToolRunOptions): Promise<ToolRun> {
  const { data, maxObservationLength = 20_000, onActivity, signal: outer } = options;
  const { id: callId, name } = checked.call;
  const facts = { callId, name, args: argumentsOf(checked.call) ?? checked.call.arguments };
  const note = "changed" in checked ? `The user changed the arguments to ${checked.call.arguments}.\n` : "";
  const failed = (text: string) => ({
    outcome: { ...facts, observation: note + capped(text, maxObservationLength), isError: true },
    images: [],
    sources: [],
  });
  if ("problem" in checked) return failed(checked.problem);

  const { tool, args } = checked;
  async function work(signal: AbortSignal) {
    const result = await tool.run(args, { signal, callId, data });
    return isGeneratorObject(result) ? drain(result, signal, onActivity) : result;
  }
  try {
    const result = await untilStopped(work, { signal: outer, timeoutMs: tool.timeoutMs });
    const { plain: value, inputs } = unwrapInputs(result);
    const { text, images } = observationOf(value);
    const observation = note + capped(text, maxObservationLength);
    return {
      outcome: { ...facts, observation, isError: false, value },
      images: images.filter((url) => observation.includes(imagePlaceholder(url))),
      sources: inputs.map(({ variable }) => variable),
    };
  } catch (error) {
    outer?.throwIfAborted();
    if (error instanceof ModelError && error.code !== "prompt_too_long") throw error;
    return failed(
      `The tool failed. ${isRecord(error) && !(error instanceof Error) ? observationOf(error).text : messageOf(error)}`,
    );
  }
}
