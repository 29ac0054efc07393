import { InputError } from "@kit/core";
import { toText } from "@kit/core/internal";
import { mergeFields } from "./merge-fields.js";
import type { HttpRequest } from "./service.js";

/** A request as a protocol builds it. Its body may also be text, or be left out. */
export interface RequestDraft extends Omit<HttpRequest, "body"> {
  body?: object | string;
}

type Fields = Record<string, unknown>;

/** Whether a body is sent as it is, rather than as JSON. */
export function isEncoded(body: object): body is Uint8Array | URLSearchParams | FormData {
  // Naming `FormData` would load Node's `fetch`, which a call of JSON never needs.
  return body instanceof Uint8Array || isForm(body);
}

function isForm(body: object): body is URLSearchParams | FormData {
  return Symbol.toStringTag in body && ["URLSearchParams", "FormData"].includes(String(body[Symbol.toStringTag]));
}

function withFields(body: object, fields: Fields, addToJson: (body: object, fields: Fields) => object): object {
  if (!isEncoded(body)) return addToJson(body, fields);
  if (!isForm(body)) {
    const message = "providerOptions can't be sent to this model, since its requests are neither JSON nor a form.";
    throw new InputError("invalid_option", message);
  }
  for (const [name, value] of Object.entries(fields)) body.set(name, toText(value));
  return body;
}

/** The request to send, with the `fields` of the user's `providerOptions` in its body. */
export function toHttpRequest(
  { body: given, ...request }: RequestDraft,
  fields: Fields = {},
  addToJson: (body: object, fields: Fields) => object = mergeFields,
): HttpRequest {
  const body = typeof given === "object" ? given : Buffer.from(given ?? "");
  if (typeof given === "string") request.headers = { "content-type": "text/plain; charset=utf-8", ...request.headers };
  return { ...request, body: Object.keys(fields).length > 0 ? withFields(body, fields, addToJson) : body };
}
