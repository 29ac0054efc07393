import { imagePlaceholder, toText } from "@kit/core/internal";
import type { ImagePart, Message, TextPart } from "@kit/models";
import type { PromptTemplate } from "@kit/prompt";
import { isImagePart, namedImages, replaceImages } from "../images/images.js";
import type { Demo } from "./demos.js";
import type { ReplyFormat } from "./reply-format.js";
import { placedInLastTurn } from "./role-blocks.js";

type Fields = Demo["input"];

export interface Layout {
  instructions: PromptTemplate;
  template?: PromptTemplate;
  roles?: boolean;
  /** The values of the generator's further parameters. */
  values: Fields;
  format: ReplyFormat;
  demos: readonly Demo[];
  images: readonly string[];
}

/** The URLs of an input's images: those in the `named` fields, and then the image parts in any other. */
export function imagesOf(input: Fields, named: readonly string[]): string[] {
  const urls = namedImages(input, named);
  function note(url: string): string {
    urls.push(url);
    return url;
  }
  for (const [name, value] of Object.entries(input)) {
    if (!named.includes(name)) replaceImages(value, note);
  }
  return urls;
}

/** The fields as text may quote them, with a placeholder for each image that would otherwise be written out. */
function quotable(input: Fields, named: readonly string[]): Fields {
  const data = namedImages(input, named).filter((url) => url.startsWith("data:"));
  return Object.fromEntries(
    Object.entries(input).map(([name, value]) => [name, replaceImages(value, imagePlaceholder, data)]),
  );
}

/** The fields that the text needn't mention: the named ones, or else the only one with images, if it holds nothing more. */
function imageFields(input: Fields, named: readonly string[]): readonly string[] {
  if (named.length > 0) return named;
  const [only, ...others] = Object.entries(input).filter(([, value]) => replaceImages(value, () => "") !== value);
  return only && others.length === 0 && [only[1]].flat().every(isImagePart) ? [only[0]] : [];
}

/** A lone field goes as it is, since that is how people talk to a model. Several go under their names. */
export function describeInput(input: Fields, images: readonly string[], placed: readonly string[] = []): string {
  const leftOut = [...placed, ...imageFields(input, images)];
  const fields = Object.entries(quotable(input, images)).filter(([, value]) => value !== undefined);
  const shown = fields.filter(([name]) => !leftOut.includes(name));
  return shown.map(([name, value]) => (fields.length === 1 ? toText(value) : `${name}: ${toText(value)}`)).join("\n");
}

const paragraphs = (...parts: string[]) => parts.filter(Boolean).join("\n\n");

/** The images come before the text. One that the text mentions has its placeholder before it, as a caption. */
function userTurn(text: string, input: Fields, images: readonly string[]): Message {
  const parts = imagesOf(input, images).flatMap((url): (TextPart | ImagePart)[] => {
    const caption = text.includes("[image ") ? imagePlaceholder(url) : undefined;
    const image = { type: "image", url } as const;
    return caption && text.includes(caption) ? [{ type: "text", text: caption }, image] : [image];
  });
  if (parts.length === 0) return { role: "user", content: text };
  return { role: "user", content: text ? [...parts, { type: "text", text }] : parts };
}

/** Whether the instructions place a field of the input. */
export const placesInput = ({ instructions, values }: Pick<Layout, "instructions" | "values">) =>
  instructions.variables.some((name) => !Object.hasOwn(values, name));

/** The user's turn for some fields: the instructions if they frame it, and then the fields that those don't place. */
function askFor(fields: Fields, layout: Layout): Message {
  const { instructions, values, images, roles } = layout;
  const known = { ...quotable(fields, images), ...values };
  const lastTurn = () => instructions.messages(known).findLast(({ role }) => role === "user")?.content ?? "";
  const frame = !placesInput(layout) ? "" : roles ? lastTurn() : instructions.render(known);
  const placed = roles ? placedInLastTurn(instructions) : instructions.variables;
  return userTurn(paragraphs(frame, describeInput(fields, images, placed)), fields, images);
}

/** A demo as an earlier turn and its answer. It may come without its input, to show only how to answer. */
export function demoTurns(demo: Demo, layout: Layout): Message[] {
  const hasInput = Object.keys(demo.input).length > 0;
  return [
    hasInput ? askFor(demo.input, layout) : { role: "user", content: "Show an example of a good reply." },
    { role: "assistant", content: layout.format.write(demo) },
  ];
}

/**
 * What stays the same comes first, so that a model can reuse it between calls: the system message, then each demo as an
 * earlier turn, then the input. Instructions that place input fields themselves frame each turn instead.
 *
 * Saved programs were scored with exactly this layout. A change to it needs a new version of their format.
 */
function defaultMessages(input: Fields, layout: Layout): Message[] {
  const { instructions, values, format, demos } = layout;
  const system = paragraphs(placesInput(layout) ? "" : instructions.render(values), format.instructions);
  return [
    ...(system ? [{ role: "system", content: system } as const] : []),
    ...demos.flatMap((demo) => demoTurns(demo, layout)),
    askFor(input, layout),
  ];
}

/**
 * The author's own messages, with the demos before the last user message. The input becomes that message if they place none
 * of it, or have no user message. The line on the reply's form is added only once demos or reasoning have changed that form.
 */
function ownMessages(input: Fields, layout: Layout): Message[] {
  const { instructions, values, format, demos, images } = layout;
  const own = instructions.messages({ ...quotable(input, images), ...values });
  if (!placesInput(layout) || !own.some(({ role }) => role === "user")) {
    own.push({ role: "user", content: describeInput(input, images) });
  }
  if (format.instructions && (demos.length > 0 || format.hasReasoning)) {
    const system = own[0]?.role === "system" ? own.shift() : undefined;
    own.unshift({ role: "system", content: paragraphs(system?.content ?? "", format.instructions) });
  }
  const last = own.findLastIndex(({ role }) => role === "user");
  return own.flatMap((message, index) =>
    index === last
      ? [...demos.flatMap((demo) => demoTurns(demo, layout)), userTurn(message.content, input, images)]
      : message,
  );
}

/** What a template can place of a demo. */
export const demoSlots = (demo: Demo, { images, format }: Layout) => ({
  input: quotable(demo.input, images),
  inputText: describeInput(demo.input, images),
  output: format.write(demo),
});

export function buildMessages(input: Fields, layout: Layout): Message[] {
  const { template, instructions, values, format, demos, images } = layout;
  if (!template) return (layout.roles ? ownMessages : defaultMessages)(input, layout);

  const fields = quotable(input, images);
  const messages = template.messages({
    ...fields,
    ...values,
    instructions: instructions.render({ ...fields, ...values }),
    format: format.instructions,
    demos: demos.map((demo) => demoSlots(demo, layout)),
  });
  const last = messages.findLastIndex(({ role }) => role === "user");
  return messages.map((message, index) => (index === last ? userTurn(message.content, input, images) : message));
}
