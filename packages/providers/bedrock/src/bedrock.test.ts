import { conformanceChecks } from "@kit/models/testing";
import { mockProvider } from "@kit/test-support";
import { expect, test } from "vitest";
import { bedrock } from "./bedrock.js";

const checks = conformanceChecks({
  create: (options) => bedrock("amazon.nova-lite-v1:0", options),
  respond: mockProvider(),
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());
