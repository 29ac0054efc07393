import { expect, test } from "vitest";
import { isSmallModel } from "./reader.js";

test.each(["/models/SmolLM2-135M-Instruct.Q4_1.gguf", "qwen2.5:1.5b", "Llama-3.2-3B-Instruct", "google/flan-t5-base"])(
  "%s is small",
  (name) => {
    expect(isSmallModel(name)).toBe(true);
  },
);

test.each([
  "gpt-4.1-mini",
  "llama-3.3-70b",
  "Qwen3-30B-A3B",
  "mixtral-8x7b",
  "Qwen2.5-14B-Instruct-1M",
  "MiniMax-M2",
  "claude-haiku-4-5",
  undefined,
])("%s is not", (name) => {
  expect(isSmallModel(name)).toBe(false);
});
