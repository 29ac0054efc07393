import { readFileSync } from "node:fs";
import { withCache, withRateLimit } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { redisServer } from "@kit/test-support";
import { evaluate, exactMatch } from "@kit/trainer";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { taskReply, tickets, triageOn } from "../../../trainer/test/simulation.js";
import { cluster, gate } from "../../test/cluster.js";
import { redisCache, redisRateLimiter } from "../index.js";

const metric = exactMatch("queue");
const NOT_READ = { code: "other", message: expect.stringContaining("The cache was not read") };
const NOT_WRITTEN = { code: "cache_unwritable" };
/** Ways in which Redis goes away, and comes back. */
const OUTAGES = [
  ["stop", "start"],
  ["freeze", "thaw"],
];

function closing(resource) {
  onTestFinished(resource.close);
  return resource;
}

describe("the cache", () => {
  test("opens version 1, and writes it", async () => {
    const { key, fields } = JSON.parse(readFileSync(new URL("fixtures/cache-v1.json", import.meta.url), "utf8"));
    const redis = await redisServer();
    const store = closing(redisCache(redis.url));
    redis.command("hset", key, ...Object.entries(fields).flat());
    expect(await withCache(scriptedModel([]), store).generate("Hi")).toMatchObject({ text: "Hello ñ😀", cached: true });

    redis.command("flushall");
    await withCache(scriptedModel([JSON.parse(fields.value)]), store).generate("Hi");
    const [model, value] = redis.command("hmget", key, "model", "value");
    expect([model, JSON.parse(value)]).toEqual([fields.model, JSON.parse(fields.value)]);
  });

  test("keeps entries for 30 days, or as long as it is told", async () => {
    const redis = await redisServer();
    const lifeOf = async (options) => {
      await closing(redisCache(redis.url, options)).set("k", "{}", { model: "a:b" });
      return Number(redis.command("ttl", "kit:cache:v1:k")[0]);
    };
    expect((await lifeOf()) / 86_400).toBeCloseTo(30);
    expect(await lifeOf({ ttlMs: Number.POSITIVE_INFINITY })).toBe(-1);
    expect(() => redisCache(redis.url, { ttlMs: 0 })).toThrow("ttlMs");
  });

  test("misses without a server, works once there is one, and doesn't lose a reply to a full one", async () => {
    const redis = await redisServer();
    const model = withCache(
      scriptedModel(() => "Hello"),
      closing(redisCache(redis.url)),
    );
    await redis.stop();
    expect(await model.generate("Hi")).toMatchObject({ text: "Hello", warnings: [NOT_READ, NOT_WRITTEN] });
    await redis.start();
    redis.command("config", "set", "maxmemory", "1");
    expect(await model.generate("Hi")).toMatchObject({ text: "Hello", warnings: [{ code: "cache_unwritable" }] });
  });

  test.each(OUTAGES)("costs no call its reply after a %s, and works again after a %s", async (leave, comeBack) => {
    const redis = await redisServer();
    const store = closing(redisCache(redis.url));
    const left = gate();
    async function answerAndLeave() {
      await redis[leave]();
      left.open();
      return "Paid";
    }
    const leaving = withCache(scriptedModel(answerAndLeave), store);
    const model = withCache(
      scriptedModel(() => "Hello"),
      store,
    );
    await model.generate("First");

    const paid = leaving.generate("Hi");
    await left.opened;
    // This read ends when the server is given up on. The reply and the abort must not wait for that.
    const read = store.get("k").catch(({ code }) => code);
    expect(await Promise.race([paid, read])).toMatchObject({ text: "Paid" });
    const stream = model.stream("Stream", { signal: AbortSignal.timeout(50) })[Symbol.asyncIterator]();
    expect(await Promise.race([stream.next().catch(({ name }) => name), read])).toBe("TimeoutError");
    expect(await read).toBe("redis_unreachable");
    expect(await model.generate("New")).toMatchObject({ text: "Hello", warnings: [NOT_READ, NOT_WRITTEN] });

    await redis[comeBack]();
    await vi.waitUntil(async () => (await model.generate("New")).cached, 10_000);
  });

  test("misses when Redis is frozen from the start, or wants a password", async () => {
    const redis = await redisServer();
    const model = withCache(
      scriptedModel(() => "Hello"),
      closing(redisCache(redis.url)),
    );
    redis.freeze();
    expect((await model.generate("Hi")).warnings).toMatchObject([NOT_READ, NOT_WRITTEN]);
    await redis.stop();
    await redis.start(["--requirepass", "new"]);
    expect((await model.generate("Hi")).warnings[0].message).toContain("refused the login");
  });

  test("still hits just after its connection was dropped", async () => {
    const redis = await redisServer();
    const model = withCache(scriptedModel(["Hello"]), closing(redisCache(redis.url)));
    await model.generate("Hi");
    redis.dropClients();
    expect(await model.generate("Hi")).toMatchObject({ cached: true });
  });

  test("that a worker can't write is reported once, and costs no row", async () => {
    const { worker, executor, redis } = await cluster();
    redis.command("acl", "setuser", "default", "resetkeys", "%R~*", "~kit:rows-*", "~kit:inbox:*");
    const program = triageOn(scriptedModel((request) => taskReply(request)));
    const { warnings } = await worker({ program, metric }, { cache: undefined });
    expect((await evaluate(program, { data: tickets(6), metric, executor: executor() })).failed).toBe(0);
    expect(warnings).toEqual([expect.stringContaining("not being cached")]);
  });

  test("gives one worker what another has paid for", async () => {
    const { worker, executor } = await cluster();
    const usages = [];
    for (const model of [scriptedModel((request) => taskReply(request)), scriptedModel([])]) {
      const program = triageOn(model);
      const { close } = await worker({ program, metric }, { cache: undefined });
      usages.push((await evaluate(program, { data: tickets(6), metric, executor: executor() })).usage);
      await close();
    }
    expect(usages).toMatchObject([
      { calls: 6, cachedCalls: 0 },
      { calls: 0, cachedCalls: 6 },
    ]);
  });
});

