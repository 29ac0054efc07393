import type { Tensor } from "@huggingface/transformers";
import { isRecord, toText } from "@kit/core/extend";
import type { Loaded } from "../runtime/create-runtime.js";

/** The field of a schema that asks for one label and nothing else. */
export function labelField(
  schema: Record<string, unknown> | undefined,
): { name: string; labels: unknown[] } | undefined {
  const [[name, field] = [], ...others] = isRecord(schema?.properties) ? Object.entries(schema.properties) : [];
  if (name === undefined || !isRecord(field) || others.length > 0) return undefined;
  const labels = field.type === "boolean" ? [true, false] : field.enum;
  return Array.isArray(labels) && labels.length > 0 ? { name, labels } : undefined;
}

/** Lets the model write only the tokens of a label. The JSON around it is ours: T5 has no token for a brace. */
export async function chooseLabel({ library, tokenizer, model }: Loaded, inputs: object, labels: readonly unknown[]) {
  const end = tokenizer.eos_token_id as number;
  const paths = labels.map((label) => ({
    label,
    tokens: [...tokenizer.encode(toText(label), { add_special_tokens: false }), end],
  }));
  let start: number | undefined;
  const following = (written: number[]) =>
    paths.filter(({ tokens }) => written.every((token, place) => token === tokens[place]));

  class OnlyLabels extends library.LogitsProcessor {
    override _call([soFar = []]: bigint[][], logits: Tensor) {
      start ??= soFar.length;
      const written = soFar.slice(start).map(Number);
      const allowed = new Set(following(written).map(({ tokens }) => tokens[written.length] ?? end));
      const scores = logits.data as Float32Array;
      for (let token = 0; token < scores.length; token++)
        if (!allowed.has(token)) scores[token] = Number.NEGATIVE_INFINITY;
      return logits;
    }
  }

  const processors = new library.LogitsProcessorList();
  processors.push(new OnlyLabels());
  const longest = Math.max(...paths.map(({ tokens }) => tokens.length));
  const options = { ...inputs, max_new_tokens: longest, eos_token_id: end, logits_processor: processors };
  const [output = []] = ((await model.generate(options as never)) as Tensor).tolist() as bigint[][];
  const written = output.slice(start).map(Number);
  return { label: following(written)[0]?.label, outputTokens: written.length };
}
