import { InputError } from "@kit/core";
import { hasFormat, isRecord } from "@kit/core/internal";
import type { InputField } from "../examples/inputs.js";
import { isLabel } from "../examples/targets.js";
import { packIntegers, unpackIntegers } from "./packed-integers.js";
import type { CalibratedField } from "./prediction.js";

export const WEIGHTS_FORMAT = { format: "kit.classifier", version: 1 } as const;

/** Weights are stored as whole numbers of this step. Most of them round to zero, and those are left out. */
const WEIGHT_STEP = 1 / 32;

/** All that a classifier has learned, as plain JSON. It is the value of the classifier's one parameter. */
export interface SavedWeights {
  format: typeof WEIGHTS_FORMAT.format;
  version: number;
  inputs: InputField[];
  /** The model is a `provider:id`. */
  embedding?: { model: string; dimensions: number };
  /** The hashes and the counts are packed integers. */
  vocabulary: { rows: number; hashes: string; counts: string };
  /** Each label has the text that `packWeights` gave. */
  targets: (CalibratedField & { weights: string[] })[];
}

/** Two integers for each weight: how many features were skipped before it, and its steps with the sign as the lowest bit. */
export function packWeights(weights: Float32Array): string {
  const integers = [];
  let next = 0;
  for (let feature = 0; feature < weights.length; feature++) {
    const weight = weights[feature] as number;
    const steps = Math.round(Math.abs(weight) / WEIGHT_STEP);
    if (steps === 0) continue;
    integers.push(feature - next, 2 * steps + Number(weight < 0));
    next = feature + 1;
  }
  return packIntegers(integers);
}

export const damaged = (part: string) => new InputError("invalid_parameter", `the classifier's ${part} are damaged`);

/** The features that have a weight for one label, and those weights. There are `width` features in all. */
export function unpackWeights(text: string, width: number): { features: Uint32Array; weights: Float32Array } {
  const integers = unpackIntegers(text);
  if (!integers || integers.length % 2 !== 0) throw damaged("weights");
  const features = new Uint32Array(integers.length / 2);
  const weights = new Float32Array(features.length);
  let feature = -1;
  for (let index = 0; index < features.length; index++) {
    feature += 1 + (integers[2 * index] as number);
    const signed = integers[2 * index + 1] as number;
    features[index] = feature;
    weights[index] = (signed & 1 ? -WEIGHT_STEP : WEIGHT_STEP) * (signed >>> 1);
  }
  if (feature >= width) throw damaged("weights");
  return { features, weights };
}

const MOST_DIMENSIONS = 2 ** 16;

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) > 0;

/** Whether there is one field without a name, or there are some with different names, and each of them `fits`. */
function areFields(fields: unknown, fits: (field: Record<string, unknown>) => boolean): boolean {
  if (!Array.isArray(fields) || fields.length === 0 || !fields.every(isRecord) || !fields.every(fits)) return false;
  const names = fields.map(({ name }) => name);
  if (names.length === 1 && names[0] === null) return true;
  return names.every((name) => typeof name === "string") && new Set(names).size === names.length;
}

function isTarget({ list, labels, weights, slope, offset }: Record<string, unknown>): boolean {
  if (typeof list !== "boolean" || !Array.isArray(labels) || !Array.isArray(weights)) return false;
  const labelsFit = labels.every(isLabel) && new Set(labels).size === labels.length && (list || labels.length > 0);
  return labelsFit && weights.length === labels.length && Number.isFinite(slope) && Number.isFinite(offset);
}

function isEmbedding(value: unknown): boolean {
  if (!isRecord(value) || typeof value.model !== "string") return false;
  return isCount(value.dimensions) && value.dimensions <= MOST_DIMENSIONS;
}

/** Checks all but the packed texts, which are checked as they are unpacked. */
export function readSavedWeights(value: unknown): SavedWeights {
  if (!hasFormat(value, WEIGHTS_FORMAT, "The classifier")) {
    throw new InputError("invalid_parameter", "it is not what a classifier has learned");
  }
  if (!areFields(value.inputs, ({ required }) => typeof required === "boolean")) throw damaged("inputs");
  if (!areFields(value.targets, isTarget)) throw damaged("targets");
  if (!isRecord(value.vocabulary) || !isCount(value.vocabulary.rows)) throw damaged("n-grams");
  if (value.embedding !== undefined && !isEmbedding(value.embedding)) throw damaged("embedding settings");
  return value as unknown as SavedWeights;
}
