import { expect, test } from "vitest";
import { bufferEvents } from "./buffer-events.js";
import { sleep } from "./sleep.js";

test("a failure comes after the events before it", async () => {
  const seen = [];
  const events = bufferEvents(async (emit) => {
    emit(1);
    await sleep(1);
    emit(2);
    throw new Error("broken");
  });
  const reading = async () => {
    for await (const event of events) seen.push(event);
  };
  await expect(reading()).rejects.toThrow("broken");
  expect(seen).toEqual([1, 2]);
});

test("leaving the loop aborts the work", async () => {
  let seen = new AbortController().signal;
  const events = bufferEvents((emit, signal) => {
    seen = signal;
    emit(1);
    return sleep(60_000, signal);
  });
  for await (const _event of events) break;
  expect(seen.aborted).toBe(true);
});
