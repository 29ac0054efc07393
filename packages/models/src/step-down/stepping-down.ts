// When a server refuses a setting or a schema, the request is sent again in a form that asks for less. This happens inside
// the model, below every cache and journal, so they see only the request that the caller made.
import { isRecord, messageOf } from "@kit/core/internal";
import { withWarnings } from "../contract/check-request.js";
import type { Model, ModelRequest } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import type { ModelWarning, Reply, StreamEvent } from "../contract/reply.js";
import { specOf } from "../contract/spec-of.js";
import { toFormatInPrompt } from "./schema-steps.js";
import { lowerTokenLimit, withoutSetting } from "./setting-steps.js";
import type { Step, StepDown, SteppedRequest } from "./step.js";

/** More than a request has settings. It only stops a provider's own steps from going round in a circle. */
const MOST_STEPS = 16;

/** A request on its way down, and the steps that brought it there. */
interface Descent {
  request: SteppedRequest;
  steps: readonly Step[];
}

/** What the server said, if it may have refused the form of the request and not what the prompt says. */
function complaintIn(error: unknown, id: string): string | undefined {
  // A server may answer 404 for a model that it has, but not through this API or with this setting.
  if (!(error instanceof ModelError) || (error.code !== "bad_request" && error.code !== "unknown_model"))
    return undefined;
  const { param = "", aboutContent } = isRecord(error.cause) ? error.cause : ({} as Record<string, undefined>);
  if (aboutContent) return undefined;
  // A model's name may hold a word such as "thinking".
  const words = messageOf(error.cause ?? error).split(" ");
  return [param, ...words.filter((word) => !(id.includes("-") && word.includes(id)))].join(" ").trim();
}

/** Whether a user should be shown a warning. A program checks its replies, so a schema matters only if it was refused. */
export const worthShowing = (warning: ModelWarning) =>
  !("setting" in warning) || warning.setting !== "schema" || warning.message.includes(" refused schema, so ");

/** Sends one model's requests, and remembers each step that led to a reply. The provider's `own` steps are tried first. */
export function steppingDown(model: Pick<Model, "provider" | "id">, own: readonly StepDown[] = []) {
  const stepDowns = [...own, lowerTokenLimit, toFormatInPrompt, withoutSetting];
  const remembered = new Map<string, Step>();

  function takeRemembered(descent: Descent): Descent {
    for (const step of remembered.values()) {
      const request = !descent.steps.some(({ name }) => name === step.name) && step.take(descent.request);
      if (request) return takeRemembered({ request, steps: [...descent.steps, step] });
    }
    return descent;
  }

  /** The next form to try. When there is none, the error is thrown. */
  function stepAfter(error: unknown, { request: sent, steps }: Descent): Descent {
    const complaint = complaintIn(error, model.id);
    if (complaint === undefined || steps.length >= MOST_STEPS) throw error;
    for (const stepDown of stepDowns) {
      const step = stepDown(complaint, sent);
      const request = step?.take(sent);
      if (step && request) return takeRemembered({ request, steps: [...steps, step] });
    }
    throw error;
  }

  /** A step is remembered only now, because a complaint may have named a setting that was not at fault. */
  function succeed(reply: Reply, { steps }: Descent): Reply {
    if (steps.length === 0) return reply;
    const warnings = new Map<string, ModelWarning>();
    for (const step of steps) {
      remembered.set(step.name, step);
      if (!step.warning) continue;
      const { setting, outcome } = step.warning;
      const message = `${specOf(model)} refused ${setting}, so ${outcome}.`;
      warnings.set(setting, { code: "unsupported_setting", setting, message });
    }
    return withWarnings(
      reply,
      [...warnings.keys()].sort().map((setting) => warnings.get(setting) as ModelWarning),
    );
  }

  return {
    async generate(request: ModelRequest, send: (request: ModelRequest) => Promise<Reply>): Promise<Reply> {
      for (let descent = takeRemembered({ request, steps: [] }); ; ) {
        try {
          return succeed(await send(descent.request), descent);
        } catch (error) {
          descent = stepAfter(error, descent);
        }
      }
    },
    async *stream(request: ModelRequest, send: (request: ModelRequest) => AsyncIterable<StreamEvent>) {
      for (let descent = takeRemembered({ request, steps: [] }); ; ) {
        let started = false;
        try {
          for await (const event of send(descent.request)) {
            started = true;
            yield event.type === "finish" ? { ...event, reply: succeed(event.reply, descent) } : event;
          }
          return;
        } catch (error) {
          // A second attempt would repeat text that the caller already has.
          if (started) throw error;
          descent = stepAfter(error, descent);
        }
      }
    },
  };
}
