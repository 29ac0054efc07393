import { compile } from "./engine/compile.js";
import { TemplateError } from "./template-error.js";

export interface PromptMessage {
  role: "system" | "user" | "assistant";
  content: string;
}

export interface PromptTemplate {
  readonly source: string;
  /** The names that the template reads from its values, in the order of their first use. */
  readonly variables: readonly string[];
  /** The text. Values are inserted as they are, objects as JSON, and never rendered again. */
  render(values?: object): string;
  /** One message for each `{{#system}}`, `{{#user}}` or `{{#assistant}}` block; one user message if there is none. */
  messages(values?: object): PromptMessage[];
}

/** Compiles a Handlebars template, once. */
export function prompt(source: string): PromptTemplate {
  const { variables, run } = compile(source);
  return {
    source,
    variables,
    render: (values = {}) => run(values),
    messages(values = {}) {
      const messages: PromptMessage[] = [];
      const outside = run(values, messages);
      if (messages.length === 0) return [{ role: "user", content: outside }];
      if (outside.trim() === "") return messages;
      throw new TemplateError("template_syntax", "The template has text outside its role blocks. Move it into one.");
    },
  };
}
