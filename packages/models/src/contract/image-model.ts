import type { ImagePart } from "./message.js";
import type { Model } from "./model.js";
import type { Usage } from "./reply.js";

export interface ImageOptions {
  /** How many images to make. */
  count?: number;
  /** Such as "1024x1024". */
  size?: `${number}x${number}`;
  providerOptions?: Record<string, Record<string, unknown>>;
  signal?: AbortSignal;
}

export interface GeneratedImages {
  /** Each can go straight into a message to a model that takes images. */
  images: ImagePart[];
  /** Where the provider counts tokens. */
  usage?: Usage;
  raw?: unknown;
}

export interface ImageModel extends Pick<Model, "provider" | "id" | "endpoint"> {
  generateImages(prompt: string, options?: ImageOptions): Promise<GeneratedImages>;
}
