import { proxySecrets } from "../proxy/find-proxy.js";
import { withProxy } from "../proxy/through-proxy.js";
import { quotaGate } from "../rate/quota-gate.js";
import type { RateLimiter } from "../rate/rate-limiter.js";
import { sharedLimiter } from "../rate/shared-limiter.js";
import { ratePolicy } from "../rate/with-rate-limit.js";
import { type Call, nest } from "../wrappers/policy.js";
import { retryPolicy } from "../wrappers/with-retry.js";
import { timeoutPolicy } from "../wrappers/with-timeout.js";
import { findAddress, findKey } from "./find-access.js";
import { plainTransport } from "./plain-transport.js";
import { failureOf } from "./server-failure.js";
import type { ConnectionOptions, Failure, HttpRequest, Service, Transport } from "./service.js";
import { readAhead } from "./stream-ending.js";
import { toModelError } from "./to-model-error.js";
import { DEFAULT_TIMEOUT_MS } from "./with-policies.js";

/** One model's line to its server, with retry, rate control and a time-out, and with errors sorted and cleared of keys. */
export interface Connection {
  facts: { provider: string; id: string; endpoint: string } & Pick<Service, "stepDowns">;
  prepare(): Promise<void>;
  send<Body, T>(
    request: HttpRequest,
    call: Call,
    read: (body: Body) => T,
    recover?: (failure: Failure) => T | undefined,
  ): Promise<T>;
  stream<Event, T>(
    request: HttpRequest,
    call: Call,
    read: (events: AsyncIterable<Event>) => AsyncIterable<T>,
  ): AsyncIterable<T>;
}

type Stage = Parameters<typeof toModelError>[1];

export function connect(service: Service, id: string, options: ConnectionOptions): Connection {
  const { rateLimit, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const spec = `${service.provider}:${id}`;
  const { baseUrl, endpoint, query } = findAddress(service, spec, options);
  const headers = Object.fromEntries(
    Object.entries(options.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const limits = rateLimit && !("acquire" in rateLimit) ? rateLimit : undefined;
  // A wrong limit is reported now, not at the first call.
  if (limits) quotaGate(limits);

  let apiKey: string | undefined;
  let limiter = rateLimit && "acquire" in rateLimit ? rateLimit : undefined;
  let opening: Promise<Transport> | undefined;

  const timeout = timeoutPolicy(spec, timeoutMs);
  const attempt =
    rateLimit === false
      ? timeout
      : nest(
          ratePolicy(() => limiter as RateLimiter),
          timeout,
        );
  const policy = nest(retryPolicy(options), attempt);

  async function open(): Promise<Transport> {
    apiKey = findKey(service, spec, options);
    limiter ??= sharedLimiter(endpoint, apiKey ?? service.secrets?.()[0], limits);
    const access = { baseUrl, apiKey, headers };
    return withProxy((await service.open?.(access)) ?? (await plainTransport(service, access)));
  }

  // Outside the policies, so that loading an SDK doesn't bunch up the first requests behind the rate control's back.
  function ready(): Promise<Transport> {
    opening ??= open().catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return opening;
  }

  function sorted(thrown: unknown, stage: Stage, signal?: AbortSignal): unknown {
    if (signal?.aborted) return signal.reason;
    const secrets = [apiKey, ...Object.values(headers), ...query, ...(service.secrets?.() ?? []), ...proxySecrets()];
    return toModelError(thrown, stage, { service, id, endpoint, secrets });
  }

  async function* received(transport: Transport, request: HttpRequest, signal?: AbortSignal) {
    let begun = false;
    try {
      for await (const event of readAhead(await transport.stream(request, signal))) {
        begun = true;
        yield event;
      }
    } catch (thrown) {
      throw sorted(thrown, begun ? "streaming" : "sending", signal);
    }
  }

  return {
    facts: { provider: service.provider, id, endpoint, ...(service.stepDowns && { stepDowns: service.stepDowns }) },
    prepare: async () => void (await ready()),
    async send(request, call, read, recover) {
      const transport = await ready();
      return policy.run(call, async ({ signal }) => {
        let stage: "sending" | "reading" = "sending";
        try {
          const body = await transport.send(request, signal);
          stage = "reading";
          return read(body as never);
        } catch (thrown) {
          const failure = failureOf(thrown);
          const recovered = failure && recover?.(failure);
          if (recovered) return recovered;
          throw sorted(thrown, stage, signal);
        }
      });
    },
    async *stream(request, call, read) {
      const transport = await ready();
      yield* policy.stream(call, async function* ({ signal }) {
        try {
          yield* read(received(transport, request, signal) as AsyncIterable<never>);
        } catch (thrown) {
          throw sorted(thrown, "reading", signal);
        }
      });
    },
  };
}
