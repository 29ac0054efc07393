import { type Demos, type Generation, operation, type Parameter, type Variable } from "@kit/autograd";
import { toText } from "@kit/core/internal";
import { validate } from "@kit/dataclass/internal";
import type { AssistantPart, ToolCall } from "@kit/models";
import type { PromptTemplate } from "@kit/prompt";
import type { ApprovalRequest } from "../approval/decide.js";
import type { Protocol } from "../protocols/protocol.js";
import { argumentsOf } from "../tools/check-call.js";
import { observationOf } from "../tools/observation.js";
import type { ToolOutcome, ToolRun } from "../tools/run-tool.js";
import type { Tool } from "../tools/tool.js";
import { act } from "./act.js";
import type { AgentOptions, AgentRunOptions } from "./agent-options.js";
import type { AgentEvent, AgentStep } from "./agent-result.js";
import { type Limits, planStep } from "./plan-step.js";
import type { RunState } from "./run-state.js";
import { UNUSABLE_REPLY } from "./system-prompt.js";

/** What all runs of an agent share. None of them changes it. */
export interface Setup {
  options: AgentOptions;
  tools: readonly Tool[];
  toolMode: NonNullable<AgentOptions["toolMode"]>;
  protocol: Protocol;
  template: PromptTemplate;
  instructions: Parameter<string>;
  demos: Parameter<Demos>;
  maxSteps: number;
}

export interface Run {
  setup: Setup;
  state: RunState;
  options: Pick<AgentRunOptions, "approve" | "data">;
  /** What the next model call depends on besides the parameters, so that feedback can pass from step to step. */
  edges: Record<string, unknown>;
  limits: Limits;
  signal?: AbortSignal;
  emit?: (event: AgentEvent<unknown>) => void;
}

export type Ending =
  | { stopReason: "answer"; output: Variable }
  | { stopReason: "step-limit" | "filtered" }
  | { stopReason: "approval"; pending: ApprovalRequest[] };

/** Providers give ids that are empty or repeat, and results are matched to calls by them. */
function withIds(calls: readonly Omit<ToolCall, "type">[], { earlier, messages }: RunState): ToolCall[] {
  const taken = new Set(
    [...earlier, ...messages].flatMap(({ role, content }) =>
      role === "tool" ? content.map(({ callId }) => callId) : [],
    ),
  );
  return calls.map((call) => {
    let { id } = call;
    for (let count = taken.size + 1; !/^[\w-]+$/.test(id) || id === "__proto__" || taken.has(id); count++)
      id = `call_${count}`;
    taken.add(id);
    return { ...call, type: "tool-call", id };
  });
}

/** Hands feedback on a step's observations to the model's move and to the programs that ran as tools. */
function observed(step: AgentStep, sources: readonly unknown[]): Promise<Variable> {
  const summary = () =>
    step.error ?? step.calls.map(({ name, args, observation }) => ({ tool: name, arguments: args, observation }));
  const description = "The agent's previous step.";
  const backward = ({ gradient }: { gradient: { text: string } }) => sources.map(() => gradient.text);
  return operation((..._sources: unknown[]) => summary(), { name: "the previous step", description, backward })(
    ...sources,
  );
}

async function endStep(run: Run, step: AgentStep, sources: readonly unknown[]): Promise<Variable> {
  run.state.steps.push(step);
  const summary = await observed(step, sources);
  run.edges = { "previous step": summary };
  run.emit?.({ type: "step", step });
  return summary;
}

/** Takes the model's next move. It ends the run, ends the step, or leaves calls open. */
async function think(run: Run): Promise<{ generation: Generation; ending?: Ending }> {
  const { state, setup } = run;
  const { generation, move } = await planStep(run);
  if (generation.reply.finishReason === "filter") {
    await endStep(run, { calls: [], error: generation.reply.text || "A content filter stopped the reply." }, [
      generation,
    ]);
    return { generation, ending: { stopReason: "filtered" } };
  }
  if (!move) {
    const error = `${UNUSABLE_REPLY} ${generation.error?.message}`;
    state.messages.push(
      { role: "assistant", content: generation.reply.text || "(nothing)" },
      { role: "user", content: error },
    );
    await endStep(run, { calls: [], error }, [generation]);
    return { generation };
  }

  const parts: AssistantPart[] = [...setup.protocol.partsOf(generation.reply, move)];
  if ("answer" in move) {
    state.messages.push({ role: "assistant", content: parts });
    await endStep(run, { thought: move.thought, calls: [] }, [generation]);
    return {
      generation,
      ending: { stopReason: "answer", output: generation.map(() => move.answer, { role: "the agent's answer" }) },
    };
  }
  const calls = withIds(move.calls, state);
  // Some providers refuse a history in which arguments are not an object. The error quotes what was written.
  state.messages.push({
    role: "assistant",
    content: [...parts, ...calls.map((call) => ({ ...call, arguments: JSON.stringify(argumentsOf(call) ?? {}) }))],
  });
  state.open = { thought: move.thought, calls, decisions: {} };
  return { generation };
}

/** The answer that a tool which ends the run has given, if one worked and its result is of the answer's type. */
async function answerOfTool({ tools, options }: Setup, outcomes: readonly ToolOutcome[]) {
  const ending = outcomes.find(({ name, isError }) => !isError && tools.find((tool) => tool.name === name)?.endsRun);
  if (!ending) return undefined;
  if (!options.output)
    return {
      // The outcome's observation is for the model: it may be cut, or start with a note about changed arguments.
      value: typeof ending.value === "string" ? ending.value : observationOf(ending.value).text,
    };
  const checked = await validate(options.output, ending.value);
  return checked.ok ? checked : undefined;
}

/** Tells the model what its calls gave, and ends the step. That may end the run. */
async function observe(run: Run, done: readonly ToolRun[], generation?: Generation): Promise<Ending | undefined> {
  const { state, setup } = run;
  const calls = done.map(({ outcome }) => outcome);
  const content = calls.map(
    ({ callId, name, observation: text, isError }) => ({ type: "tool-result", callId, name, text, isError }) as const,
  );
  const images = done.flatMap((each) => each.images);
  const step = { thought: state.open?.thought, calls };
  state.messages.push({ role: "tool", content });
  state.images = [...new Set([...(state.images ?? []).filter((url) => !images.includes(url)), ...images])];
  state.open = undefined;
  const summary = await endStep(run, step, [generation, ...done.map(({ sources }) => sources)]);

  const answer = await answerOfTool(setup, calls);
  if (!answer) return undefined;
  state.messages.push({ role: "assistant", content: [{ type: "text", text: toText(answer.value) }] });
  return { stopReason: "answer", output: summary.map(() => answer.value, { role: "the agent's answer" }) };
}

/** Thinks and acts until there is a reason to stop. */
export async function loop(run: Run): Promise<Ending> {
  const { state, setup } = run;
  while (state.open || state.steps.length < setup.maxSteps) {
    const wasPaused = state.open !== undefined;
    const thought = wasPaused ? undefined : await think(run);
    if (thought?.ending) return thought.ending;
    if (!state.open) continue;

    const acted = await act(run, state.open, wasPaused);
    if ("pending" in acted) return { stopReason: "approval", pending: acted.pending };
    const ending = await observe(run, acted.done, thought?.generation);
    if (ending) return ending;
  }
  return { stopReason: "step-limit" };
}
