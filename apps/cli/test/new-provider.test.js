import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runNode } from "@kit/test-support";
import { expect, test } from "vitest";
import { workspace } from "./tickets.js";

const inCheckout = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

// The release tests install it with npm. Here its packages are linked, which needs no registry.
test("the new package builds and passes the conformance suite, with tools and a schema", async () => {
  const { kit, path } = await workspace();
  expect((await kit(["new", "provider", "my-cloud"])).status).toBe(0);
  const inside = (file) => path("kit-provider-my-cloud", file);
  const manifests = ["", "vendor/models/", "vendor/core/"].map((each) => readFileSync(inside(`${each}package.json`)));
  expect(manifests.join()).not.toMatch(/workspace:|acme/i);
  expect(readFileSync(inside("src/my-cloud.ts"), "utf8")).toMatch(
    /MY_CLOUD_API_KEY.*schema: true, tools: true.*myCloud\(/s,
  );

  mkdirSync(inside("node_modules/@kit"), { recursive: true });
  symlinkSync(inside("vendor/models"), inside("node_modules/@kit/models"));
  symlinkSync(inCheckout("node_modules/@types"), inside("node_modules/@types"));
  symlinkSync(inCheckout("packages/models/node_modules"), inside("vendor/models/node_modules"));
  await runNode([inCheckout("node_modules/typescript/bin/tsc"), "--noCheck"], { cwd: inside("") });
  const { stdout } = await runNode(["--test", "--test-reporter=tap", "dist/my-cloud.test.js"], { cwd: inside("") });
  expect(stdout).toMatch(/^ok \d+ - a tool call and its result.*^# fail 0$/ms);
});

test("it is the provider that the workspace's template compiles", () => {
  const read = (path) => readFileSync(inCheckout(path), "utf8");
  expect(read("apps/cli/provider-template/acme.ts")).toBe(read("tooling/provider-template/src/acme.ts"));
});

test.each([
  [["../up"], "lower case"],
  [["openai"], "is taken"],
  [["class"], "is taken"],
  [["mine", "--out", "."], "is not empty"],
])("%j is refused, and nothing is written", async (args, message) => {
  const { kit, path } = await workspace();
  expect(await kit(["new", "provider", ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(path())).toEqual(["tickets.csv"]);
});
