import { stat } from "node:fs/promises";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { KitError } from "@kit/core";
import { excerpt, messageOf } from "@kit/core/extend";
import { ModelError } from "@kit/models";
import { throughProxy } from "@kit/models/http";

export interface DownloadOptions {
  /** Where downloads are kept. Default: `KIT_MODELS_DIR`, or else `kit/models` in the user's cache folder. */
  modelsDir?: string;
  onDownload?: (progress: { receivedBytes: number; totalBytes: number }) => void;
}

const defaultDirectory = () =>
  process.env.KIT_MODELS_DIR || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "kit", "models");

/** The path of a model's file. An `hf:` URI is downloaded, unless it already was. */
export async function findWeights(source: string, options: DownloadOptions, signal?: AbortSignal): Promise<string> {
  if (!source.startsWith("hf:")) {
    if ((await stat(source).catch(() => undefined))?.isFile()) return resolve(source);
    const advice =
      'Give the path of a GGUF file, an hf:owner/repository/file.gguf URI, or just "local" for the default';
    throw new ModelError("unknown_model", `There is no model file at ${source}. ${advice}.`);
  }

  const { resolveModelFile } = await import("node-llama-cpp");
  try {
    return await throughProxy(() =>
      resolveModelFile(source, {
        directory: options.modelsDir ?? defaultDirectory(),
        cli: false,
        deleteTempFileOnCancel: false,
        onProgress: ({ downloadedSize, totalSize }) =>
          options.onDownload?.({ receivedBytes: downloadedSize, totalBytes: totalSize }),
        signal,
      }),
    );
  } catch (cause) {
    signal?.throwIfAborted();
    // It already says what is wrong with the proxy.
    if (cause instanceof KitError) throw cause;
    const advice = "Check the name and the network, or download the file yourself and give its path";
    throw new ModelError(
      "model_unavailable",
      `Can't download ${source} (${excerpt(messageOf(cause), 160)}). ${advice}.`,
      {
        cause,
      },
    );
  }
}
