import { existsSync } from "node:fs";
import { availableParallelism, homedir } from "node:os";
import { join, resolve } from "node:path";
import type {
  DataType,
  DeviceType,
  PreTrainedModel,
  PreTrainedTokenizer,
  PretrainedModelOptions,
} from "@huggingface/transformers";
import { createLimiter, excerpt, messageOf } from "@kit/core/extend";
import { ModelError } from "@kit/models";
import { throughProxy } from "@kit/models/http";

export interface TransformersOptions {
  /** Which of the model's files to run, such as "q8". Default "fp32". */
  dtype?: DataType;
  /** Default "cpu". */
  device?: DeviceType;
  /** Default: as many as this process may use. */
  threads?: number;
  /** Where downloads are kept. Default: `KIT_MODELS_DIR`, or else `kit/models` in the user's cache folder. */
  modelsDir?: string;
}

export interface Unloadable {
  /** Frees the weights once running calls are done. A later call loads them again. */
  dispose(): Promise<void>;
}

type Library = typeof import("@huggingface/transformers");

export interface Loaded {
  library: Library;
  tokenizer: PreTrainedTokenizer;
  model: PreTrainedModel;
}

type LoadModel = (library: Library, source: string, options: PretrainedModelOptions) => Promise<PreTrainedModel>;

async function load(source: string, options: TransformersOptions, loadModel: LoadModel): Promise<Loaded> {
  const isFolder = existsSync(source);
  if (!isFolder && !/^\w[\w.-]*(\/[\w.-]+)?$/.test(source)) {
    throw new ModelError(
      "unknown_model",
      `There is no model at ${source}. Give a folder with an ONNX model, or a name on Hugging Face.`,
    );
  }
  const where = isFolder ? resolve(source) : source;
  const settings = {
    dtype: options.dtype ?? "fp32",
    device: options.device,
    cache_dir:
      options.modelsDir ??
      (process.env.KIT_MODELS_DIR || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "kit", "models")),
    local_files_only: isFolder,
    // The runtime counts the machine's cores, which in a container is far too many.
    session_options: { intraOpNumThreads: options.threads ?? availableParallelism() },
  };
  try {
    const library = await import("@huggingface/transformers");
    const tokenizer = await library.AutoTokenizer.from_pretrained(where, settings);
    return { library, tokenizer, model: await loadModel(library, where, settings) };
  } catch (cause) {
    const advice = "Check the name and the network, and that the model has ONNX files in its onnx folder";
    throw new ModelError("model_unavailable", `Can't load ${source} (${excerpt(messageOf(cause), 200)}). ${advice}.`, {
      cause,
    });
  }
}

/** Loads a model at its first use, and lets calls take turns with it. */
export function createRuntime(source: string, options: TransformersOptions, loadModel: LoadModel) {
  const inTurn = createLimiter(1);
  let loaded: Loaded | undefined;
  return {
    use: <T>(work: (loaded: Loaded) => Promise<T>, signal?: AbortSignal) =>
      inTurn(async () => {
        loaded ??= await throughProxy(() => load(source, options, loadModel));
        signal?.throwIfAborted();
        return work(loaded);
      }, signal),
    dispose: () =>
      inTurn(async () => {
        await loaded?.model.dispose();
        loaded = undefined;
      }),
  };
}
