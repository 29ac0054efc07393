import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { allowedImports, allowedTrainerFolders } from "./layers.js";

const kitName = (specifier) => /^@kit\/([^/]+)/.exec(specifier)?.[1];

function packageFolders(root) {
  return ["packages", "packages/providers"]
    .map((parent) => join(root, parent))
    .filter(existsSync)
    .flatMap((parent) => readdirSync(parent).map((name) => join(parent, name)))
    .filter((folder) => existsSync(join(folder, "package.json")));
}

/** `file` is relative to the trainer's src. The entry points, which lie directly in it, may import any folder. */
function trainerFault(file, specifier) {
  const [from, ...below] = file.split(sep);
  if (below.length === 0 || !specifier.startsWith(".")) return undefined;
  const [to] = join(dirname(file), specifier).split(sep);
  const allowed = allowedTrainerFolders(from);
  if (!allowed) return `the trainer's ${from}/ is not in tooling/scripts/layers.js`;
  return allowed.includes(to) ? undefined : `the trainer's ${from}/ may not import ${to}`;
}

function* faultsOf(folder) {
  const manifestPath = join(folder, "package.json");
  const manifest = JSON.parse(readFileSync(manifestPath, "utf8"));
  const name = kitName(manifest.name);
  const allowed = name && allowedImports(name);
  if (!allowed) {
    yield [manifestPath, `${manifest.name} is not in tooling/scripts/layers.js`];
    return;
  }
  const forbidden = (specifier) => kitName(specifier) && ![name, ...allowed].includes(kitName(specifier));

  for (const dependency of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    if (forbidden(dependency)) yield [manifestPath, `${manifest.name} may not depend on ${dependency}`];
  }
  for (const file of readdirSync(join(folder, "src"), { recursive: true })) {
    if (!/\.[cm]?[jt]s$/.test(file) || /\.test\.[jt]s$/.test(file)) continue;
    const path = join(folder, "src", file);
    for (const { fileName } of ts.preProcessFile(readFileSync(path, "utf8"), true, true).importedFiles) {
      if (forbidden(fileName)) yield [path, `${manifest.name} may not import ${fileName}`];
      // What our providers need, someone else's provider needs too.
      if (name.startsWith("provider-") && /^@kit\/.*\/internal/.test(fileName)) {
        yield [path, `${manifest.name} may not import ${fileName}, which is not public`];
      }
      const misplaced = name === "trainer" && trainerFault(file, fileName);
      if (misplaced) yield [path, misplaced];
      if (fileName.startsWith(".") && relative(folder, resolve(dirname(path), fileName)).startsWith("..")) {
        yield [path, `${fileName} reaches outside ${manifest.name}`];
      }
    }
  }
}

/** Every import or dependency under `root` that points against the layers, one line each. */
export function importFaults(root) {
  return packageFolders(root).flatMap((folder) =>
    [...faultsOf(folder)].map(([path, fault]) => `${relative(root, path)}: ${fault}`),
  );
}
