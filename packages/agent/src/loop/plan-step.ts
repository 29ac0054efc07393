import type { Generation } from "@kit/autograd";
import {
  imagesIn,
  modelStep,
  pickDemos,
  refusedToWriteReasoning,
  templateOf,
  thinkingSettings,
} from "@kit/autograd/internal";
import { excerpt } from "@kit/core/internal";
import { type Message, ModelError, textOf } from "@kit/models";
import type { Move, Protocol } from "../protocols/protocol.js";
import { argumentsOf } from "../tools/check-call.js";
import { definitionOf } from "../tools/tool.js";
import { fitHistory, historyLength } from "./fit-history.js";
import type { Run } from "./run.js";
import { showImages } from "./show-images.js";
import { LAST_STEP } from "./system-prompt.js";

/** What a run has learned about the requests that its model refuses. No other run knows, so that each can be replayed. */
export interface Limits {
  /** How many characters of history fit the model's context. */
  room?: number;
  /** The model has refused the images that tools returned. */
  noImages?: boolean;
  /** Takes the place of the agent's protocol, whose thought the model has refused to write. */
  protocol?: Protocol;
}

interface Plan {
  generation: Generation;
  move?: Move;
}

/** Each time that a request is too long, this share of its history is kept. */
const KEPT_SHARE = 0.6;

/** A move in the form that demos have. */
function asExample(move: Move): unknown {
  if ("answer" in move) return { answer: move.answer };
  const calls = move.calls.map((call) => ({ tool: call.name, arguments: argumentsOf({ type: "tool-call", ...call }) }));
  return calls.length === 1 ? calls[0] : calls;
}

async function systemMessage({ setup, state }: Run, protocol: Protocol, input: Record<string, unknown>) {
  const { tools, template, instructions, demos, maxSteps, options } = setup;
  const variables = (options.variables ?? state.variables) && { ...options.variables, ...state.variables };
  const content = template.render({
    ...variables,
    instructions: variables ? templateOf(instructions.current).render(variables) : instructions.value,
    tools: protocol.toolsText(tools.map(definitionOf)),
    format: protocol.format,
    examples: options.examples ?? [],
    demos: await pickDemos(demos, input),
    maxSteps,
  });
  return { role: "system", content: content.trim() } as const;
}

const historyOf = ({ state, limits: { room } }: Run) => (room === undefined ? state : fitHistory(state, room));

const imagesToShow = ({ setup, state, limits }: Run) =>
  setup.options.model.capabilities?.images && !limits.noImages ? (state.images ?? []) : [];

async function ask(run: Run): Promise<Plan> {
  const { setup, state, limits, edges, signal, emit } = run;
  const { tools, instructions, demos, maxSteps, options } = setup;
  const { model, settings } = options;
  const protocol = limits.protocol ?? setup.protocol;
  const last = state.steps.length + 1 >= maxSteps;
  const mustCall = options.requireTool && tools.length > 0 && state.steps.length === 0;
  const progress = state.messages.slice(1).map((message) => excerpt(textOf(message), 300));
  const input = { question: state.question, ...(progress.length > 0 && { progress: progress.join(" ") }) };
  const { earlier, messages } = historyOf(run);
  const reminder: Message[] = last && state.steps.length > 0 ? [{ role: "user", content: LAST_STEP }] : [];
  const request = protocol.request(
    showImages([...earlier, ...messages, ...reminder], imagesToShow(run)),
    tools.map(definitionOf),
    last ? "answer" : mustCall ? "call" : "any",
  );
  const thinks = limits.protocol && model.capabilities?.reasoning;

  let move: Move | undefined;
  const generation = await modelStep({
    name: "the agent",
    model,
    messages: [await systemMessage(run, protocol, input), ...request.messages],
    options: { ...(thinks ? thinkingSettings(model, settings) : settings), ...request.options, signal },
    sources: {
      instructions,
      demos,
      ...Object.fromEntries(tools.map(({ name, parameters }) => [`tool ${name}`, parameters.description])),
      ...edges,
    },
    input,
    images: imagesIn(request.messages),
    async read(reply) {
      move = await protocol.read(reply);
      return { value: asExample(move) };
    },
    onText: emit && ((text) => emit({ type: "text", text })),
  });
  return { generation, move };
}

/** The limits under which a request that failed might work, if there are any left to try. */
function tighterLimits(run: Run, error: unknown): Limits | undefined {
  if (!(error instanceof ModelError)) return undefined;
  if (error.code === "prompt_too_long") {
    const length = historyLength(historyOf(run));
    const room = Math.floor(KEPT_SHARE * length);
    return historyLength(fitHistory(run.state, room)) < length ? { ...run.limits, room } : undefined;
  }
  const mayBeAboutImages = error.code === "unsupported_content" || error.code === "bad_request";
  return mayBeAboutImages && imagesToShow(run).length > 0 ? { ...run.limits, noImages: true } : undefined;
}

/** Asks the model for its next move. There is none when the reply can't be read, and the result's `error` says why. */
export async function planStep(run: Run): Promise<Plan> {
  for (;;) {
    try {
      const plan = await ask(run);
      const { withoutThought } = run.limits.protocol ?? run.setup.protocol;
      if (!withoutThought || !refusedToWriteReasoning(plan.generation.reply)) return plan;
      run.limits = { ...run.limits, protocol: withoutThought };
    } catch (error) {
      const limits = tighterLimits(run, error);
      if (!limits) throw error;
      run.limits = limits;
    }
  }
}
