import { sleep } from "@kit/core/internal";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ModelError } from "../contract/model-error.js";
import { scriptedModel } from "../testing/scripted-model.js";
import { withRetry } from "../wrappers/with-retry.js";
import { rateLimiter, withRateLimit } from "./with-rate-limit.js";

// These are simulations: the servers are arithmetic and the clock is a fake.
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Each server gives the delay that it asks for, or nothing when it accepts. */
function bucket(perSecond, burst, delay = (wait) => Math.ceil(wait / 1000) * 1000) {
  let [level, at] = [burst, 0];
  return (now) => {
    [level, at] = [Math.min(burst, level + ((now - at) * perSecond) / 1000), now];
    if (level < 1) return delay(((1 - level) * 1000) / perSecond);
    level--;
    return undefined;
  };
}

function minuteWindows(allowed) {
  const used = [];
  return (now) => {
    const minute = Math.floor(now / 60_000);
    used[minute] = (used[minute] ?? 0) + 1;
    return used[minute] > allowed ? (minute + 1) * 60_000 - now : undefined;
  };
}

async function simulate(server, { calls, tripMs = 2, spreadMs = 0, replyMs = 100, limits, usage }) {
  const start = performance.now();
  const result = { refusals: 0, starts: [] };
  const model = scriptedModel(async () => {
    result.starts.push(performance.now() - start);
    const retryAfterMs = server(performance.now() - start);
    await sleep(retryAfterMs === undefined ? replyMs : tripMs + ((result.starts.length * 7) % 11) * spreadMs);
    if (retryAfterMs === undefined) return { text: "ok", ...(usage && { usage }) };
    result.refusals++;
    return new ModelError("rate_limited", "Slow down.", { retryAfterMs });
  });
  const client = withRetry(withRateLimit(model, rateLimiter(limits)));
  const all = Promise.allSettled(Array.from({ length: calls }, () => client.generate("Hi")));
  await vi.runAllTimersAsync();
  const failed = (await all).filter(({ status }) => status === "rejected").length;
  return { ...result, failed, seconds: (performance.now() - start) / 1000 };
}

test.each([
  ["50 a second", () => bucket(50, 10), { calls: 500 }, 10],
  ["50 a second, far away", () => bucket(50, 10), { calls: 500, tripMs: 100 }, 10],
  ["50 a second, slow to refuse", () => bucket(50, 10), { calls: 500, tripMs: 600 }, 11],
  ["50 a second, further away", () => bucket(50, 10), { calls: 500, tripMs: 300 }, 10],
  ["50 a second, refusals out of order", () => bucket(50, 10), { calls: 500, spreadMs: 20 }, 10],
  ["50 a second, slow replies", () => bucket(50, 10), { calls: 500, replyMs: 20_000 }, 30],
  ["5 a second, exact delays", () => bucket(5, 5, Math.ceil), { calls: 300 }, 59],
  ["200 a second", () => bucket(200, 50), { calls: 2000, tripMs: 20 }, 10],
  ["30 a minute", () => bucket(0.5, 30), { calls: 200, tripMs: 50 }, 340],
  ["100 in each minute", () => minuteWindows(100), { calls: 500, tripMs: 50 }, 240],
])("it learns a limit of %s", async (_name, server, load, fastestSeconds) => {
  const { failed, refusals, seconds } = await simulate(server(), load);
  expect(failed).toBe(0);
  expect(refusals).toBeLessThanOrEqual(load.calls / 5);
  expect(seconds).toBeLessThan(fastestSeconds * 1.5);
});

test.each([
  ["20 a second", () => bucket(20, 5), { calls: 300, tripMs: 50 }],
  ["50 a second", () => bucket(50, 10), { calls: 500, tripMs: 100 }],
  ["200 a second", () => bucket(200, 50), { calls: 2000, tripMs: 20 }],
])("under a limit of %s, every call is held at most once", async (_name, server, load) => {
  const { starts } = await simulate(server(), load);
  // The last calls may be repeats, which wait by themselves.
  const early = starts.slice(0, -10);
  expect(early.filter((at, index) => at - early[index - 1] > 500).length).toBeLessThanOrEqual(1);
});

test("a server that closes in mid-run soon holds every call", async () => {
  const open = bucket(50, 10);
  const { starts } = await simulate((now) => (now > 5000 && now < 8000 ? 1000 : open(now)), { calls: 500, tripMs: 50 });
  expect(starts.filter((at) => at > 5000 && at < 8000).length).toBeLessThan(15);
});

test("a server with no limit gets a backlog within four seconds, however slow its replies", async () => {
  const { starts } = await simulate(() => undefined, { calls: 1000, replyMs: 30_000 });
  expect(starts[31]).toBe(0);
  expect(starts.at(-1)).toBeLessThan(4000);
});

test("one stray refusal costs little", async () => {
  let count = 0;
  const { seconds } = await simulate(() => (++count === 3 ? 1000 : undefined), { calls: 500 });
  expect(seconds).toBeLessThan(5);
});

test("stated limits on requests and on tokens are kept", async () => {
  const inFirstMinute = ({ starts }) => starts.filter((at) => at < 60_000).length;
  const byRequests = await simulate(() => undefined, { calls: 200, limits: { requestsPerMinute: 120 } });
  expect(inFirstMinute(byRequests)).toBe(122);
  const usage = { inputTokens: 400, outputTokens: 100 };
  const byTokens = await simulate(() => undefined, { calls: 40, limits: { tokensPerMinute: 6000 }, usage, replyMs: 1 });
  // The first second's guesses were far too low, and the debt is paid before any more are sent.
  expect(byTokens.starts.at(-1)).toBeGreaterThan((39 * 500 * 60_000) / 6000 - 1500);
  expect(() => rateLimiter({ requestsPerMinute: 0 })).toThrow("requestsPerMinute must be a number above 0");
});

test("an abort during a back-off, with calls queued, sends nothing more and leaves no timer", async () => {
  const model = scriptedModel(() => new ModelError("rate_limited", "Slow down.", { retryAfterMs: 30_000 }));
  const client = withRetry(withRateLimit(model));
  const controller = new AbortController();
  const all = Promise.allSettled(
    Array.from({ length: 100 }, () => client.generate("Hi", { signal: controller.signal })),
  );
  await vi.advanceTimersByTimeAsync(5000);
  const sent = model.requests.length;
  controller.abort(new Error("stop"));

  expect(new Set((await all).map(({ reason }) => reason.message))).toEqual(new Set(["stop"]));
  expect(sent).toBeLessThan(100);
  expect(model.requests).toHaveLength(sent);
  expect(vi.getTimerCount()).toBe(0);
});
