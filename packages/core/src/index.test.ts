import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

const bundle = (contents) =>
  build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    platform: "browser",
    format: "esm",
    external: ["@viz-js/viz"],
    write: false,
    metafile: true,
  });

test("the main entry bundles for a browser, and loads the SVG renderer only on demand", async () => {
  const { metafile } = await bundle('export * from "./index.js"');
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([
    { path: "@viz-js/viz", kind: "dynamic-import", external: true },
  ]);
});
