import type { GeneratorProgram } from "@kit/autograd";
import { type RequestPlan, requestPlan } from "@kit/autograd/internal";
import { toJsonSchema } from "@kit/dataclass";
import { openaiBody } from "../openai-body.js";
import { cannotExport } from "./cannot-export.js";
import { inputShape } from "./input-shape.js";
import { literal, quoted } from "./literal.js";
import { messagesCode } from "./messages-code.js";
import { runtimeFor } from "./runtime.js";
import { schemaType } from "./schema-type.js";
import { templateCode } from "./template-code.js";

const HEADER = `// Written by kit export --format typescript. To change it, export the program again.
// It holds the program's demos, so treat it like the training data.`;

const SETTINGS_TYPE = `{
  temperature?: number;
  topP?: number;
  maxTokens?: number;
  seed?: number;
  stop?: string[];
  reasoningEffort?: "none" | "low" | "medium" | "high";
  [other: string]: unknown;
}`;

function demosCode({ demos, nearest, template }: RequestPlan): string[] {
  const shown = template ? "Fields" : "Message[]";
  if (!nearest) return [`const DEMOS: ${shown}[] = ${literal(demos.map((demo) => demo.shown))};`];
  return [
    `const DEMOS: { text: string; shown: ${shown} }[] = ${literal(demos)};`,
    `const WORD = new RegExp(${quoted(nearest.word.source)}, ${quoted(nearest.word.flags)});`,
  ];
}

/** One module with no imports, whose `messages(input)` gives what the program sends. `spec` is the program's model. */
export function writeModule(program: GeneratorProgram, spec: string): string {
  const { by, nearest } = program.parameters.demos.value;
  if (by === "meaning" && nearest !== undefined) {
    cannotExport("it finds its demos with an embedding model. Optimise it without --embedding-model");
  }
  const plan = requestPlan(program);
  if (plan.hasImages) cannotExport("it takes images, which each SDK sends in its own form");
  const { schema, settings } = plan;
  const input = toJsonSchema(program.definition.input);
  const { messages: _messages, ...openai } = openaiBody(spec, { ...settings, schema, messages: [] });
  const messages = messagesCode(plan);

  const code = [
    `export type Input = ${schemaType(input, true)};`,
    `/** The model's reply${schema ? ", once its JSON is parsed" : ""}. */\nexport type Output = ${schema ? schemaType(schema) : "string"};`,
    'export type Message = { role: "system" | "user" | "assistant"; content: string };',
    `/** The model that the program was scored on. */\nexport const model = ${quoted(spec)};`,
    `export const settings: ${SETTINGS_TYPE} = ${literal(settings)};`,
    `/** The JSON Schema of the reply. */\nexport const schema = ${literal(schema, true)};`,
    `/** The model, the settings and the schema, as a chat request to OpenAI has them. */\nexport const openaiOptions = ${literal(openai, true)};`,
    `/** The messages that kit sends for this input. */\n${messages}`,
    templateCode("instructions", plan.instructions),
    ...(plan.template ? [templateCode("template", plan.template)] : []),
    ...(messages.includes("FORMAT") ? [`const FORMAT: string = ${literal(plan.format)};`] : []),
    `const PARAMETERS: Fields = ${literal(plan.values)};`,
    `const INPUT: Shape = ${literal(inputShape(input))};`,
    ...demosCode(plan),
    "type Fields = Record<string, unknown>;",
  ];
  return [HEADER, ...code, ...runtimeFor(code.join("\n"))].join("\n\n");
}
