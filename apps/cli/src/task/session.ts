import type { Model } from "@kit/models";
import type { Display } from "../display/display.js";
import { resolveModel } from "../models/resolve-model.js";

/** What the steps of one command share. */
export interface Session {
  display: Display;
  signal: AbortSignal;
  /** The same model for the same spec, so that roles share its rate limit and its weights. */
  model(spec: string | undefined): Promise<Model>;
}

export function createSession(display: Display, signal: AbortSignal): Session {
  const models = new Map<string | undefined, Promise<Model>>();
  function model(spec = process.env.KIT_MODEL) {
    const made = models.get(spec) ?? resolveModel(spec, display);
    models.set(spec, made);
    return made;
  }
  return { display, signal, model };
}
