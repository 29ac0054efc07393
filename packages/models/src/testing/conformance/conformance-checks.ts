import type { Model } from "../../contract/model.js";
import { END_MARKER_CHECKS, FAULT_CHECKS } from "./fault-checks.js";
import { MODEL_CHECKS } from "./model-checks.js";
import { REFUSAL_CHECKS } from "./refusal-checks.js";
import { REQUEST_CHECKS } from "./request-checks.js";
import { sampleChecks } from "./sample-checks.js";
import { answering, onStage, type Provider } from "./stage.js";

/** A client with a stand-in for its server, or a working model that needs none. */
export type ConformanceSubject = Provider | { model: Model };

export interface ConformanceCheck {
  name: string;
  /** Rejects when the check fails. */
  run(): Promise<void>;
}

/**
 * The checks that every provider must pass, for any test runner. A client is checked over a loopback socket and needs
 * no key. A `model` gets only the checks that need no control over its server.
 */
export function conformanceChecks(subject: ConformanceSubject): ConformanceCheck[] {
  const general = Object.entries(MODEL_CHECKS);
  if ("model" in subject) return general.map(([name, check]) => ({ name, run: () => check(subject.model) }));
  return [
    ...general.map(([name, check]) => ({
      name,
      run: () => onStage(subject, [answering()], ({ model }) => check(model)),
    })),
    ...Object.entries({
      ...REQUEST_CHECKS,
      ...FAULT_CHECKS,
      ...(subject.endMarker && END_MARKER_CHECKS),
      ...(subject.refusals && REFUSAL_CHECKS),
    }).map(([name, check]) => ({
      name,
      run: () => check(subject),
    })),
    ...sampleChecks(subject),
  ];
}
