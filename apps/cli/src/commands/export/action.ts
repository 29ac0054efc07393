import { type GeneratorProgram, loadProgram, trace } from "@kit/autograd";
import { readProgramFile } from "@kit/autograd/internal";
import { kindOfValues } from "@kit/classifier/internal";
import { InputError, KitError } from "@kit/core";
import { messageOf } from "@kit/core/internal";
import { type Capabilities, defineModel, ModelError, type ModelRequest } from "@kit/models";
import { chatCompletionMessages, strictSchema } from "@kit/models/http";
import { resolveEmbeddingModel } from "../../models/resolve-embedding-model.js";
import { plainModel, readModelSpec } from "../../models/resolve-model.js";
import { specToRun } from "../../models/spec/spec-to-run.js";
import { splitSpec } from "../../models/spec/split-spec.js";
import { inputFields } from "../../task/saved-program.js";
import { createDisplay } from "../../terminal/display.js";
import type { ExportFlags } from "./flags.js";

const placeholders = (program: GeneratorProgram) =>
  Object.fromEntries(Object.keys(inputFields(program)).map((name) => [name, `{{${name}}}`]));

/** What a program asks for depends on whether its model thinks by itself. A client tells that without a key or a call. */
async function capabilitiesOf(saved: string): Promise<Capabilities | undefined> {
  try {
    return (await plainModel(readModelSpec(specToRun(saved, undefined, "chat")), createDisplay())).capabilities;
  } catch (error) {
    if (!(error instanceof KitError)) throw error;
    // The provider's package or its server's address is missing here. Claude thinks wherever it is served.
    return { reasoning: saved.includes("claude") };
  }
}

/** The program runs up to its model call, so that what is printed can't differ from what is sent. */
async function captureRequest(path: string, input?: Record<string, unknown>) {
  const seen: { spec?: string; request?: ModelRequest } = {};
  const recorder = defineModel({
    provider: "export",
    id: "recorder",
    async generate(request) {
      seen.request = request;
      return { text: "", finishReason: "stop", usage: { inputTokens: 0, outputTokens: 0 } };
    },
  });
  const program = await loadProgram(path, {
    async model(spec) {
      seen.spec = spec;
      return { ...recorder, capabilities: await capabilitiesOf(spec) };
    },
    embeddingModel: (saved) => resolveEmbeddingModel(specToRun(saved, undefined, "embedding")),
  });
  const run = await trace(program, input ?? placeholders(program));
  if (seen.request) return { program, spec: seen.spec ?? "", request: seen.request };
  const cause = run.ok ? undefined : run.error;
  if (cause instanceof ModelError) throw cause;
  throw new InputError("invalid_input", `${messageOf(cause)} Give a whole input with --input.`, { cause });
}

function openaiBody(
  spec: string,
  { messages, schema, temperature, topP, maxTokens, seed, stop, reasoningEffort }: ModelRequest,
) {
  const strict = schema && strictSchema(schema);
  const json_schema = { name: "reply", strict: Boolean(strict), schema: strict ?? schema };
  return {
    model: splitSpec(specToRun(spec, undefined, "chat")).id,
    messages: chatCompletionMessages(messages),
    response_format: schema?.type === "object" ? { type: "json_schema", json_schema } : undefined,
    ...{ temperature, top_p: topP, max_completion_tokens: maxTokens, seed, stop, reasoning_effort: reasoningEffort },
  };
}

async function requireOnePrompt(path: string): Promise<void> {
  const kind = kindOfValues((await readProgramFile(path)).parameters);
  if (kind === undefined) return;
  const reason =
    kind === "classifier"
      ? "which calls no language model, so it has no messages to export"
      : "whose classifier answers some rows with no messages. Its model's own program, in that model's subfolder, can be exported";
  throw new InputError(
    "invalid_option",
    `${path} holds a ${kind}, ${reason}. Run the ${kind} with kit run, or with loadProgram.`,
  );
}

export async function exportCommand(path: string, flags: ExportFlags): Promise<void> {
  await requireOnePrompt(path);
  const { program, spec, request } = await captureRequest(path, flags.input);
  const { examples, nearest } = program.parameters.demos.value;
  const picks = nearest !== undefined && nearest < examples.length;
  if (nearest !== undefined) {
    const which = flags.input ? "those for this input" : "arbitrary ones";
    createDisplay().warn(
      `This program picks and orders ${picks ? `${nearest} of ` : ""}its ${examples.length} demos for each input, and these are ${which}. Used for every input they may score less; kit optimize --demos fixed gives a fixed prompt.`,
    );
  }
  const { messages, schema, signal: _signal, ...settings } = request;
  const exported = flags.format === "openai" ? openaiBody(spec, request) : { model: spec, messages, schema, settings };
  console.log(JSON.stringify(exported, null, flags.json ? undefined : 2));
}
