import { InputError } from "@kit/core";
import { toJsonSchema } from "@kit/dataclass";
import { prompt } from "@kit/prompt";
import { Parameter } from "../variables/parameter.js";
import { type Demos, demosParameter } from "./demos.js";
import type { GeneratorOptions } from "./generator-options.js";
import { instructionsFault, rolesFault } from "./instructions.js";
import { CHAT_INSTRUCTIONS } from "./role-blocks.js";

export interface GeneratorParameters extends Readonly<Record<string, Parameter>> {
  readonly instructions: Parameter<string>;
  readonly demos: Parameter<Demos>;
}

const SLOTS = ["instructions", "format", "demos"];

function refuse(message: string): never {
  throw new InputError("invalid_option", message);
}

/** Every name must mean one thing, and nothing may be trained that the model never sees. */
function checkNames(
  { template, images = [], parameters = {} }: GeneratorOptions,
  fields: string[],
  instructions: string,
) {
  const extra = Object.keys(parameters);
  const taken = [
    ...extra.filter((name) => [...SLOTS, ...fields].includes(name)),
    ...(template ? SLOTS.filter((name) => fields.includes(name)) : []),
  ];
  if (taken[0]) refuse(`The name "${taken[0]}" has two meanings in this generator. Rename the field or the parameter.`);
  const stranger = images.find((name) => !fields.includes(name));
  if (stranger) refuse(`images names "${stranger}", which is not an input. Use one of: ${fields.join(", ")}.`);

  const inTemplate = template === undefined ? [] : prompt(template).variables;
  const unknown = inTemplate.find((name) => ![...SLOTS, ...fields, ...extra].includes(name));
  if (unknown) refuse(`The template places {{${unknown}}}, which is neither an input nor a parameter.`);
  const placed = [...inTemplate, ...prompt(instructions).variables];
  const unused = extra.find((name) => !placed.includes(name) || !(parameters[name] instanceof Parameter));
  if (unused) refuse(`"${unused}" must be a parameter() that the instructions or the template place as {{${unused}}}.`);
  return (slot: string) => template === undefined || inTemplate.includes(slot);
}

export function createParameters(options: GeneratorOptions): GeneratorParameters {
  const { instructions, demos = [], parameters = {}, images = [], embeddingModel } = options;
  const { type, properties = {} } = toJsonSchema(options.input);
  if (type !== "object") throw new InputError("invalid_schema", "A generator's input must be an object schema.");
  const fields = Object.keys(properties);
  const check = (value: unknown) =>
    instructionsFault(value, [...fields.filter((name) => !images.includes(name)), ...Object.keys(parameters)]) ??
    (options.roles ? rolesFault(value as string) : undefined);
  if (options.roles && options.template !== undefined) refuse("Give a generator roles or a template, and not both.");
  const facts = options.roles ? CHAT_INSTRUCTIONS : { role: "instructions to a language model" };

  const text = instructions instanceof Parameter ? instructions.value : instructions;
  const fault = check(text);
  if (fault) throw new InputError("invalid_parameter", `The instructions can't be used: ${fault}.`);
  const shows = checkNames(options, fields, text);

  return Object.freeze({
    instructions:
      instructions instanceof Parameter
        ? instructions
        : new Parameter(text, { ...facts, trainable: shows("instructions"), check }),
    demos: demosParameter(demos || [], { trainable: demos !== false && shows("demos"), embeddingModel }),
    ...parameters,
  });
}
