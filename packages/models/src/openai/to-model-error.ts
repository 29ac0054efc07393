import { excerpt, messageOf } from "@kit/core";
import type { APIError, OpenAI } from "openai";
import { ModelError, type ModelErrorCode } from "../contract/model-error.js";

function classify({ status, code, type }: APIError, id: string): [ModelErrorCode, string] {
  const reasons = [code, type];
  if (reasons.includes("insufficient_quota")) return ["quota_exceeded", "Add credit to the account"];
  if (reasons.includes("context_length_exceeded") || status === 413) return ["prompt_too_long", "Shorten the prompt"];
  if (reasons.includes("model_not_found") || status === 404) {
    return ["unknown_model", `Check the model's name ("${id}") and OPENAI_BASE_URL`];
  }
  if (status === 401 || status === 403) return ["unauthorized", "Check OPENAI_API_KEY"];
  if (status === 429) return ["rate_limited", "Lower the concurrency or try again later"];
  if (status === undefined || status === 408 || status === 409 || status >= 500) {
    return ["server_error", "Try again later"];
  }
  return ["bad_request", "Check the model's settings"];
}

function retryAfterMs(headers: Headers | undefined): number | undefined {
  const after = headers?.get("retry-after") ?? "";
  const delays = [
    Number.parseFloat(headers?.get("retry-after-ms") ?? ""),
    after ? Number(after) * 1000 : Number.NaN,
    Date.parse(after) - Date.now(),
  ];
  return delays.find((delay) => delay >= 0);
}

/** Sorts whatever the SDK threw by its status and code, and keeps the key out of it. */
export async function toModelError(error: unknown, id: string, client: OpenAI): Promise<ModelError> {
  if (error instanceof ModelError) return error;
  const sdk = await import("openai");
  const key = client.apiKey ?? "";
  // Servers echo keys in their errors. A stand-in as short as "x" is no secret, and hiding it would garble the text.
  const said = key.length < 8 ? messageOf(error) : messageOf(error).replaceAll(key, "[key]");
  const cause = new Error(said);
  const server = client.baseURL.replace(/\/\/[^/]*@/, "//");

  if (error instanceof sdk.APIConnectionTimeoutError) {
    return new ModelError("timeout", `${server} did not answer in time. Try again later.`, { cause });
  }
  if (error instanceof sdk.APIConnectionError || !(error instanceof sdk.APIError)) {
    const message = `Can't reach ${server}. Check that the server is running, the network and OPENAI_BASE_URL.`;
    return new ModelError("unreachable", message, { cause });
  }
  const [code, advice] = classify(error, id);
  return new ModelError(code, `openai:${id} failed: ${excerpt(said, 300).replace(/\.$/, "")}. ${advice}.`, {
    status: error.status,
    retryAfterMs: retryAfterMs(error.headers),
    cause,
  });
}
