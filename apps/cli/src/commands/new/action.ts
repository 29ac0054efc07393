import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, KitError } from "@kit/core";
import { fileError } from "@kit/core/internal/files";
import { wrapped } from "../../terminal/wrap.js";
import type { NewProviderFlags } from "./flags.js";
import { projectFiles } from "./project-files.js";
import { renamer } from "./provider-names.js";
import { packageFolder, vendorPackage } from "./vendor-package.js";

export function newProviderCommand(name: string, { out = `kit-provider-${name}` }: NewProviderFlags): void {
  const rename = renamer(name);
  const models = packageFolder("@kit/models", import.meta.url);
  const template = join(packageFolder("@kit/cli", import.meta.url), "provider-template");
  const read = (file: string) => readFileSync(join(template, file), "utf8");
  const code = { "src/acme.ts": read("acme.ts"), "src/acme.test.ts": read("conformance.ts") };
  try {
    if (existsSync(out) && readdirSync(out).length > 0) {
      throw new InputError("invalid_option", `${out} is not empty. Name a new folder with --out.`);
    }
    mkdirSync(join(out, "src"), { recursive: true });
    const kitVersion = vendorPackage(models, join(out, "vendor"), "models");
    for (const [file, text] of Object.entries({ ...projectFiles(kitVersion), ...code })) {
      writeFileSync(join(out, rename(file)), rename(text));
    }
  } catch (error) {
    throw error instanceof KitError ? error : fileError("write", out, error);
  }
  console.log(wrapped(`Made ${out}. There, run npm install and npm test, and then edit src/${name}.ts.`));
}
