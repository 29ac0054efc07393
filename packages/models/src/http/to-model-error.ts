import { KitError } from "@kit/core";
import { excerpt, isRecord, messageOf } from "@kit/core/internal";
import { ModelError, type ModelErrorCode } from "../contract/model-error.js";
import { codeOf, complaintOf, delayOf, detailsOf, filterCategoriesOf } from "./classify.js";
import { redact } from "./redact.js";
import { failureOf } from "./server-failure.js";
import type { Failure, Service } from "./service.js";

export interface ErrorContext {
  service: Service;
  id: string;
  endpoint?: string;
  secrets: readonly (string | undefined)[];
}

/** The messages along a chain of causes: "fetch failed" alone helps nobody. */
function story(thrown: unknown, depth = 3): string {
  const cause = isRecord(thrown) && depth > 0 && thrown.cause;
  return cause ? `${messageOf(thrown)} (${story(cause, depth - 1)})` : messageOf(thrown);
}

function adviceFor(code: ModelErrorCode, failure: Failure, { service, id }: ErrorContext): string {
  const categories = filterCategoriesOf(failure);
  if (categories) {
    const named = categories.length > 0 ? ` (${categories.join(", ")})` : "";
    return `The provider's content filter refused this prompt${named}. Reword it or leave it out`;
  }
  const advice: Partial<Record<ModelErrorCode, string>> = {
    quota_exceeded: "Add credit to the account, or wait for its quota to renew",
    prompt_too_long: "Shorten the prompt",
    unknown_model: `Check the model's name ("${id}") and ${service.baseUrlVariable ?? "baseUrl"}`,
    unauthorized: `Check ${service.keyVariables?.[0] ?? "the key"}`,
    rate_limited: "Lower the concurrency or try again later",
    bad_request: "Check the model's settings",
  };
  return advice[code] ?? "Try again later";
}

/** What the step-down needs besides the server's words: the field at fault, or that the fault lies in the text. */
function cluesIn(failure: Failure, secrets: ErrorContext["secrets"]) {
  const { param, failed_generation } = detailsOf(failure.body);
  if (failed_generation !== undefined || filterCategoriesOf(failure)) return { aboutContent: true };
  return typeof param === "string" ? { param: redact(param, secrets) } : {};
}

/**
 * Sorts whatever was thrown while `sending` a request, `streaming` a reply that has begun, or `reading` what arrived.
 * The original is not kept as the cause, because it may hold the request and so the key.
 */
export function toModelError(
  thrown: unknown,
  stage: "sending" | "streaming" | "reading",
  context: ErrorContext,
): KitError {
  if (thrown instanceof KitError) return thrown;
  const { service, id, secrets, endpoint = `${service.provider}:${id}` } = context;
  const address = service.baseUrlVariable ?? "baseUrl";
  const failure = failureOf(thrown);
  const said = redact(failure ? complaintOf(failure) : story(thrown), secrets);
  const cause = new Error(said);

  if (failure) {
    const { status } = failure;
    const sorted = service.classify?.(failure);
    const code = sorted?.code ?? codeOf(failure);
    const complaint = excerpt(`${status ?? ""} ${said.replace(/^\d{3} /, "")}`, 300).replace(/\.$/, "");
    const advice =
      status && status < 400 ? `It redirects: check ${address}` : redact(adviceFor(code, failure, context), secrets);
    const retryAfterMs = sorted?.retryAfterMs ?? delayOf(failure);
    return new ModelError(code, `${service.provider}:${id} failed: ${complaint}. ${advice}.`, {
      status,
      retryAfterMs,
      cause: Object.assign(cause, cluesIn(failure, secrets)),
    });
  }
  if (stage === "reading" || thrown instanceof SyntaxError) {
    // A parser quotes a few characters of its input, which may be part of a key.
    const detail = thrown instanceof SyntaxError ? new Error("The answer is not JSON.") : cause;
    const message = `The answer from ${endpoint} is not what ${service.provider} sends. Check ${address}, and the path at its end.`;
    return new ModelError("bad_response", message, { cause: detail });
  }
  if (stage === "streaming") {
    return new ModelError("unreachable", `The stream from ${endpoint} was cut. Try again.`, { cause });
  }
  return new ModelError(
    "unreachable",
    `Can't reach ${endpoint}. Check that the server is running, the network and ${address}.`,
    { cause },
  );
}
