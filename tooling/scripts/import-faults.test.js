import { expect, test } from "vitest";
import { scratchFolder } from "../test-support/index.js";
import { importFaults } from "./import-faults.js";
import { root } from "./run.js";

function faultsOf(name, source, dependencies = {}, file = "index.ts") {
  const path = scratchFolder({
    "packages/one/package.json": JSON.stringify({ name, dependencies }),
    [`packages/one/src/${file}`]: source,
  });
  return importFaults(path());
}

test("an import may point at an earlier layer", () => {
  expect(faultsOf("@kit/trainer", 'import "@kit/autograd"; import "@kit/core/internal/files"; import "zod";')).toEqual(
    [],
  );
});

test.each([
  ["@kit/core", 'import { prompt } from "@kit/prompt";'],
  ["@kit/prompt", 'import type { Model } from "@kit/models";'],
  ["@kit/trainer", 'export * from "@kit/datasets";'],
  ["@kit/sdk", 'await import("@kit/provider-local");'],
  ["@kit/provider-acme", 'import "@kit/autograd";'],
  ["@kit/provider-acme", 'import "@kit/core/internal";'],
])("%s may not have: %s", (name, source) => {
  expect(faultsOf(name, source)).toEqual([expect.stringContaining(`${name} may not import`)]);
});

test("a dependency, a relative path and a package without a layer are caught too", () => {
  expect(faultsOf("@kit/core", "", { "@kit/models": "*" })[0]).toContain("may not depend on @kit/models");
  expect(faultsOf("@kit/core", 'import "../../models/src/index.js";')[0]).toContain("reaches outside");
  expect(faultsOf("@kit/new", "")[0]).toContain("is not in tooling/scripts/layers.js");
});

test.each([
  ["search/strategies/a.ts", "../../optimizers/b.js", []],
  ["search/a.ts", "../optimize/b.js", ["search/ may not import optimize"]],
  ["budget/a.ts", "../data/b.js", ["budget/ may not import data"]],
  ["data/a.ts", "../index.js", ["data/ may not import index.js"]],
  ["status/a.ts", "./b.js", ["status/ is not in tooling/scripts/layers.js"]],
])("in the trainer, %s imports %s", (file, specifier, faults) => {
  expect(faultsOf("@kit/trainer", `import type {} from "${specifier}";`, {}, file)).toEqual(
    faults.map((fault) => expect.stringContaining(fault)),
  );
});

test("the workspace follows its layers", () => {
  expect(importFaults(root)).toEqual([]);
});
