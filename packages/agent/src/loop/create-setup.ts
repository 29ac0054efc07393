import { generator, type Parameter, parameter } from "@kit/autograd";
import { demosParameter } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import type { Model } from "@kit/models";
import { prompt } from "@kit/prompt";
import { offered } from "../approval/decide.js";
import { nativeProtocol } from "../protocols/native-protocol.js";
import { promptedProtocol } from "../protocols/prompted-protocol.js";
import { programTool, questionSchema } from "../tools/program-tool.js";
import type { AgentOptions } from "./agent-options.js";
import type { Setup } from "./run.js";
import { DEFAULT_INSTRUCTIONS, DEFAULT_TEMPLATE } from "./system-prompt.js";

const PROTOCOLS = { native: nativeProtocol, prompted: promptedProtocol };

function fallbackTool(model: Model) {
  const program = generator({
    model,
    instructions: "Answer from what you know, briefly.",
    input: questionSchema(),
    demos: false,
  });
  return programTool(program, {
    name: "ask_model",
    description: "Asks a language model. Use it only for what no other tool covers.",
  });
}

export function createSetup(options: AgentOptions): Setup {
  const { model, tools = [], fallbackModel, instructions = DEFAULT_INSTRUCTIONS, demos = [], maxSteps = 10 } = options;
  const toolMode = options.toolMode ?? (model?.capabilities?.tools ? "native" : "prompted");
  if (!model || !Object.hasOwn(PROTOCOLS, toolMode)) {
    throw new InputError("invalid_option", 'An agent needs a model, and its toolMode is "native" or "prompted".');
  }
  const { examples = [] } = options;
  if (!Array.isArray(examples) || examples.some((example) => typeof example !== "string")) {
    throw new InputError("invalid_option", "An agent's examples are a list of texts. Moves to imitate go in demos.");
  }
  requireInteger("maxObservationLength", options.maxObservationLength ?? 1);
  return {
    options,
    tools: offered(fallbackModel ? [...tools, fallbackTool(fallbackModel)] : tools, options),
    toolMode,
    protocol: PROTOCOLS[toolMode](options.output),
    template: prompt(options.template ?? DEFAULT_TEMPLATE),
    instructions:
      typeof instructions === "string"
        ? parameter(instructions, { role: "instructions to an agent that uses tools" })
        : instructions,
    demos: demosParameter(demos || [], { trainable: demos !== false }),
    maxSteps: requireInteger("maxSteps", maxSteps),
  };
}

/** Each parameter once, under its first path. */
export function parametersOf({ instructions, demos, tools }: Setup): Readonly<Record<string, Parameter>> {
  const ofTools = tools.flatMap(({ name, parameters }) =>
    Object.entries(parameters).map(([path, own]) => [`tools.${name}.${path}`, own] as const),
  );
  const all = [...Object.entries({ instructions, demos }), ...ofTools];
  return Object.freeze(
    Object.fromEntries(all.filter(([, own], index) => all.findIndex(([, other]) => other === own) === index)),
  );
}
