// kit is not on the public registry, so a new package gets copies of the command's own packages to build against.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError } from "@kit/core";
import { findModule } from "../../find-module.js";

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
}

/** The folder of one of kit's packages, as the module at the URL `from` finds it. */
export function packageFolder(name: string, from: string): string {
  const url = findModule(`${name}/package.json`, from);
  if (url) return dirname(fileURLToPath(url));
  const message = `A provider is built against ${name}, which an install from git lacks. Install kit from its tarballs, or run this in a checkout.`;
  throw new InputError("invalid_option", message);
}

/** Copies the built package in `folder`, and those of kit that it needs, into `vendor`. Returns its version. */
export function vendorPackage(folder: string, vendor: string, shortName: string): string {
  const manifestPath = join(folder, "package.json");
  const manifest: Manifest = JSON.parse(readFileSync(manifestPath, "utf8"));
  const dependencies = { ...manifest.dependencies };
  for (const name of Object.keys(dependencies).filter((each) => each.startsWith("@kit/"))) {
    const other = name.replace("@kit/", "");
    vendorPackage(packageFolder(name, pathToFileURL(manifestPath).href), vendor, other);
    dependencies[name] = `file:../${other}`;
  }
  const copy = join(vendor, shortName);
  cpSync(join(folder, "dist"), join(copy, "dist"), { recursive: true, filter: (path) => !path.endsWith(".map") });
  const kept = { ...manifest, dependencies, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(copy, "package.json"), `${JSON.stringify(kept, null, 2)}\n`);
  return manifest.version;
}
