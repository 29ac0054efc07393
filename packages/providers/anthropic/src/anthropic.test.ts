import { conformanceChecks } from "@kit/models/testing";
import { mockProvider } from "@kit/test-support";
import { expect, test } from "vitest";
import { anthropic } from "./anthropic.js";

const checks = conformanceChecks({
  create: (options) => anthropic("claude-sonnet-4-5", options),
  respond: mockProvider(),
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());
