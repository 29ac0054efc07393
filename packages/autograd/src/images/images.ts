// Images travel through kit's prompts in two steps. `textAndImages` writes a value as text, with a short placeholder for
// each image. That text can be quoted, cut and stored like any other. `withImages` then puts the images back, as image
// parts beside their placeholders, when the request is sent.
import { imagePlaceholder, isRecord, replaceImageData, toText } from "@kit/core/internal";
import { type ImagePart, type Message, type Model, ModelError, type TextPart, wrapModel } from "@kit/models";

/** The most images in one request to a judge, a critic or an optimiser. */
const MOST_IMAGES = 8;
/** The most characters that their URLs may have together. A message to a training server may have 8 MiB. */
const MOST_CHARACTERS = 6_000_000;
const AFTER_PLACEHOLDER = /(?<=\[image [0-9a-f]{8}\])/;
const PLACEHOLDER_AT_END = /\[image [0-9a-f]{8}\]$/;

export const isImagePart = (value: unknown): value is ImagePart =>
  isRecord(value) && value.type === "image" && typeof value.url === "string";

/** The URLs of the image parts in some messages. */
export const imagesIn = (messages: readonly Message[]): string[] =>
  messages.flatMap(({ content }) => [content].flat().flatMap((part) => (isImagePart(part) ? part.url : [])));

/** The URLs in those fields of an input that a generator's `images` option names. */
export function namedImages(input: unknown, fields: readonly string[]): string[] {
  const values = isRecord(input) ? fields.flatMap((name) => input[name] || []) : [];
  return values.map((value) => (isImagePart(value) ? value.url : String(value)));
}

/** A value with a text in the place of each image part, and of each of the `known` URLs. Parts without any are not copied. */
export function replaceImages(
  value: unknown,
  replace: (url: string) => string,
  known: readonly string[] = [],
): unknown {
  const open = new Set<unknown>();
  function visit(item: unknown): unknown {
    if (typeof item === "string") return known.includes(item) ? replace(item) : item;
    if (isImagePart(item)) return replace(item.url);
    if (!(Array.isArray(item) || isRecord(item)) || ArrayBuffer.isView(item) || open.has(item)) return item;
    open.add(item);
    const fields = Object.entries(item);
    const replaced = fields.map(([name, field]) => [name, visit(field)] as const);
    open.delete(item);
    if (replaced.every(([, field], index) => Object.is(field, fields[index]?.[1]))) return item;
    return Array.isArray(item) ? replaced.map(([, field]) => field) : Object.fromEntries(replaced);
  }
  return visit(value);
}

/**
 * A value as text with a placeholder for each image, and those images' URLs. An image is an image part, a `data:` URL of
 * an image, or one of the `known` URLs, which is how an `https:` image is told from a link.
 */
export function textAndImages(value: unknown, known?: readonly string[]): { text: string; images: string[] } {
  const images = new Set<string>();
  function note(url: string): string {
    images.add(url);
    return imagePlaceholder(url);
  }
  const text = replaceImageData(toText(replaceImages(value, note, known)), note);
  return { text, images: [...images] };
}

/** Like `textAndImages`, for text that a program's own model gets: only image parts are images, and any URL stays text. */
export function splitImages(value: unknown): { text: string; images: string[] } {
  const images = new Set<string>();
  const replaced = replaceImages(value, (url) => {
    images.add(url);
    return imagePlaceholder(url);
  });
  return { text: toText(replaced), images: [...images] };
}

/** Puts the first `most` images that fit after their placeholders, and says of each other placeholder that it has none. */
function attach(messages: readonly Message[], urls: ReadonlyMap<string, string>, most: number) {
  const shown = new Set<string>();
  let room = MOST_CHARACTERS;

  function contentOf(text: string): string | (TextPart | ImagePart)[] {
    const parts: (TextPart | ImagePart)[] = [];
    let pending = "";
    for (const piece of text.split(AFTER_PLACEHOLDER)) {
      const placeholder = PLACEHOLDER_AT_END.exec(piece)?.[0];
      const url = placeholder && urls.get(placeholder);
      pending += piece;
      if (!placeholder || shown.has(placeholder)) continue;
      if (url && shown.size < most && url.length <= room) {
        parts.push({ type: "text", text: pending }, { type: "image", url });
        shown.add(placeholder);
        room -= url.length;
        pending = "";
      } else {
        pending = `${pending.slice(0, -1)}, not shown]`;
      }
    }
    if (parts.length === 0) return pending;
    return pending.trim() ? [...parts, { type: "text", text: pending }] : parts;
  }

  const attached = messages.map((message) =>
    message.role === "user" && typeof message.content === "string"
      ? { ...message, content: contentOf(message.content) }
      : message,
  );
  return { messages: attached, count: shown.size };
}

/** Whether the model may have refused a request for its images. In a run, the meter marks such an error as `refused`. */
const mayBeAboutImages = (error: ModelError) =>
  error.code === "unsupported_content" || error.code === "bad_request" || "refused" in error;

/**
 * The model, shown each of these images right after its first placeholder in a user message, up to eight in a request. A
 * model that takes no images, or refuses them, gets only the placeholders. One that finds them too long gets fewer.
 */
export function withImages(model: Model, images: readonly string[]): Model {
  if (images.length === 0) return model;
  const urls = new Map(images.map((url) => [imagePlaceholder(url), url]));
  return wrapModel(model, {
    async generate(request, next) {
      let most = model.capabilities?.images ? MOST_IMAGES : 0;
      while (true) {
        const { messages, count } = attach(request.messages, urls, most);
        if (count === 0) return next({ ...request, messages });
        most = 0;
        try {
          const reply = await next({ ...request, messages });
          if (reply.finishReason !== "filter") return reply;
        } catch (error) {
          if (!(error instanceof ModelError)) throw error;
          if (error.code === "prompt_too_long") most = Math.floor(count / 2);
          else if (!mayBeAboutImages(error)) throw error;
        }
      }
    },
  });
}
