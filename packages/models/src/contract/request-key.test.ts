import { expect, test } from "vitest";
import { requestKey } from "./request-key.js";

const model = { provider: "p", id: "m" };
const request = { messages: [{ role: "user", content: "Hi" }] };

test("whatever can change the reply changes the key", () => {
  const keys = [
    requestKey(model, request),
    requestKey({ ...model, id: "n" }, request),
    requestKey({ ...model, endpoint: "http://127.0.0.1" }, request),
    requestKey(model, { ...request, temperature: 0 }),
    requestKey(model, { ...request, sample: 1 }),
    requestKey(model, { ...request, schema: { properties: { a: {}, b: {} } } }),
    requestKey(model, { ...request, schema: { properties: { b: {}, a: {} } } }),
  ];
  expect(new Set(keys).size).toBe(keys.length);
});

test("a signal and settings that are left out don't", () => {
  const same = { ...request, signal: new AbortController().signal, seed: undefined, sample: 0 };
  expect(requestKey(model, same)).toBe(requestKey(model, request));
});
