import { messageOf } from "@kit/core";
import Handlebars from "handlebars";
import type { PromptMessage } from "../prompt.js";
import { TemplateError } from "../template-error.js";
import { rewrite } from "./rewrite.js";
import { RUNTIME } from "./runtime.js";

function parse(source: string): hbs.AST.Program {
  try {
    return Handlebars.parseWithoutProcessing(source);
  } catch (cause) {
    const reason = messageOf(cause).split("\n")[0]?.replace(/[:.]$/, "");
    const message = `The template is not valid Handlebars (${reason}). Write \\{{ for braces that are only text.`;
    throw new TemplateError("template_syntax", message, { cause });
  }
}

/** `run` gives the text; with `messages`, role blocks go there instead. */
export function compile(source: string) {
  const program = parse(source);
  const variables = rewrite(program);
  const template = Handlebars.create().compile(program, { noEscape: true });
  const options = { helpers: RUNTIME, allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false };
  return {
    variables,
    run: (values: object, messages?: PromptMessage[]) =>
      template(values, { ...options, data: { $messages: messages } }),
  };
}
