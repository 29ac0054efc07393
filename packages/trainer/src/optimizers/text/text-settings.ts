import type { Model, ModelSettings } from "@kit/models";
import type { GumbelOptions } from "./gumbel-top-k.js";

export interface TextSettings {
  /** Default: the run's `optimizerModel`. */
  model?: Model;
  settings?: ModelSettings;
  /** Rules that every rewrite is told to keep. */
  constraints?: readonly string[];
  /** Samples of the kind of text that you want. */
  examples?: readonly string[];
  /** The longest that a prompt may become, in characters. Default: 20,000 (4,000 for a small model), or twice its first length if that is more. */
  maxLength?: number;
  /** How many of the best earlier versions are shown. Default 3. */
  history?: number;
  /** Draws those versions at random by their scores, which lie between 0 and 1, instead of taking the best. */
  gumbel?: GumbelOptions;
  /** How many of the latest rejected versions are shown. Default 5. */
  failedProposals?: number;
  /** How many earlier steps' feedback is shown again. Default 0. */
  momentum?: number;
  /** Replaces what the optimiser is told about its job. The case and the form of the reply still follow. */
  guidance?: string;
  /** Replaces the whole request: a template with role blocks, over the fields of the default one. */
  template?: string;
}

export interface TextOptimizerOptions extends TextSettings {
  /** Tells it from other optimisers of a run. Default `instructions`. */
  name?: string;
  /** Rewrite every prompt that got feedback in each step, not one after the other. */
  allAtOnce?: boolean;
  /** Settings for some parameters. A path also covers what is below it: `answer` covers `answer.instructions`. */
  groups?: readonly (TextSettings & { parameters: readonly string[] })[];
}

export const covers = (prefix: string, path: string) => path === prefix || path.startsWith(`${prefix}.`);

export function settingsFor(path: string, { groups = [], ...common }: TextOptimizerOptions): TextSettings {
  return { ...common, ...groups.find(({ parameters }) => parameters.some((prefix) => covers(prefix, path))) };
}
