import type { Schema } from "@kit/dataclass";
import type { EmbeddingModel, Model, ModelSettings } from "@kit/models";
import type { Parameter } from "../variables/parameter.js";
import type { Demo } from "./demos.js";

export interface GeneratorOptions<I = unknown, O = unknown> {
  model: Model;
  /**
   * What to do. A Handlebars template, which may place input fields and `parameters`: `Translate {{text}}.` Give a
   * parameter to freeze it, share it between generators, or add notes.
   */
  instructions: string | Parameter<string>;
  /** An object schema. */
  input: Schema<I>;
  /** Without it, the value is the reply's text. */
  output?: Schema<O>;
  /** Solved examples to start with. `false` keeps training from adding any. */
  demos?: readonly Demo[] | false;
  /** Lets training try the demos that are nearest by meaning, beside those nearest by wording. */
  embeddingModel?: EmbeddingModel;
  /** Further texts, frozen or trained, for the instructions or the template to place. */
  parameters?: Readonly<Record<string, Parameter>>;
  /**
   * Your own layout, with role blocks. It can place the input's fields, `parameters`, `instructions`, `format`, and
   * `demos`, each of which has `input` (its fields), `inputText` and `output`.
   */
  template?: string;
  /**
   * The instructions are whole chat messages, in `{{#system}}`, `{{#user}}` and `{{#assistant}}` blocks, and are sent as they
   * are. Demos go before the last user message. It can't be combined with `template`.
   */
  roles?: boolean;
  /**
   * Has the model reason before it answers: by its own thinking where it can show that, and otherwise in the reply. When it is
   * left out, `optimize` may try both ways.
   */
  reasoning?: boolean;
  /**
   * The input fields that hold an image's `https:` or `data:` URL, or a list of them. An image part,
   * `{ type: "image", url }`, is sent as an image from any field.
   */
  images?: readonly string[];
  settings?: ModelSettings;
  /** For errors, pictures and the critic. */
  name?: string;
}

/** The parts of a generator that training leaves alone. */
export type GeneratorDefinition = Omit<GeneratorOptions, "instructions" | "demos" | "parameters">;
