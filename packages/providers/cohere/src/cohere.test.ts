import { conformanceChecks } from "@kit/models/testing";
import { mockProvider } from "@kit/test-support";
import { expect, test } from "vitest";
import { cohere } from "./cohere.js";

const checks = conformanceChecks({
  create: (options) => cohere("command-a-03-2025", options),
  respond: mockProvider(),
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());
