import { InputError } from "@kit/core";
import { isRecord, replaceImageData, toText } from "@kit/core/internal";
import type { EmbeddingModel } from "@kit/models";
import { embeddingRetriever, keywordRetriever, type Retriever } from "@kit/retrieval";
import { replaceImages } from "../images/images.js";
import { currentScope, scopedSignal } from "../programs/scope.js";
import { Parameter } from "../variables/parameter.js";

/** A solved example that is shown to the model before the real input. */
export interface Demo {
  input: Record<string, unknown>;
  output: unknown;
  /** For a generator with `reasoning`. */
  reasoning?: string;
  /** The training example that it was made from. */
  exampleId?: string;
}

/** The value of a generator's `demos` parameter. */
export interface Demos {
  examples: readonly Demo[];
  /** Show each call only this many: those that are nearest to its input. Default: show all. */
  nearest?: number;
  /** What `nearest` compares. `meaning` needs the generator's `embeddingModel`. Default `wording`. */
  by?: "wording" | "meaning";
  /** How `wording` splits text into words. Training sets 2. Default 1, so that older programs pick the demos they did. */
  wordsVersion?: 1 | 2;
  /**
   * Set by training where reasoning before the answer won, for a generator whose `reasoning` option was left open. It is
   * kept with the demos because they show the form of a reply, and so must change with it.
   */
  reasoning?: boolean;
}

function demosFault(value: unknown, embeddingModel?: EmbeddingModel): string | undefined {
  if (!isRecord(value) || !Array.isArray(value.examples)) return "it has no list of examples";
  const broken = value.examples.findIndex((demo) => !isRecord(demo) || !isRecord(demo.input) || !("output" in demo));
  if (broken >= 0) return `example ${broken + 1} lacks an input or an output`;
  const { nearest = 1, by = "wording", wordsVersion = 1 } = value;
  if (typeof (value.reasoning ?? false) !== "boolean") return "reasoning is neither true nor false";
  if (wordsVersion !== 1 && wordsVersion !== 2) return "wordsVersion is neither 1 nor 2";
  if (by !== "wording" && by !== "meaning") return 'by is neither "wording" nor "meaning"';
  if (by === "meaning" && !embeddingModel) return "its demos are found by meaning, which needs an embeddingModel";
  return Number.isInteger(nearest) && (nearest as number) > 0 ? undefined : "nearest is not a whole number above 0";
}

/** A parameter that holds demos, starting with these. With an embedding model, it takes demos that are found by meaning. */
export function demosParameter(
  examples: readonly Demo[] = [],
  { trainable = true, embeddingModel }: { trainable?: boolean; embeddingModel?: EmbeddingModel } = {},
): Parameter<Demos> {
  const check = (value: unknown) => demosFault(value, embeddingModel);
  const fault = check({ examples });
  if (fault) throw new InputError("invalid_parameter", `The demos can't be used: ${fault}.`);
  return new Parameter({ examples }, { role: "solved examples", kind: "demos", trainable, check });
}

interface PickOptions {
  /** The input fields that hold no text. */
  leftOut?: readonly string[];
  embeddingModel?: EmbeddingModel;
  signal?: AbortSignal;
}

/** How a pool is searched: with an embedding model, or by keywords with this `wordsVersion`. */
type Method = EmbeddingModel | 1 | 2;

/** Built at a pool's first use, and shared by all candidates with that pool. */
const retrievers = new WeakMap<readonly Demo[], Map<Method, Retriever<Demo>>>();

function retrieverOf(pool: readonly Demo[], text: (demo: Demo) => string, method: Method): Retriever<Demo> {
  const built = retrievers.get(pool) ?? new Map<Method, Retriever<Demo>>();
  const retriever =
    built.get(method) ??
    (typeof method === "number"
      ? keywordRetriever(pool, { text, wordsVersion: method })
      : embeddingRetriever(pool, { model: method, text }));
  retrievers.set(pool, built.set(method, retriever));
  return retriever;
}

/** The text by which an input is compared with others. */
export function searchText(fields: Demo["input"], leftOut: readonly string[], wordsVersion: 1 | 2): string {
  const text = Object.entries(fields)
    .flatMap(([name, value]) => (leftOut.includes(name) ? [] : toText(replaceImages(value, () => ""))))
    .join("\n");
  return wordsVersion === 1 ? text : replaceImageData(text, () => "");
}

/** The demos to show for one input, the nearest last, and never those made from the training row that is running. */
export async function pickDemos(
  demos: Parameter<Demos>,
  input: Demo["input"],
  { leftOut = [], embeddingModel, signal }: PickOptions = {},
): Promise<Demo[]> {
  const { examples, nearest, by, wordsVersion = 1 } = demos.value;
  const { exampleId, wrapEmbeddingModel: wrapModel } = currentScope();
  const textOf = (fields: Demo["input"]) => searchText(fields, leftOut, wordsVersion);
  const allowed = (demo: Demo) => exampleId === undefined || demo.exampleId !== exampleId;
  if (nearest === undefined) return examples.filter(allowed);

  const method = by === "meaning" && embeddingModel ? embeddingModel : wordsVersion;
  const retriever = retrieverOf(examples, (demo) => textOf(demo.input), method);
  const hits = await retriever.search(textOf(input), {
    limit: nearest,
    filter: allowed,
    signal: scopedSignal(signal),
    wrapModel,
  });
  const picked = new Set(hits.map(({ document }) => document));
  // Unrelated demos still show the form of a reply.
  for (const demo of examples) {
    if (picked.size >= nearest) break;
    if (allowed(demo)) picked.add(demo);
  }
  return [...picked].reverse();
}
