import { TemplateError } from "../template-error.js";

type Node = hbs.AST.Node;
type Path = hbs.AST.PathExpression;

const ROLES = ["system", "user", "assistant"];
const GUARDS = ["if", "unless"];
const SCOPES = ["each", "with"];

const path = (name: string, { loc }: Node): Path => ({
  type: "PathExpression",
  data: false,
  depth: 0,
  parts: [name],
  original: name,
  loc,
});

const literal = (value: string | number, { loc }: Node) =>
  ({ type: typeof value === "string" ? "StringLiteral" : "NumberLiteral", value, original: value, loc }) as Node;

function refuse(what: string, { loc }: Node): never {
  throw new TemplateError("template_syntax", `The template has ${what} on line ${loc.start.line}.`);
}

/**
 * Changes a parsed template in place, so that values print as text, a missing one is an error, and role blocks are
 * collected. Returns the names that it reads from its values.
 */
export function rewrite(template: hbs.AST.Program): string[] {
  const variables = new Set<string>();

  function read(node: Node, depth: number, locals: readonly string[], required: boolean): Node {
    if (node.type === "SubExpression") refuse("an unknown helper", node);
    if (node.type !== "PathExpression") return node;
    const { parts, data, original, depth: up } = node as Path;
    const name = data ? parts[0] === "root" && parts[1] : up >= depth && !locals.includes(parts[0] ?? "") && parts[0];
    if (name) variables.add(name);
    if (!required) return node;
    const params = [node, literal(original, node), literal(node.loc.start.line, node)];
    return { type: "SubExpression", path: path("$need", node), params, loc: node.loc } as Node;
  }

  function visitBlock(block: hbs.AST.BlockStatement, depth: number, locals: readonly string[]) {
    const name = block.path.original;
    if (ROLES.includes(name)) {
      Object.assign(block, { path: path("$role", block), params: [literal(name, block)] });
      block.openStrip = { ...block.openStrip, close: true };
      block.closeStrip = { ...block.closeStrip, open: true };
    } else if ([...GUARDS, ...SCOPES].includes(name) && block.params.length === 1) {
      block.params = block.params.map((param) => read(param, depth, locals, SCOPES.includes(name)));
    } else {
      refuse(`an unknown block, "${name}",`, block);
    }
    visit(block.program, SCOPES.includes(name) ? depth + 1 : depth, [...locals, ...(block.program?.blockParams ?? [])]);
    visit(block.inverse, depth, locals);
  }

  function visit(program: hbs.AST.Program | undefined, depth: number, locals: readonly string[]) {
    for (const node of program?.body ?? []) {
      if (node.type === "BlockStatement") {
        visitBlock(node as hbs.AST.BlockStatement, depth, locals);
      } else if (node.type === "MustacheStatement") {
        const mustache = node as hbs.AST.MustacheStatement;
        if (mustache.params.length > 0 || mustache.hash) refuse("an unknown helper", node);
        Object.assign(mustache, { path: path("$print", node), params: [read(mustache.path, depth, locals, true)] });
      } else if (node.type !== "ContentStatement" && node.type !== "CommentStatement") {
        refuse("a partial or decorator", node);
      }
    }
  }

  visit(template, 0, []);
  return [...variables];
}
