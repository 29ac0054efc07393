import { isRecord } from "@kit/core/extend";
import { ModelError } from "@kit/models";
import { ServerFailure, toModelError } from "@kit/models/http";

const BY_NAME: Record<string, number> = {
  AI_UnsupportedFunctionalityError: 400,
  AI_InvalidArgumentError: 400,
  AI_InvalidPromptError: 400,
  AI_NoSuchModelError: 404,
};

/** The adapter isn't told which variable the model read its key from, so all that may hold one are hidden. */
const likelyKeys = () =>
  Object.entries(process.env).flatMap(([name, value]) => (/(KEY|TOKEN|SECRET)/.test(name) ? [value] : []));

/** Sorts the AI SDK's errors as those of kit's own clients are. */
export function sortError(
  thrown: unknown,
  { provider, id, endpoint }: { provider: string; id: string; endpoint?: string },
  apiKey?: string,
): Error {
  const context = { service: { provider }, id, endpoint, secrets: [apiKey, ...likelyKeys()] };
  if (!isRecord(thrown) || thrown instanceof ServerFailure) return toModelError(thrown, "sending", context);
  const { name, message, statusCode, responseHeaders, data } = thrown;
  if (name === "AI_LoadAPIKeyError") return new ModelError("missing_key", String(message));

  const status = typeof statusCode === "number" ? statusCode : BY_NAME[String(name)];
  if (status && status >= 300) {
    return toModelError(
      new ServerFailure(data ?? message, status, responseHeaders as Record<string, string>),
      "sending",
      context,
    );
  }
  const unreadable = /^AI_(TypeValidation|JSONParse|InvalidResponseData)Error$/;
  const cause = isRecord(thrown.cause) ? thrown.cause : {};
  const misread = unreadable.test(String(name)) || unreadable.test(String(cause.name));
  return toModelError(thrown, misread ? "reading" : "sending", context);
}
