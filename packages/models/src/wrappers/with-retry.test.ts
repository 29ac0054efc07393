import { sleep } from "@kit/core/internal";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ModelError } from "../contract/model-error.js";
import { withRateLimit } from "../rate/with-rate-limit.js";
import { readAll } from "../testing/conformance/model-checks.js";
import { scriptedModel } from "../testing/scripted-model.js";
import { withRetry } from "./with-retry.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const refusal = (retryAfterMs) => new ModelError("rate_limited", "Slow down.", { retryAfterMs });
const outage = () => new ModelError("server_error", "Down.");

function refusingFor(durationMs, retryAfterMs) {
  const end = performance.now() + durationMs;
  return scriptedModel(async () => {
    if (performance.now() < end) return refusal(retryAfterMs);
    await sleep(100);
    return "Hello";
  });
}

/** What `work` gives or throws, and how long it takes on the fake clock. */
async function settled(work) {
  const start = performance.now();
  const ending = work.catch((error) => error).then((result) => ({ result, tookMs: performance.now() - start }));
  await vi.runAllTimersAsync();
  return ending;
}

test.each([
  ["no delay is named", undefined, {}],
  ["a short delay is named", 1000, {}],
  ["retryDelayMs is 0", undefined, { retryDelayMs: 0 }],
])("a rate limit of over a minute is waited out when %s", async (_name, retryAfterMs, options) => {
  for (const ask of [(model) => model.generate("Hi"), (model) => readAll(model.stream("Hi"))]) {
    const source = refusingFor(65_000, retryAfterMs);
    const { result, tookMs } = await settled(ask(withRetry(source, options)));
    expect(result.text).toBe("Hello");
    expect(tookMs).toBeLessThan(85_000);
    expect(source.requests.length).toBeLessThan(25);
  }
});

test("a rate limit that never lifts becomes an error within two minutes", async () => {
  const { result, tookMs } = await settled(withRetry(scriptedModel(() => refusal())).generate("Hi"));
  expect(result.code).toBe("rate_limited");
  expect(tookMs).toBeGreaterThanOrEqual(90_000);
  expect(tookMs).toBeLessThan(120_000);
});

test.each([
  ["a stated maxAttempts counts refusals", () => refusal(), { maxAttempts: 5 }],
  ["other failures get five attempts", outage, {}],
])("%s", async (_name, fail, options) => {
  const source = scriptedModel(fail);
  await settled(withRetry(source, options).generate("Hi"));
  expect(source.requests).toHaveLength(5);
});

test("refusals don't use up the attempts of other failures, and onRetry hears of each wait", async () => {
  const errors = [...Array.from({ length: 6 }, () => refusal()), outage()];
  const heard = [];
  const model = withRetry(scriptedModel([...errors, "Hello"]), { onRetry: (retry) => heard.push(retry) });
  const { result, tookMs } = await settled(model.generate("Hi"));
  expect(result.text).toBe("Hello");
  expect(heard).toEqual(errors.map((error, index) => ({ error, attempt: index + 1, delayMs: expect.any(Number) })));
  expect(heard.reduce((sum, { delayMs }) => sum + delayMs, 0)).toBe(tookMs);
});

test.each([1, 8, 64])(
  "with rate control, %i callers regain their speed after a minute of refusals",
  async (callers) => {
    const model = withRetry(withRateLimit(refusingFor(60_000)));
    let left = 500;
    async function caller() {
      while (left-- > 0) await model.generate("Hi");
    }
    const { result, tookMs } = await settled(Promise.all(Array.from({ length: callers }, caller)));
    expect(result).toHaveLength(callers);
    expect(tookMs).toBeLessThan(180_000);
  },
);
