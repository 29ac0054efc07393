import { type GeneratorProgram, loadProgram, trace } from "@kit/autograd";
import { readProgramFile } from "@kit/autograd/internal";
import { kindOfValues } from "@kit/classifier/internal";
import { InputError, KitError } from "@kit/core";
import { messageOf } from "@kit/core/internal";
import { type Capabilities, defineModel, ModelError, type ModelRequest } from "@kit/models";
import { resolveEmbeddingModel } from "../../models/resolve-embedding-model.js";
import { plainModel, readModelSpec } from "../../models/resolve-model.js";
import { specToRun } from "../../models/spec/spec-to-run.js";
import { inputFields } from "../../task/saved-program.js";
import { createDisplay } from "../../terminal/display.js";
import { branchingField } from "./branching-field.js";
import type { ExportFlags } from "./flags.js";
import { openaiBody } from "./openai-body.js";
import { programText } from "./program-text.js";
import { writeModule } from "./typescript/write-module.js";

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

/** The saved program, on a model that only notes what it is asked. */
async function openRecorded(path: string) {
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
  return { program, spec: seen.spec ?? "", seen };
}

/** The program runs up to its model call, so that what is printed can't differ from what is sent. */
async function captureRequest(path: string, input?: Record<string, unknown>) {
  const { program, spec, seen } = await openRecorded(path);
  const branching = input ? undefined : branchingField(program);
  if (branching !== undefined) {
    const message = `The prompt's text depends on the value of {{${branching}}}, so one list of messages would drop a part of it. Use --format typescript, which keeps every branch, or give an input with --input.`;
    throw new InputError("not_exportable", message);
  }
  const run = await trace(program, input ?? placeholders(program));
  if (seen.request) return { program, spec, request: seen.request };
  const cause = run.ok ? undefined : run.error;
  if (cause instanceof ModelError) throw cause;
  throw new InputError("invalid_input", `${messageOf(cause)} Give a whole input with --input.`, { cause });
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
  if (flags.format === "typescript" || flags.format === "text") {
    if (flags.input || flags.json) {
      throw new InputError("invalid_option", `--format ${flags.format} takes neither --input nor --json.`);
    }
    if (flags.format === "text") return console.log(await programText(path));
    const { program, spec } = await openRecorded(path);
    return console.log(writeModule(program, spec));
  }
  const { program, spec, request } = await captureRequest(path, flags.input);
  const { examples, nearest } = program.parameters.demos.value;
  const picks = nearest !== undefined && nearest < examples.length;
  if (nearest !== undefined) {
    const which = flags.input ? "those for this input" : "arbitrary ones";
    createDisplay().warn(
      `This program picks and orders ${picks ? `${nearest} of ` : ""}its ${examples.length} demos for each input, and these are ${which}. Used for every input they may score less; --format typescript picks them as kit does, and kit optimize --demos fixed gives a fixed prompt.`,
    );
  }
  const { messages, schema, signal: _signal, ...settings } = request;
  const exported = flags.format === "openai" ? openaiBody(spec, request) : { model: spec, messages, schema, settings };
  console.log(JSON.stringify(exported, null, flags.json ? undefined : 2));
}
