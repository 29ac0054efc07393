import type { Program } from "@kit/autograd";
import { mainModelOf } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { hashOf } from "@kit/core/internal/hash";
import { specOf } from "@kit/models";
import type { Splits } from "../data/split-rows.js";
import { type RowSettings, type RunSettings, resolveOptions, resolveRows } from "../optimize/resolve-options.js";
import { runIdentity } from "../optimize/run-identity.js";
import type { RunIdentity } from "../run-folder/journal.js";
import type { ChoiceOptions } from "./choice.js";

export const CLASSIFIER = "classifier";
const DEFAULT_MAX_LOSS = 0.02;
const LONGEST_FOLDER_NAME = 60;

export interface NamedProgram {
  name: string;
  program: Program;
  models: RunSettings["models"];
}

export interface ChoiceSettings extends RowSettings {
  programs: NamedProgram[];
  /** The program whose inputs and answers all the choices have. */
  shape: Program;
  maxLoss: number;
}

/** Stands for the program when only the classifier is trained, and so says nothing of which fields are read. */
const NO_PROGRAM: Program = Object.assign(() => Promise.reject(new Error("There is no program.")), { parameters: {} });

/** The names, with a number after each that an earlier one has. */
function numbered(names: readonly string[], withNumber: (name: string, copy: number) => string): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let free = name;
    for (let copy = 2; taken.has(free); copy++) free = withNumber(name, copy);
    taken.add(free);
    return free;
  });
}

/** A program goes by its model. A spec's label is used because the spec itself may hold a key. */
function namesOf(programs: readonly Program[]): string[] {
  const names = programs.map((program, index) => {
    const model = mainModelOf(program);
    return model ? (model.specOptions?.label ?? specOf(model)) : `program ${index + 1}`;
  });
  return numbered(names, (name, copy) => `${name} (${copy})`);
}

/** A subfolder for each choice, with a name that every file system takes. */
export function foldersOf(names: readonly string[]): string[] {
  const plain = names.map((name) =>
    name
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, "-")
      .slice(0, LONGEST_FOLDER_NAME)
      .replace(/^-|-$/g, ""),
  );
  return numbered(plain, (name, copy) => `${name}-${copy}`);
}

const hashSplits = ({ train, val, test }: Splits) => hashOf([train, val, test].map((rows) => rows.map(({ id }) => id)));

/** Checks the options and splits the rows, once for all the choices. It calls no model and writes nothing. */
export function resolveChoice(programs: readonly Program[], options: ChoiceOptions): ChoiceSettings {
  const { maxLoss = DEFAULT_MAX_LOSS, standsInFor = NO_PROGRAM } = options;
  if (!Array.isArray(programs)) {
    throw new InputError("invalid_option", "chooseProgram takes a list of programs, with one for each model.");
  }
  if (programs.length === 0 && options.classifier === false) {
    throw new InputError("invalid_option", "There is nothing to choose from. Give a program, or allow the classifier.");
  }
  if (!(maxLoss >= 0 && maxLoss < 1)) {
    throw new InputError("invalid_option", `maxLoss must be at least 0 and below 1, not ${maxLoss}.`);
  }
  const each = programs.map((program) => resolveOptions(program, options));
  if (new Set(each.map(({ splits }) => hashSplits(splits))).size > 1) {
    const message =
      "The programs can't share their splits, since they read other fields or have learned from other rows. Give programs that differ only in their models and prompts.";
    throw new InputError("invalid_option", message);
  }
  const names = namesOf(programs);
  return {
    ...(each[0] ?? resolveRows(standsInFor, options)),
    programs: each.map(({ models }, index) => ({ name: names[index] as string, program: programs[index], models })),
    shape: programs[0] ?? standsInFor,
    maxLoss,
  };
}

/** All the choices write to one journal, so a folder's run is all of their runs together. */
export function choiceIdentity(settings: ChoiceSettings, options: ChoiceOptions): RunIdentity {
  const each = settings.programs.map(({ program, models }) => runIdentity(program, options, { ...settings, models }));
  const { run } = each[0] ?? runIdentity(NO_PROGRAM, options, { ...settings, models: {} });
  const { embeddingModel, classifier = true } = options;
  const stepModels = each.flatMap((identity, index) =>
    Object.entries(identity.stepModels).map(([path, model]) => [`choice ${index + 1} ${path}`.trim(), model]),
  );
  return {
    run: {
      ...run,
      program: hashOf(["a choice", each.map((identity) => identity.run)]),
      "the classifier": hashOf([classifier, embeddingModel && specOf(embeddingModel)]),
    },
    stepModels: Object.fromEntries(stepModels),
    modelSettings: Object.assign({}, ...each.map(({ modelSettings }) => modelSettings)),
    // Without a model of its own, a role goes to whichever of the programs' models leads.
    models: {
      optimizer: options.optimizerModel && each[0]?.models.optimizer,
      critic: (options.criticModel ?? options.optimizerModel) && each[0]?.models.critic,
      teacher: each[0]?.models.teacher,
    },
  };
}
