import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

/** The text of a task module and of the project's files that it imports, however deep. Installed packages are left out. */
export async function moduleSources(path: string): Promise<string[]> {
  const { createJiti } = await import("jiti");
  const jiti = createJiti(resolve(path), { fsCache: false, tsconfigPaths: true });
  const files = new Set([resolve(path)]);
  const sources: string[] = [];
  for (const file of files) {
    // Git may check the same file out with other line ends.
    const source = (await readFile(file, "utf8").catch(() => "")).replaceAll("\r\n", "\n");
    sources.push(source);
    for (const [, specifier = ""] of source.matchAll(IMPORT)) {
      if (specifier.startsWith("@kit/")) continue;
      const url = jiti.esmResolve(specifier, { parentURL: pathToFileURL(file).href, try: true });
      if (url?.startsWith("file:") && !url.includes("/node_modules/")) files.add(fileURLToPath(url));
    }
  }
  return sources;
}
