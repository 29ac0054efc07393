import { expect, test, vi } from "vitest";
import { createLimiter } from "./create-limiter.js";
import { mapConcurrent } from "./map-concurrent.js";
import { sleep } from "./sleep.js";

function gauge() {
  let running = 0;
  const state = {
    peak: 0,
    async work(milliseconds) {
      state.peak = Math.max(state.peak, ++running);
      await sleep(milliseconds);
      running--;
      return milliseconds;
    },
  };
  return state;
}

test("mapConcurrent keeps the order and the limit", async () => {
  const meter = gauge();
  expect(await mapConcurrent([9, 1, 5, 2, 0], meter.work, { concurrency: 2 })).toEqual([9, 1, 5, 2, 0]);
  expect(meter.peak).toBe(2);
});

test("after a failure, running calls finish, no more start, and the earliest item's error wins", async () => {
  const finished = [];
  const fail = async (item) => {
    await sleep(item === 0 ? 20 : 0);
    finished.push(item);
    throw new Error(`item ${item}`);
  };
  await expect(mapConcurrent([0, 1, 2, 3], fail, { concurrency: 2 })).rejects.toThrow("item 0");
  expect(finished).toEqual([1, 0]);
});

test.each([0, -1, 1.5, Number.NaN])("a concurrency of %s is refused", async (concurrency) => {
  await expect(mapConcurrent([1], String, { concurrency })).rejects.toMatchObject({ code: "invalid_option" });
});

test("a limiter holds its limit, and a failure frees its place", async () => {
  const [limit, meter] = [createLimiter(2), gauge()];
  await expect(limit(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
  await Promise.all([3, 1, 2, 1].map((milliseconds) => limit(() => meter.work(milliseconds))));
  expect(meter.peak).toBe(2);
});

test("a task that is aborted while it waits never starts, and the next one does", async () => {
  const [limit, controller, task] = [createLimiter(1), new AbortController(), vi.fn()];
  limit(() => sleep(5));
  const waiting = limit(task, controller.signal);
  const next = limit(async () => "ran");
  controller.abort(new Error("stop"));
  await expect(waiting).rejects.toThrow("stop");
  expect(await next).toBe("ran");
  expect(task).not.toHaveBeenCalled();
});

test("an aborted sleep leaves no timer", async () => {
  vi.useFakeTimers();
  const controller = new AbortController();
  const sleeping = sleep(1000, controller.signal);
  controller.abort(new Error("stop"));
  const timers = vi.getTimerCount();
  vi.useRealTimers();
  await expect(sleeping).rejects.toThrow("stop");
  expect(timers).toBe(0);
});
