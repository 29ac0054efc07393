import { toText } from "@kit/core";
import type { Message } from "@kit/models";
import type { PromptTemplate } from "@kit/prompt";
import type { Demo } from "./demos.js";

export interface Layout {
  instructions: PromptTemplate;
  /** How to shape the reply; empty for free text. */
  format: string;
  demos: readonly Demo[];
}

/** A lone field goes as it is, since that is how people talk to a model. Several go under their names. */
export function describeInput(input: Demo["input"], leftOut: readonly string[] = []): string {
  const fields = Object.entries(input).filter(([, value]) => value !== undefined);
  const shown = fields.filter(([name]) => !leftOut.includes(name));
  return shown.map(([name, value]) => (fields.length === 1 ? toText(value) : `${name}: ${toText(value)}`)).join("\n");
}

const paragraphs = (...parts: string[]) => parts.filter(Boolean).join("\n\n");

/**
 * What stays the same comes first, so that a model can reuse it between calls: the system message, then each demo as an
 * earlier turn, then the input. Instructions that place input fields themselves frame each turn instead.
 *
 * Saved programs were scored with exactly this layout. A change to it needs a new version of their format.
 */
export function buildMessages(input: Demo["input"], { instructions, format, demos }: Layout): Message[] {
  const framing = instructions.variables.length > 0;
  const system = paragraphs(framing ? "" : instructions.render(), format);
  const ask = (fields: Demo["input"]): Message => ({
    role: "user",
    content: paragraphs(framing ? instructions.render(fields) : "", describeInput(fields, instructions.variables)),
  });

  return [
    ...(system ? [{ role: "system", content: system } as const] : []),
    ...demos.flatMap((demo): Message[] => [
      ask(demo.input),
      { role: "assistant", content: format ? JSON.stringify(demo.output) : toText(demo.output) },
    ]),
    ask(input),
  ];
}
