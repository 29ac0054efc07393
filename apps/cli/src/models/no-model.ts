/** As a spec, it stands for the classifier, which calls no language model. */
export const NO_MODEL = "none";

/** The different language models among the values of `--model`. */
export const languageModels = (specs: readonly string[]) => [...new Set(specs)].filter((spec) => spec !== NO_MODEL);
