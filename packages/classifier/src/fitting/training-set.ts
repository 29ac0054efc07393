import { scopedSignal } from "@kit/autograd/internal";
import { createRandom, InputError, type Random } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { hashOf } from "@kit/core/internal/hash";
import type { EmbeddingModel } from "@kit/models";
import { type InputField, inputFieldsOf, textsOf } from "../examples/inputs.js";
import { type LabelledField, readTargets } from "../examples/targets.js";
import { embedRows } from "../features/embed-rows.js";
import { createVectorizer, featureCount } from "../features/vectorizer.js";
import { countNgrams, type Vocabulary } from "../features/vocabulary.js";
import { createPause, type Pause } from "../pauses.js";

export interface ClassifierOptions {
  /** Adds each input's meaning to its wording. The classifier then calls this model once for each input. */
  embeddingModel?: EmbeddingModel;
  /** The same examples and seed give the same classifier. Default 0. */
  seed?: number;
  signal?: AbortSignal;
}

export type Examples<I = unknown, T = unknown> = readonly { input: I; target: T }[];

/** Every row's sparse vector, one after another. Row `r` has the entries from `starts[r]` up to `starts[r + 1]`. */
export interface Matrix {
  starts: Uint32Array;
  features: Int32Array;
  values: Float32Array;
  /** Each row's squared length. */
  squares: Float32Array;
  /** How many features there are. */
  width: number;
}

/** The examples as numbers, with what a fit needs to run. */
export interface TrainingSet {
  /** The hash of each example's input, which is how the trainer knows a row. */
  ids: string[];
  inputs: InputField[];
  targets: LabelledField[];
  vocabulary: Vocabulary;
  /** The length of an embedding, or 0 without any. */
  dimensions: number;
  matrix: Matrix;
  random: Random;
  pause: Pause;
}

function checkArguments(examples: Examples, { embeddingModel, seed = 0 }: ClassifierOptions): void {
  if (!Array.isArray(examples)) throw new InputError("invalid_option", "examples must be a list of { input, target }.");
  const unfit = examples.findIndex((example) => !isRecord(example) || !("input" in example));
  if (unfit >= 0) {
    throw new InputError("invalid_option", `examples[${unfit}] has no input. Each example is { input, target }.`);
  }
  if (examples.length < 2) {
    throw new InputError("too_few_rows", `A classifier needs at least two examples, and got ${examples.length}.`);
  }
  if (!Number.isFinite(seed)) throw new InputError("invalid_option", `seed must be a number, not "${seed}".`);
  if (embeddingModel !== undefined && typeof embeddingModel?.embed !== "function") {
    throw new InputError("invalid_option", "embeddingModel must be an embedding model, such as openaiEmbedding(id).");
  }
}

export async function toTrainingSet(examples: Examples, options: ClassifierOptions): Promise<TrainingSet> {
  checkArguments(examples, options);
  const signal = scopedSignal(options.signal);
  const pause = createPause(signal);
  const inputs = inputFieldsOf(examples.map(({ input }) => input));
  const targets = readTargets(examples.map(({ target }) => target));
  const ids: string[] = [];
  const rows: string[][] = [];
  for (const { input } of examples) {
    ids.push(hashOf(input));
    rows.push(textsOf(input, inputs));
    if (pause.due()) await pause.take();
  }
  if (!rows.some((texts) => texts.some((text) => /\S/.test(text)))) {
    throw new InputError("invalid_input", "No example has any text in its input. A classifier can't read images.");
  }

  const embeddings = options.embeddingModel ? await embedRows(options.embeddingModel, rows, { signal }) : [];
  const dimensions = embeddings.find(({ length }) => length > 0)?.length ?? 0;
  const { vocabulary, entries } = await countNgrams(rows, pause);
  const vectorize = createVectorizer(vocabulary, dimensions);
  const room = entries + rows.length * featureCount(0, dimensions);
  const matrix = {
    starts: new Uint32Array(rows.length + 1),
    features: new Int32Array(room),
    values: new Float32Array(room),
    squares: new Float32Array(rows.length),
    width: featureCount(vocabulary.counts.length, dimensions),
  };
  for (const [row, texts] of rows.entries()) {
    const { features, values } = vectorize(texts, embeddings[row]);
    const start = matrix.starts[row] as number;
    matrix.features.set(features, start);
    matrix.values.set(values, start);
    matrix.starts[row + 1] = start + features.length;
    matrix.squares[row] = values.reduce((sum, value) => sum + value * value, 0);
    if (pause.due()) await pause.take();
  }
  return { ids, inputs, targets, vocabulary, dimensions, matrix, random: createRandom(options.seed ?? 0), pause };
}
