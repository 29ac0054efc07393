import { defineConfig } from "vitest/config";
import real from "./vitest.real.config.js";

export default defineConfig({
  ...real,
  // The usual set-up hides the developer's keys, and these tests are the ones that use them.
  test: { ...real.test, include: ["{packages,apps}/**/*.live.test.{ts,js}"], setupFiles: [] },
});
