// All that a generator's requests are made from, with whatever doesn't depend on the input worked out. `kit export` writes
// it as code.
import type { JsonSchema } from "@kit/dataclass";
import type { Message, ModelSettings } from "@kit/models";
import { type TemplatePart, templateTree } from "@kit/prompt/internal";
import { VERSION_1_WORD, VERSION_2_WORD } from "@kit/retrieval/internal";
import { mapValues } from "../steps/describe-program.js";
import { demoSlots, demoTurns, imagesOf, placesInput } from "./build-messages.js";
import { searchText } from "./demos.js";
import type { GeneratorProgram } from "./generator.js";
import { templateOf } from "./instructions.js";
import { wayChooser } from "./ways-to-ask.js";

export interface RequestPlan {
  instructions: TemplatePart[];
  /** The names that the instructions place, and whether a field of the input is among them. */
  placed: readonly string[];
  placesInput: boolean;
  template?: TemplatePart[];
  roles: boolean;
  /** The values of the further parameters. */
  values: Record<string, unknown>;
  /** The line on the reply's form, and whether that form has a field for reasoning. */
  format: string;
  hasReasoning: boolean;
  schema?: JsonSchema;
  settings: ModelSettings;
  /** Each demo's text for the keyword search, and the demo as it is shown: as turns, or as the values for a template. */
  demos: { text: string; shown: Message[] | object }[];
  /** How many demos each input gets, and the pattern of a word. Absent when it gets all. */
  nearest?: { count: number; word: RegExp; skipsImageData: boolean };
  hasImages: boolean;
}

export function requestPlan({ definition, parameters }: GeneratorProgram): RequestPlan {
  const { instructions, demos, ...further } = parameters;
  const { template, roles = false, images = [] } = definition;
  const { examples, nearest, wordsVersion = 1 } = demos.value;
  const { format, settings = {} } = wayChooser(definition)(demos).first;
  const values = mapValues(further, ({ value }) => value);
  const layout = { instructions: templateOf(instructions), roles, values, format, demos: examples, images };
  const word = wordsVersion === 1 ? VERSION_1_WORD : VERSION_2_WORD;
  return {
    instructions: templateTree(instructions.value),
    placed: layout.instructions.variables,
    placesInput: placesInput(layout),
    template: template === undefined ? undefined : templateTree(template),
    roles,
    values,
    format: format.instructions,
    hasReasoning: format.hasReasoning ?? false,
    schema: format.schema,
    settings,
    demos: examples.map((demo) => ({
      text: searchText(demo.input, images, wordsVersion),
      shown: template === undefined ? demoTurns(demo, layout) : demoSlots(demo, layout),
    })),
    nearest: nearest === undefined ? undefined : { count: nearest, word, skipsImageData: wordsVersion !== 1 },
    hasImages: images.length > 0 || examples.some(({ input }) => imagesOf(input, images).length > 0),
  };
}
