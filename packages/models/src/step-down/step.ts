import type { ModelRequest, SettingName } from "../contract/model.js";

/** A request after the steps that were taken on it. */
export interface SteppedRequest extends ModelRequest {
  /** Notes that steps leave for `buildRequest`, about another form in which to send the request. */
  form?: Readonly<Record<string, unknown>>;
}

/** One change that gets a request past a server which refused it. */
export interface Step {
  /** Tells this step from the others that a model remembers. */
  name: string;
  /**
   * The changed request, or undefined for one that the server would not refuse in this way. Keep it narrow: what is sent
   * for a request must not depend on which other requests came before it.
   */
  take(request: SteppedRequest): SteppedRequest | undefined;
  /** Tells the caller what was changed. The message is "MODEL refused SETTING, so", followed by `outcome`. */
  warning?: { setting: SettingName; outcome: string };
}

/** Reads a server's complaint about the request that was sent, and gives the step that answers it, if it knows one. */
export type StepDown = (complaint: string, sent: SteppedRequest) => Step | undefined;

export const inForm = (request: SteppedRequest, form: SteppedRequest["form"]): SteppedRequest => ({
  ...request,
  form: { ...request.form, ...form },
});

/** A step for the requests that agree with `sent` on whatever `factsOf` picks from them. */
export function stepForAlike(
  sent: SteppedRequest,
  factsOf: (request: SteppedRequest) => unknown,
  { name, take, warning }: Step,
): Step {
  const facts = JSON.stringify(factsOf(sent));
  return {
    name: `${name} ${facts}`,
    take: (request) => (JSON.stringify(factsOf(request)) === facts ? take(request) : undefined),
    warning,
  };
}
