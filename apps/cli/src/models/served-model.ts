import { type Model, rateLimiter, withRateLimit, withTimeout } from "@kit/models";
import type { ConnectionOptions } from "@kit/models/http";
import type { Remote } from "@kit/remote";
import type { Display } from "../terminal/display.js";
import { readModelSpec } from "./resolve-model.js";
import { knownOptions } from "./spec/known-options.js";

/** What only the machine that calls the provider can honour. */
function serversOwn(provider: string, options: object): string[] {
  const names = Object.keys(knownOptions(provider, "chat").running).map((name) => name.split(".")[0]);
  return Object.keys(options).filter((name) => names.includes(name));
}

/** The model of a training server that a spec names, with the spec's settings, price, time-out and rate limit. */
export function servedModel(remote: Remote, given: string, display: Pick<Display, "warn">): Model {
  const { name, id, settings, query, price, client, shown } = readModelSpec(given);
  const { timeoutMs, rateLimit, ...rest }: ConnectionOptions = client;
  const unused = serversOwn(name, rest);
  if (unused.length > 0) display.warn(`${shown} runs on the server, which uses its own ${unused.join(" and ")}.`);

  // It only describes the model to look for, and is never called.
  const wanted = { provider: name, id, settings, price, specOptions: { query } } as Model;
  const model = remote.model(wanted);
  const timed = timeoutMs === undefined ? model : withTimeout(model, timeoutMs);
  return rateLimit && !("acquire" in rateLimit) ? withRateLimit(timed, rateLimiter(rateLimit)) : timed;
}
