import { BLOCKS } from "./blocks.js";
import { compileExpression, type Expression, located } from "./compile-expression.js";
import { parse, ROLES } from "./parse.js";
import { print } from "./print.js";
import { propertyOf, type Run, refuse, type Site } from "./scope.js";

type Render = Expression<string>;

/** Each use is compiled apart, so thirty partials that each include the next twice would take hours. */
const MOST_PARTIAL_USES = 100_000;

function compileMustache(node: hbs.AST.MustacheStatement, site: Site): Render {
  // Without arguments, `{{json}}` is a variable like any other.
  const read = compileExpression(node.params.length > 0 || node.hash ? node : node.path, site, true);
  return located(node, site, (scope) => print(read(scope), scope));
}

function compileBlock(node: hbs.AST.BlockStatement, site: Site): Render {
  const name = node.path.original;
  const role = ROLES.find((known) => known === name);
  const block = BLOCKS.get(role ? "message" : name);
  if (!block) {
    refuse(`an unknown block, "${name}",`, node, site, `Use one of: ${[...BLOCKS.keys(), ...ROLES].join(", ")}.`);
  }
  if (node.hash || node.params.length !== (role ? 0 : 1)) refuse(`the wrong arguments for "${name}"`, node, site);
  if (block.kind === "role" && node.inverse) refuse(`an else in "${name}"`, node, site);

  const [param] = node.params;
  const argument = param ? compileExpression(param, site, block.kind !== "guard") : () => role;
  const names = node.program?.blockParams ?? [];
  const nested = { ...site, nesting: site.nesting + 1 };
  const inner =
    block.kind === "scope" ? { ...nested, depth: site.depth + 1, locals: [...site.locals, ...names] } : nested;
  const branches = {
    body: compileProgram(node.program, inner),
    otherwise: compileProgram(node.inverse, nested),
    names,
  };
  return located(node, site, (scope) => block.render(argument(scope), scope, branches));
}

function compilePartial(node: hbs.AST.PartialStatement, site: Site): Render {
  if (node.name.type === "SubExpression" || node.params.length > 1) refuse("a computed partial", node, site);
  const name = String(node.name.original);
  const source = propertyOf(site.partials, name) as string | undefined;
  if (source === undefined) refuse(`an unknown partial, "${name}",`, node, site, "Give it in the option partials.");
  if (site.within.includes(name)) refuse(`a partial that holds itself, "${name}",`, node, site);
  site.partialUses.count++;
  if (site.partialUses.count > MOST_PARTIAL_USES) {
    const what = `more than ${MOST_PARTIAL_USES.toLocaleString("en")} uses of partials, the last`;
    refuse(what, node, site, "Repeat text with each instead.");
  }

  const context = node.params[0] && compileExpression(node.params[0], site, true);
  const named = (node.hash?.pairs ?? []).map(({ key, value }) => ({ key, read: compileExpression(value, site, true) }));
  const nesting = site.nesting + 1;
  const body = compileProgram(parse(source, `The partial "${name}"`, nesting), {
    ...site,
    nesting,
    depth: site.depth + (context ? 1 : 0),
    locals: named.map(({ key }) => key),
    within: [...site.within, name],
  });
  return (scope) => {
    const locals = new Map(named.map(({ key, read }) => [key, read(scope)]));
    const text = body({ ...scope, locals, ...(context && { value: context(scope), parent: scope }) });
    return node.indent ? text.replace(/(?<=^|\n)(?!$)/g, node.indent) : text;
  };
}

function compileStatement(node: hbs.AST.Statement, site: Site): Render {
  switch (node.type) {
    case "ContentStatement":
      return () => (node as hbs.AST.ContentStatement).value;
    case "CommentStatement":
      return () => "";
    case "MustacheStatement":
      return compileMustache(node as hbs.AST.MustacheStatement, site);
    case "BlockStatement":
      return compileBlock(node as hbs.AST.BlockStatement, site);
    case "PartialStatement":
      return compilePartial(node as hbs.AST.PartialStatement, site);
    default:
      return refuse("a decorator or a partial block", node, site, "Use a plain partial or a nested prompt.");
  }
}

function compileProgram(program: hbs.AST.Program | undefined, site: Site): Render {
  // Plain loops take less of the stack than callbacks, which leaves room for the deepest template that is allowed.
  const parts: Render[] = [];
  for (const node of program?.body ?? []) parts.push(compileStatement(node, site));
  return (scope) => {
    let text = "";
    for (const part of parts) text += part(scope);
    return text;
  };
}

export interface Compiled {
  source: string;
  partials: Site["partials"];
  variables: readonly string[];
  run(values: object, run: Run): string;
}

/**
 * Turns Handlebars' syntax tree into closures. Handlebars' own compiler would generate code, which edge runtimes and
 * strict content security policies forbid, and would call functions that it finds among the values.
 */
export function compile(source: string, partials: Site["partials"]): Compiled {
  const variables = new Set<string>();
  const render = compileProgram(parse(source), {
    depth: 0,
    nesting: 0,
    locals: [],
    within: [],
    partials,
    variables,
    partialUses: { count: 0 },
  });
  return {
    source,
    partials,
    variables: [...variables],
    run: (value, run) => render({ value, locals: new Map(), data: { root: value }, run }),
  };
}
