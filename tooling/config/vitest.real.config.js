import { defineConfig } from "vitest/config";
import base from "./vitest.config.js";

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["{packages,apps,tooling}/**/*.real.test.{ts,js}"],
    exclude: ["**/node_modules/**"],
    typecheck: { enabled: false },
    // A local model uses every core.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
