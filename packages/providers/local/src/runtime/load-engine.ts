import { availableParallelism } from "node:os";
import { excerpt, messageOf } from "@kit/core/extend";
import { ModelError } from "@kit/models";
import type { ChatWrapper, Llama, LlamaContextSequence, LlamaModel } from "node-llama-cpp";
import { type DownloadOptions, findWeights } from "./find-weights.js";

export interface EngineOptions extends DownloadOptions {
  /** Room for a prompt and its reply, in tokens. Default: the model's own, up to 8,192. */
  contextSize?: number;
  /** Default: the cores that suit arithmetic, and never more than this process may use. */
  threads?: number;
}

export interface Engine {
  llama: Llama;
  model: LlamaModel;
  /** Holds the last prompt, so that the next one pays only for the part that differs. */
  sequence: LlamaContextSequence;
  chat: ChatWrapper;
}

export async function loadEngine(source: string, options: EngineOptions, signal?: AbortSignal): Promise<Engine> {
  const modelPath = await findWeights(source, options, signal);
  const { getLlama, LlamaLogLevel, resolveChatWrapper } = await import("node-llama-cpp");
  let llama: Llama | undefined;
  try {
    llama = await getLlama({ build: "never", logLevel: LlamaLogLevel.disabled, progressLogs: false });
    // The library's floor of four threads is many times slower on a machine with fewer cores.
    llama.maxThreads = options.threads ?? Math.max(1, Math.min(llama.cpuMathCores, availableParallelism()));
    const model = await llama.loadModel({ modelPath, loadSignal: signal });
    const contextSize = options.contextSize ?? Math.min(model.trainContextSize, 8192);
    const context = await model.createContext({ contextSize, threads: llama.maxThreads, createSignal: signal });
    // A schema constrains the reply from its first token, which leaves no room for thinking aloud.
    const customWrapperSettings = { qwen: { thoughts: "discourage" }, gemma4: { reasoning: false } } as const;
    return {
      llama,
      model,
      sequence: context.getSequence(),
      chat: resolveChatWrapper(model, { customWrapperSettings }),
    };
  } catch (cause) {
    await llama?.dispose();
    signal?.throwIfAborted();
    const advice = "Check that it is a whole GGUF file and that it fits in memory";
    throw new ModelError("model_unavailable", `Can't load ${source} (${excerpt(messageOf(cause), 160)}). ${advice}.`, {
      cause,
    });
  }
}
