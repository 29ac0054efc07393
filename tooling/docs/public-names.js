// What kit's packages export, as the compiler sees their source.
import { join } from "node:path";
import ts from "typescript";
import { PACKAGES, readManifest } from "../release/packages.js";

/** From a function to its options, to one of those, and on to that one's own fields. */
const DEEPEST = 3;

function entryPoints() {
  return [...PACKAGES.values()].flatMap(({ folder }) =>
    Object.entries(readManifest(folder).exports ?? {})
      .filter(([path, target]) => !path.includes("internal") && target["@kit/source"])
      .map(([, target]) => join(folder, target["@kit/source"])),
  );
}

/** `isExported(name)`, and `membersOf(name)`: the parameters, options, methods and fields that an export leads to. */
export function publicNames() {
  const paths = entryPoints();
  const program = ts.createProgram(paths, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    customConditions: ["@kit/source"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = paths.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
  );
  const isPublic = (symbol) =>
    symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes("node_modules")) &&
    !symbol.getJsDocTags().some(({ name }) => name === "internal");

  function namesIn(given, depth) {
    if (depth < 0) return [];
    const type = checker.getAwaitedType(given) ?? given;
    if (type.isUnion()) return type.types.flatMap((each) => namesIn(each, depth));
    const signatures = type.getCallSignatures();
    const members = [...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)].filter(isPublic);
    const inner = [...members.map(checker.getTypeOfSymbol), ...signatures.map((each) => each.getReturnType())];
    return [...members.map(({ name }) => name), ...inner.flatMap((each) => namesIn(each, depth - 1))];
  }

  function membersOf(name) {
    const symbols = exported
      .filter((symbol) => symbol.name === name)
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
    const types = symbols.flatMap((symbol) => [
      checker.getTypeOfSymbol(symbol),
      checker.getDeclaredTypeOfSymbol(symbol),
    ]);
    return types.flatMap((type) => namesIn(type, DEEPEST));
  }
  return { isExported: (name) => exported.some((symbol) => symbol.name === name), membersOf };
}
