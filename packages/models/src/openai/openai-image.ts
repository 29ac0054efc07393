import type { ImagesResponse } from "openai/resources/images";
import type { GeneratedImages, ImageModel } from "../contract/image-model.js";
import { connect } from "../http/connect.js";
import { mergeFields } from "../http/merge-fields.js";
import type { ConnectionOptions } from "../http/service.js";
import { guessTokens } from "../wrappers/policy.js";
import { OPENAI } from "./service.js";

function readImages(raw: ImagesResponse): GeneratedImages {
  const { data = [], usage, output_format = "png" } = raw;
  const urls = data.flatMap(({ b64_json, url }) =>
    b64_json ? `data:image/${output_format};base64,${b64_json}` : (url ?? []),
  );
  if (urls.length === 0) throw new TypeError("The answer holds no image.");
  return {
    images: urls.map((url) => ({ type: "image", url })),
    ...(usage && { usage: { inputTokens: usage.input_tokens, outputTokens: usage.output_tokens } }),
    raw,
  };
}

/** An image model of OpenAI, such as `gpt-image-1`. */
export function openaiImage(id: string, options: ConnectionOptions = {}): ImageModel {
  const { facts, send } = connect(OPENAI, id, options);
  return {
    ...facts,
    generateImages(prompt, { count, size, providerOptions, signal } = {}) {
      // DALL·E would give addresses that expire. Newer models refuse the field.
      const body = {
        model: id,
        prompt,
        n: count,
        size,
        response_format: id.startsWith("dall-e") ? "b64_json" : undefined,
      };
      const request = { path: "/images/generations", body: mergeFields(body, providerOptions?.openai) };
      return send(request, { signal, tokens: () => guessTokens(prompt) }, readImages);
    },
  };
}
