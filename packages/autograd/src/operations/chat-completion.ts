import { InputError, mapConcurrent } from "@kit/core";
import { imagePlaceholder } from "@kit/core/internal";
import type { ImagePart, Message, Model, ModelSettings, TextPart } from "@kit/models";
import { transcriptOf } from "../critic/criticized.js";
import type { Gradient } from "../engine/step.js";
import type { Generation } from "../generator/generation.js";
import { imagesIn, splitImages } from "../images/images.js";
import { type Traced, unwrap } from "../variables/unwrap.js";
import { Variable } from "../variables/variable.js";
import { modelStep } from "./model-step.js";

type Piece = string | Variable<string> | ImagePart | Variable<ImagePart>;
type Item = string | number | ImagePart;

/** A turn whose pieces are joined with line breaks. `{{name}}` places an input; any other braces are text. Only a user's turn can hold images. */
export interface ChatTurn {
  role: "system" | "user" | "assistant";
  content: Piece | readonly Piece[];
}

export interface ChatOptions<Input> extends ModelSettings {
  model: Model;
  /** What the placeholders stand for. Lists, which must have one length, make a batch of calls. */
  inputs?: Record<string, Traced<Input>>;
  /** How many calls of a batch run at once. Default 8. */
  concurrency?: number;
  /** Passes over the cache, and replaces the stored reply. */
  refresh?: boolean;
  signal?: AbortSignal;
}

const PLACEHOLDER = /\{\{\s*([^{}]*?)\s*\}\}/g;
const IMAGE_PLACEHOLDER = /(\[image [0-9a-f]{8}\])/;

function batchSize(inputs: Record<string, unknown>): number | undefined {
  const lengths = [
    ...new Set(Object.values(unwrap(inputs)).flatMap((value) => (Array.isArray(value) ? value.length : []))),
  ];
  if (lengths.length <= 1) return lengths[0];
  throw new InputError("invalid_input", `The inputs' lists must have one length, not ${lengths.join(" and ")}.`);
}

function itemOf(input: unknown, index: number): unknown {
  if (input instanceof Variable && Array.isArray(input.value)) return (input as Variable<unknown[]>).get(index);
  return Array.isArray(input) ? input[index] : input;
}

/** A turn as a message, with each of `images`, which are listed by placeholder, in its placeholder's place. */
function toMessage(role: ChatTurn["role"], text: string, images: ReadonlyMap<string, string>): Message {
  const parts = text.split(IMAGE_PLACEHOLDER).flatMap((piece): (TextPart | ImagePart)[] => {
    const url = images.get(piece);
    if (url !== undefined) return [{ type: "image", url }];
    return piece.trim() ? [{ type: "text", text: piece }] : [];
  });
  if (!parts.some(({ type }) => type === "image")) return { role, content: text };
  if (role === "user") return { role, content: parts };
  throw new InputError("invalid_input", `A model takes no image in the ${role} turn. Place it in a user's turn.`);
}

function fill(turns: readonly ChatTurn[], values: Record<string, unknown>): Message[] {
  const unplaced = new Set(Object.keys(values));
  const images = new Map<string, string>();
  function write(value: unknown): string {
    const found = splitImages(value);
    for (const url of found.images) images.set(imagePlaceholder(url), url);
    return found.text;
  }
  const place = (text: string) =>
    text.replace(PLACEHOLDER, (whole, name: string) => {
      unplaced.delete(name);
      return Object.hasOwn(values, name) ? write(values[name]) : whole;
    });
  const messages = turns.map(({ role, content }) =>
    toMessage(role, [unwrap(content)].flat().map(write).map(place).join("\n"), images),
  );
  const [unused] = unplaced;
  if (unused === undefined) return messages;
  throw new InputError("invalid_input", `No message has the placeholder {{${unused}}}. Add it, or drop that input.`);
}

function complete(turns: readonly ChatTurn[], inputs: Record<string, unknown>, options: ChatOptions<unknown>) {
  const { model, inputs: _inputs, concurrency: _concurrency, ...callOptions } = options;
  const input = unwrap(inputs);
  const messages = fill(turns, input);
  const pieces = turns.flatMap(({ role, content }, turn) =>
    [content].flat().map((piece, index) => [`message ${turn + 1} (${role}), piece ${index + 1}`, piece]),
  );
  return modelStep({
    name: "a chat completion",
    model,
    messages,
    options: callOptions,
    sources: { ...Object.fromEntries(pieces), ...inputs },
    input,
    describeInput: () => (Object.keys(input).length > 0 ? splitImages(input).text : transcriptOf(messages)),
    images: imagesIn(messages),
    read: ({ text }) => ({ value: text }),
  });
}

/** Calls a model on messages made of variables. With lists among the inputs, the result is the list of replies. */
export function chatCompletion(turns: readonly ChatTurn[], options: ChatOptions<Item>): Promise<Generation<string>>;
export function chatCompletion(
  turns: readonly ChatTurn[],
  options: ChatOptions<Item | Item[]>,
): Promise<Variable<string[]>>;
export async function chatCompletion(turns: readonly ChatTurn[], options: ChatOptions<unknown>): Promise<Variable> {
  if (!Array.isArray(turns) || turns.length === 0 || !options?.model) {
    throw new InputError("invalid_input", "chatCompletion takes a list of { role, content }, and { model }.");
  }
  const { inputs = {}, concurrency = 8, signal } = options;
  const size = batchSize(inputs);
  if (size === undefined) return complete(turns, inputs, options);

  const items = Array.from({ length: size }, (_item, index) =>
    Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, itemOf(input, index)])),
  );
  const replies = await mapConcurrent(items, (item) => complete(turns, item, options), { concurrency, signal });
  // Each call is a step of its own, so feedback on one item costs one critic call.
  const traced = replies.flatMap((reply, index) => (reply.traced ? [{ reply, index }] : []));
  const share = (gradients: readonly Gradient[]) =>
    traced.map(({ index }) => gradients.filter((gradient) => (gradient.index ?? index) === index));
  const step =
    traced.length > 0 ? { name: "batch", inputs: traced.map(({ reply }) => reply), backward: share } : undefined;
  return new Variable(unwrap(replies), "a model's replies", step);
}
