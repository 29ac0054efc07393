// A template as plain data, for code that writes it out in another language.
import { parse, ROLES } from "./engine/parse.js";

export type TemplateValue =
  | { kind: "literal"; value: unknown }
  /** `depth` counts its `../`, `data` says that it starts with `@`, and `original` is how it was written. */
  | { kind: "path"; parts: string[]; depth: number; data: boolean; original: string }
  | { kind: "call"; name: string; args: TemplateValue[] };

export interface TemplateBlock {
  kind: "block";
  /** A role block is named `message`, and has its role as the argument. */
  name: string;
  argument: TemplateValue;
  /** The names after `as`. */
  names: string[];
  body: TemplatePart[];
  otherwise: TemplatePart[];
}

export type TemplatePart = { kind: "text"; text: string } | { kind: "print"; value: TemplateValue } | TemplateBlock;

function toValue(node: hbs.AST.Node): TemplateValue {
  if (node.type === "PathExpression") {
    const { parts, depth, data, original } = node as hbs.AST.PathExpression;
    return { kind: "path", parts, depth, data, original };
  }
  if (!("params" in node)) return { kind: "literal", value: (node as hbs.AST.StringLiteral).value };
  const { path, params } = node as hbs.AST.SubExpression;
  return { kind: "call", name: String(path.original), args: params.map(toValue) };
}

function toBlock({ path, params: [param], program, inverse }: hbs.AST.BlockStatement): TemplateBlock {
  const role = ROLES.find((known) => known === path.original);
  return {
    kind: "block",
    name: role ? "message" : path.original,
    argument: param ? toValue(param) : { kind: "literal", value: role },
    names: program?.blockParams ?? [],
    body: toParts(program),
    otherwise: toParts(inverse),
  };
}

function toParts(program: hbs.AST.Program | undefined): TemplatePart[] {
  return (program?.body ?? []).flatMap((node): TemplatePart | [] => {
    if (node.type === "ContentStatement") return { kind: "text", text: (node as hbs.AST.ContentStatement).value };
    if (node.type === "BlockStatement") return toBlock(node as hbs.AST.BlockStatement);
    if (node.type !== "MustacheStatement") return [];
    const { params, path } = node as hbs.AST.MustacheStatement;
    return { kind: "print", value: toValue(params.length > 0 ? node : path) };
  });
}

/** The parts of a template that `prompt` has accepted without partials, after whitespace control. */
export const templateTree = (source: string): TemplatePart[] => toParts(parse(source));
