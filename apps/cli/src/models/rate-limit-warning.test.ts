import { ModelError } from "@kit/models";
import { startServer } from "@kit/test-support";
import { expect, onTestFinished, test, vi } from "vitest";
import { rateLimitWarning } from "./rate-limit-warning.js";
import { resolveModel } from "./resolve-model.js";

test("calls that wait on a rate limit get one warning between them", async () => {
  const server = await startServer(() =>
    server.requests.length <= 3
      ? { status: 429, headers: { "retry-after-ms": "1" }, json: {} }
      : { json: { choices: [{ message: { content: "Hello" } }], usage: { prompt_tokens: 1, completion_tokens: 1 } } },
  );
  vi.stubEnv("OPENAI_BASE_URL", server.url);
  vi.stubEnv("OPENAI_API_KEY", "x");
  const warn = vi.fn();
  const model = await resolveModel("openai:m", { warn });
  await Promise.all(["a", "b", "c"].map((text) => model.generate(text)));
  expect(server.requests).toHaveLength(6);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("openai:m has reached a rate limit")]]);
});

test("other failures get no warning, and a limit that returns after a long quiet gets another", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const warn = vi.fn();
  const onRetry = rateLimitWarning("openai:m", { warn });
  const warningsAfter = (minutes, code) => {
    vi.advanceTimersByTime(minutes * 60_000);
    onRetry({ error: new ModelError(code, "No.") });
    return warn.mock.calls.length;
  };
  expect(warningsAfter(0, "server_error")).toBe(0);
  expect([0, 4, 4, 6].map((minutes) => warningsAfter(minutes, "rate_limited"))).toEqual([1, 1, 1, 2]);
});
