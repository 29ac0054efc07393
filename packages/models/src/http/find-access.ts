import { InputError } from "@kit/core";
import { ModelError } from "../contract/model-error.js";
import type { ConnectionOptions, Service } from "./service.js";

/** The server's address. `endpoint` is the part that may be shown and stored: a query can hold a key. */
export function findAddress(service: Service, spec: string, options: ConnectionOptions) {
  const { baseUrlVariable } = service;
  const name = options.baseUrl === undefined && baseUrlVariable ? baseUrlVariable : "baseUrl";
  const baseUrl = options.baseUrl ?? ((baseUrlVariable && process.env[baseUrlVariable]) || service.baseUrl);
  if (!baseUrl) throw new InputError("invalid_option", `${spec} needs its server's address. Set ${name}.`);
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new InputError(
      "invalid_option",
      `${name} is not an address for ${spec}. It must start with http:// or https://.`,
    );
  }
  if (url.username || url.password) {
    throw new InputError(
      "invalid_option",
      `${name} holds a user name or password. Pass it as the key or in headers instead.`,
    );
  }
  return {
    baseUrl,
    endpoint: `${url.origin}${url.pathname.replace(/\/+$/, "")}`,
    query: [...url.searchParams.values()],
  };
}

export function findKey({ keyVariables = [], keyOptional }: Service, spec: string, options: ConnectionOptions) {
  const key = (options.apiKey ?? keyVariables.map((name) => process.env[name]).find(Boolean))?.trim() || undefined;
  const name = keyVariables[0] ?? "apiKey";
  if (!key && keyVariables.length > 0 && !keyOptional) {
    throw new ModelError(
      "missing_key",
      `${spec} needs a key. Set ${name} (any value will do for a server that checks none).`,
    );
  }
  if (key && /[^ -~]/.test(key)) {
    throw new ModelError(
      "unauthorized",
      `The key for ${spec} holds a line break or another character that no key has. Check ${name}.`,
    );
  }
  return key;
}
