import { createLimiter } from "@kit/core/extend";
import { defineModel, type Model, type ModelRequest, type ModelSettings, streamOf } from "@kit/models";
import { answer } from "./inference/answer.js";
import { type Engine, type EngineOptions, loadEngine } from "./runtime/load-engine.js";

/** Qwen2.5 1.5B Instruct: 1.1 GB, Apache 2.0, multilingual, and usable on a laptop's CPU. */
export const DEFAULT_LOCAL_MODEL = "hf:Qwen/Qwen2.5-1.5B-Instruct-GGUF/qwen2.5-1.5b-instruct-q4_k_m.gguf";

export interface LocalOptions extends ModelSettings, EngineOptions {}

export interface LocalModel extends Model {
  /** Frees the weights once running calls are done. A later call loads them again. */
  dispose(): Promise<void>;
}

/**
 * A GGUF model that runs in this process, from a path or an `hf:` URI. It loads at the first call, and calls take turns.
 * The temperature is 0 and `maxTokens` is 512 unless they are set.
 */
export function local(source = DEFAULT_LOCAL_MODEL, options: LocalOptions = {}): LocalModel {
  const { contextSize, threads, modelsDir, onDownload, ...settings } = options;
  const inTurn = createLimiter(1);
  let engine: Engine | undefined;

  async function load(signal?: AbortSignal) {
    engine ??= await loadEngine(source, { contextSize, threads, modelsDir, onDownload }, signal);
    return engine;
  }

  const run = (request: ModelRequest, onText?: (text: string) => void) =>
    inTurn(async () => answer(await load(request.signal), request, onText), request.signal);

  const model = defineModel({
    provider: "local",
    id: source,
    settings,
    capabilities: { schema: true, tools: false, images: false },
    supports: ["temperature", "maxTokens", "seed", "stop", "schema"],
    price: { input: 0, output: 0 },
    prepare: ({ signal } = {}) => inTurn(async () => void (await load(signal)), signal),
    generate: run,
    stream: streamOf(run),
  });

  return {
    ...model,
    dispose: () =>
      inTurn(async () => {
        await engine?.llama.dispose();
        engine = undefined;
      }),
  };
}
