// The one policy for a model call that fails, in every role and every command. A failure is either about one request, such
// as a content filter's refusal, or an outage. The first must not end a run, and the second must not pass for an answer.
import { untilStopped } from "@kit/core/internal";
import { type Model, ModelError, type ModelErrorCode, type ModelRequest, specOf } from "@kit/models";

/** Failures that the same request would meet again. */
const REFUSALS: readonly ModelErrorCode[] = ["bad_request", "unsupported_content"];
/** Failures that are about one request only if the model answers others. */
const DOUBTFUL: readonly ModelErrorCode[] = ["server_error", "timeout", "bad_response", "unreachable"];
/** After this many refusals in a row, the fault may lie with the account or the settings. */
const MOST_IN_A_ROW = 9;
/** A call is taken to hang when it has been out this many times as long as the slowest that was answered. */
const HANG_FACTOR = 10;
const MOST_PROMPTS = 100;

/** A model gave no reply to one request, and would give none to it again, though it answers others. */
export function refusal(code: ModelErrorCode, message: string, cause?: ModelError): ModelError {
  return Object.assign(new ModelError(code, message, { cause, status: cause?.status }), { refused: true });
}

export const isRefusal = (error: unknown): error is ModelError => error instanceof ModelError && "refused" in error;

export const isTooLong = (error: unknown) => error instanceof ModelError && error.code === "prompt_too_long";

/** What is known of whether a model works. */
interface Health {
  /** A request that it has answered. */
  answered?: ModelRequest;
  refusalsInARow: number;
  /** The longest that it took to answer, for each of its latest prompts. A guide takes far longer to write than a label. */
  slowestMs: Map<string, number>;
  checking?: Promise<unknown>;
}

/** What the calls of one candidate or one role share. */
const promptOf = ({ messages: [first], messages, reasoningEffort }: ModelRequest) =>
  `${messages.length} ${reasoningEffort} ${first?.role === "system" ? first.content : ""}`;

/** A request that tests the settings and the system message alone. */
const harmless = (request: ModelRequest): ModelRequest => ({
  ...request,
  messages: [...request.messages.filter(({ role }) => role === "system"), { role: "user", content: "Hello." }],
});

export class FailurePolicy {
  readonly #health = new Map<string, Health>();

  /** `leastHangMs` is the least time after which a call is taken to hang. */
  constructor(readonly leastHangMs = 120_000) {}

  #healthOf(model: Pick<Model, "provider" | "id">): Health {
    const health = this.#health.get(specOf(model)) ?? { refusalsInARow: 0, slowestMs: new Map() };
    this.#health.set(specOf(model), health);
    return health;
  }

  /** Notes that the model has answered this request, now or in an earlier process. */
  noteAnswer(model: Model, request: ModelRequest): void {
    this.#healthOf(model).answered = request;
  }

  /** Gives up on a call to a server that takes far longer than any with its prompt. A local model may have a queue of its own. */
  async unlessHung<T>(model: Model, request: ModelRequest, send: (request: ModelRequest) => Promise<T>): Promise<T> {
    const health = this.#healthOf(model);
    const started = performance.now();
    const prompt = promptOf(request);
    const slowestMs = model.endpoint === undefined ? undefined : health.slowestMs.get(prompt);
    const timeoutMs = slowestMs === undefined ? undefined : Math.max(this.leastHangMs, HANG_FACTOR * slowestMs);
    const timeoutError = () =>
      new ModelError(
        "timeout",
        `${specOf(model)} did not answer within ${Math.round((timeoutMs as number) / 1000)} s.`,
      );
    const result = await untilStopped((signal) => send({ ...request, signal }), {
      signal: request.signal,
      timeoutMs,
      timeoutError,
    });
    if (health.slowestMs.size >= MOST_PROMPTS) health.slowestMs.clear();
    health.slowestMs.set(prompt, Math.max(health.slowestMs.get(prompt) ?? 0, performance.now() - started));
    return result;
  }

  /** Sends a request that should be answered. If it isn't, `failure` was an outage and is thrown. */
  async #requireWorking(
    health: Health,
    request: ModelRequest,
    send: (request: ModelRequest) => Promise<unknown>,
    failure: ModelError,
  ) {
    health.checking ??= send({
      ...(health.answered ?? harmless(request)),
      signal: request.signal,
      refresh: true,
    }).finally(() => {
      health.checking = undefined;
    });
    await health.checking.catch((error: unknown) => {
      throw error instanceof ModelError ? failure : error;
    });
    health.refusalsInARow = 0;
  }

  /**
   * Makes a call. A failure that is about this request alone is thrown as a refusal, and any other as it is. `sendCheck`
   * sends the requests that tell the two apart.
   */
  async call<T>(
    model: Model,
    request: ModelRequest,
    send: (request: ModelRequest) => Promise<T>,
    sendCheck: (request: ModelRequest) => Promise<unknown> = send,
  ): Promise<T> {
    const health = this.#healthOf(model);
    for (let attempt = 1; ; attempt++) {
      try {
        const result = await send(request);
        health.answered = request;
        health.refusalsInARow = 0;
        return result;
      } catch (error) {
        if (!(error instanceof ModelError)) throw error;
        const doubtful =
          DOUBTFUL.includes(error.code) && (error.code !== "unreachable" || health.answered !== undefined);
        if (!doubtful && !REFUSALS.includes(error.code)) throw error;
        if (doubtful && attempt === 1) {
          await this.#requireWorking(health, request, sendCheck, error);
          continue;
        }
        health.refusalsInARow++;
        if (health.refusalsInARow >= MOST_IN_A_ROW) await this.#requireWorking(health, request, sendCheck, error);
        throw refusal(error.code, error.message, error);
      }
    }
  }

  /** The same for an embedding model, whose checks embed one short text. */
  embed<T>(
    model: Pick<Model, "provider" | "id">,
    texts: readonly string[],
    send: (texts: readonly string[]) => Promise<T>,
  ) {
    const request = { messages: [] };
    return this.call(
      model as Model,
      request,
      () => send(texts),
      () => send(["Hello."]),
    );
  }
}
