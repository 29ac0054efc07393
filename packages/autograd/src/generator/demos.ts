import { InputError, isRecord, toText } from "@kit/core";
import { keywordRetriever, type Retriever } from "@kit/retrieval";
import { currentScope } from "../programs/scope.js";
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
  /** Show each call only this many: those whose wording is nearest to its input. Default: show all. */
  nearest?: number;
}

function demosFault(value: unknown): string | undefined {
  if (!isRecord(value) || !Array.isArray(value.examples)) return "it has no list of examples";
  const broken = value.examples.findIndex((demo) => !isRecord(demo) || !isRecord(demo.input) || !("output" in demo));
  if (broken >= 0) return `example ${broken + 1} lacks an input or an output`;
  const { nearest = 1 } = value;
  return Number.isInteger(nearest) && (nearest as number) > 0 ? undefined : "nearest is not a whole number above 0";
}

/** Built at a pool's first use, and shared by all candidates with that pool. */
const retrievers = new WeakMap<readonly Demo[], Retriever<Demo>>();

/** A parameter that holds demos, starting with these. */
export function demosParameter(examples: readonly Demo[] = [], { trainable = true } = {}): Parameter<Demos> {
  const fault = demosFault({ examples });
  if (fault) throw new InputError("invalid_parameter", `The demos can't be used: ${fault}.`);
  return new Parameter({ examples }, { role: "solved examples", kind: "demos", trainable, check: demosFault });
}

/**
 * The demos to show for one input, the nearest last, and never those made from the training row that is running. The fields
 * in `leftOut` hold no wording.
 */
export async function pickDemos(demos: Parameter<Demos>, input: Demo["input"], leftOut: readonly string[] = []) {
  const [{ examples, nearest }, { exampleId }] = [demos.value, currentScope()];
  const wordingOf = (fields: Demo["input"]) =>
    Object.entries(fields)
      .flatMap(([name, value]) => (leftOut.includes(name) ? [] : toText(value)))
      .join("\n");
  const allowed = (demo: Demo) => exampleId === undefined || demo.exampleId !== exampleId;
  if (nearest === undefined) return examples.filter(allowed);

  const retriever = retrievers.get(examples) ?? keywordRetriever(examples, { text: (demo) => wordingOf(demo.input) });
  retrievers.set(examples, retriever);
  const hits = await retriever.search(wordingOf(input), { limit: nearest, filter: allowed });
  const picked = new Set(hits.map(({ document }) => document));
  // Unrelated demos still show the form of a reply.
  for (const demo of examples) {
    if (picked.size >= nearest) break;
    if (allowed(demo)) picked.add(demo);
  }
  return [...picked].reverse();
}
