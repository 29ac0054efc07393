import { type Program, type RunOptions, type Traced, trace, type Variable } from "@kit/autograd";
import { unwrap } from "@kit/autograd/internal";
import { KitError } from "@kit/core";
import { bufferEvents } from "@kit/core/internal";
import { addCachedTokens } from "@kit/models/internal";
import type { Approval } from "../approval/decide.js";
import type { AgentOptions, AgentRunOptions } from "./agent-options.js";
import type { AgentEvent, AgentResult } from "./agent-result.js";
import { createSetup, parametersOf } from "./create-setup.js";
import { declareAgent } from "./declare-agent.js";
import { loop, type Run } from "./run.js";
import { givenVariables, newRun, type PausedRun, pause, type RunState, unpause } from "./run-state.js";
import { inRunSpan } from "./spans.js";

/** Text, or fields such as a dataset's row has. A field may hold an image part, `{ type: "image", url }`, or a list of them. */
type Question = string | Record<string, unknown>;

export interface Agent<O = string> extends Program<Question, O> {
  /** As a step of a program: the answer alone. A run that comes to none throws an error with the code `no_answer`. */
  (question: Traced<Question>, options?: AgentRunOptions): Promise<Variable<O>>;
  run(question: Question, options?: AgentRunOptions): Promise<AgentResult<O>>;
  /** The same run, as events. It starts at once; leaving the loop aborts it. */
  stream(question: Question, options?: AgentRunOptions): AsyncIterable<AgentEvent<O>>;
  /** Goes on with a paused run, in any process. A call without a decision goes to `approve`, or else keeps the run paused. */
  resume(
    paused: PausedRun,
    options?: AgentRunOptions & { decisions?: Record<string, Approval>; onEvent?(event: AgentEvent<O>): void },
  ): Promise<AgentResult<O>>;
}

/**
 * A model that works on a request in steps, calling tools until it can answer. It keeps no state, so runs may overlap.
 *
 * @example
 * const support = agent({ model, tools: [lookup], instructions: "Help {{customer}} with their orders." });
 * const { answer, steps } = await support.run("Where is order 1207?", { variables: { customer: "Ada" } });
 */
export function agent<O = string>(agentOptions: AgentOptions<O>): Agent<O> {
  const setup = createSetup(agentOptions);
  declareAgent(setup);

  async function finish(
    state: RunState,
    options: AgentRunOptions,
    edges: Run["edges"],
    emit?: (event: AgentEvent<O>) => void,
  ) {
    const { memory, refresh, onEnd, approve = agentOptions.approve, data = agentOptions.data } = options;
    const run = { setup, state, options: { approve, data }, edges, limits: {}, emit: emit as Run["emit"] };
    const work = (_input: undefined, { signal }: RunOptions) => inRunSpan(agentOptions, () => loop({ ...run, signal }));
    const traced = await trace(work, undefined, { refresh, signal: options.signal });

    const { steps, usage } = state;
    for (const call of traced.calls) {
      usage.calls++;
      usage.inputTokens += call.usage.inputTokens;
      usage.outputTokens += call.usage.outputTokens;
      Object.assign(usage, addCachedTokens(usage, call.usage));
    }
    onEnd?.({ steps, usage });
    if (!traced.ok) throw traced.error;

    const ending = traced.output;
    if (ending.stopReason === "answer") memory?.add(state.messages, state.always);
    const result: AgentResult<O> =
      ending.stopReason === "answer"
        ? { stopReason: "answer", answer: ending.output.value as O, steps, usage }
        : ending.stopReason === "approval"
          ? { ...ending, paused: pause(state), steps, usage }
          : { ...ending, steps, usage };
    emit?.({ type: "finish", result });
    return { result, ending };
  }

  async function start(question: unknown, options: AgentRunOptions = {}, emit?: (event: AgentEvent<O>) => void) {
    return finish(newRun(unwrap(question), options), options, { question, variables: options.variables }, emit);
  }

  async function call(question: Traced<Question>, options?: AgentRunOptions): Promise<Variable<O>> {
    const { ending, result } = await start(question, options);
    if (ending.stopReason === "answer") return ending.output as Variable<O>;
    throw new KitError("no_answer", `The agent stopped without an answer (${ending.stopReason}).`, { cause: result });
  }

  const methods: Pick<Agent<O>, "run" | "stream" | "resume"> = {
    run: async (question, options) => (await start(question, options)).result,
    stream: (question, options) =>
      bufferEvents(async (emit, signal) => void (await start(question, { ...options, signal }, emit)), options?.signal),
    async resume(paused, { decisions = {}, onEvent, ...options } = {}) {
      const state = unpause(paused, decisions);
      if (options.variables) state.variables = { ...state.variables, ...givenVariables(options.variables) };
      return (await finish(state, options, {}, onEvent)).result;
    },
  };
  return Object.assign(call, methods, { parameters: parametersOf(setup) });
}