// These ask only that nothing is too early, which a busy machine can't spoil.
describe("the rate limit", () => {
  async function twoLimiters(limits) {
    const { url } = await redisServer();
    return [1, 2].map(() => closing(redisRateLimiter(url, { name: "shared", ...limits })));
  }

  test("holds for all workers together, though only one of them states it", async () => {
    const { worker, executor } = await cluster();
    const program = triageOn(scriptedModel((request) => taskReply(request)));
    await worker({ program, metric }, { rateLimit: { requestsPerMinute: 1200 } });
    await worker({ program, metric });
    await worker({ program, metric }, { rateLimit: { requestsPerMinute: 60_000 } });
    const started = performance.now();
    await evaluate(program, { data: tickets(50), metric, executor: executor() });
    // Twenty a second, of which the first second's may go at once.
    expect(performance.now() - started).toBeGreaterThan(1400);
  });

  test("holds for the rows that stay in the run's process", async () => {
    const { worker, executor } = await cluster();
    const program = triageOn(scriptedModel((request) => taskReply(request)));
    await worker({ program, metric: () => 1 }, { rateLimit: { requestsPerMinute: 1200 } });
    const data = tickets(35).map(({ input }) => ({ input, target: () => "A function can't travel." }));
    const started = performance.now();
    await evaluate(program, { data, metric: () => 1, executor: executor() });
    expect(performance.now() - started).toBeGreaterThan(650);
  });

  test("charges the tokens that were really used", async () => {
    const [first, second] = await twoLimiters({ tokensPerMinute: 60_000 });
    const started = performance.now();
    await (await first.acquire({ tokens: 1 }))({ tokens: 1500 });
    await second.acquire({ tokens: 1 });
    expect(performance.now() - started).toBeGreaterThan(450);
  });

  test("makes everyone wait when one is refused, and lets a waiting call be aborted", async () => {
    const [first, second] = await twoLimiters();
    await (await first.acquire({ tokens: 1 }))({ refused: true, retryAfterMs: 50_000 });
    const signal = AbortSignal.timeout(300);
    await expect(second.acquire({ tokens: 1, signal })).rejects.toMatchObject({ name: "TimeoutError" });
  });

  test.each(OUTAGES)(
    "doesn't hold a paid reply after a %s, and holds new calls until a %s",
    async (leave, comeBack) => {
      const redis = await redisServer();
      const limiter = closing(redisRateLimiter(redis.url, { name: "shared", tokensPerMinute: 1e9 }));
      const usage = { inputTokens: 500, outputTokens: 1 };
      const inner = scriptedModel(async () => {
        if (inner.requests.length > 1) return "Next";
        await redis[leave]();
        return { text: "Paid", usage };
      });
      const model = withRateLimit(inner, limiter);
      expect((await model.generate("Hi")).text).toBe("Paid");

      // Had the reply waited until the server was given up on, these would fail.
      await expect(model.generate("Hi", { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
        name: "TimeoutError",
      });
      const next = model.generate("Hi");
      await redis[comeBack]();
      expect((await next).text).toBe("Next");
    },
  );

  test("says that the login was refused when Redis comes back with a password", async () => {
    const redis = await redisServer();
    const limiter = closing(redisRateLimiter(redis.url, { name: "shared" }));
    await limiter.acquire({ tokens: 1 });
    await redis.stop();
    await redis.start(["--requirepass", "new"]);
    await expect(limiter.acquire({ tokens: 1 })).rejects.toMatchObject({ code: "redis_unauthorized" });
  });

  test("refuses a limit that is not above 0, or has no name", async () => {
    const { url } = await redisServer();
    expect(() => redisRateLimiter(url, { name: "a", requestsPerMinute: 0 })).toThrow("requestsPerMinute");
    expect(() => redisRateLimiter(url, {})).toThrow("needs a name");
  });
});
