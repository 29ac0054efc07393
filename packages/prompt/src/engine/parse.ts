/// <reference types="handlebars" />
import { messageOf } from "@kit/core/internal";
// Only the parser: the main entry loads a code generator too, and registers itself with `require.extensions`.
// @ts-expect-error The file has no types of its own.
import * as untyped from "handlebars/dist/cjs/handlebars/compiler/base.js";
import { TemplateError } from "../template-error.js";
import { checkNesting } from "./nesting.js";

const parser: Pick<typeof Handlebars, "parse" | "parseWithoutProcessing"> = untyped;

export const ROLES = ["system", "user", "assistant"] as const;

/** Every statement of a template, those within blocks too. */
export function statementsOf(
  program: hbs.AST.Program | undefined,
  found: hbs.AST.Statement[] = [],
): hbs.AST.Statement[] {
  for (const node of program?.body ?? []) {
    const block = node as Partial<hbs.AST.BlockStatement>;
    found.push(node);
    statementsOf(block.program, found);
    statementsOf(block.inverse, found);
  }
  return found;
}

/** A template's syntax tree, with the space just inside each role block taken away. `nesting` is the levels around it. */
export function parse(source: string, name = "The template", nesting = 0): hbs.AST.Program {
  if (typeof source !== "string") throw new TemplateError("invalid_template", `${name} must be a string.`);
  try {
    checkNesting(source, name, nesting);
    const program = parser.parseWithoutProcessing(source);
    for (const block of statementsOf(program) as hbs.AST.BlockStatement[]) {
      if (block.type !== "BlockStatement" || ![...ROLES, "message"].includes(block.path.original)) continue;
      block.openStrip = { ...block.openStrip, close: true };
      block.closeStrip = { ...block.closeStrip, open: true };
    }
    // Given a tree, this only applies whitespace control.
    return parser.parse(program as unknown as string);
  } catch (cause) {
    if (cause instanceof TemplateError) throw cause;
    const reason = messageOf(cause).split("\n")[0]?.replace(/[:.]$/, "");
    const message = `${name} is not valid Handlebars (${reason}). Write \\{{ for braces that are only text.`;
    throw new TemplateError("invalid_template", message, { cause });
  }
}
