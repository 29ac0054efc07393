import { resolve } from "import-meta-resolve";

/**
 * The URL that `import` would load from `from`, if there is one. `require` would pick the CommonJS build, and with it a
 * second copy of kit's classes.
 */
export function findModule(specifier: string, from: string): string | undefined {
  try {
    return resolve(specifier, from);
  } catch {
    return undefined;
  }
}
