import { conformanceChecks } from "@kit/models/testing";
import { mockProvider } from "@kit/test-support";
import { expect, test } from "vitest";
import { ollama } from "./ollama.js";

const checks = conformanceChecks({ create: (options) => ollama("qwen3", options), respond: mockProvider() });
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());
