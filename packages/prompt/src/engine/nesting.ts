// @ts-expect-error The file has no types of its own.
import * as untyped from "handlebars/dist/cjs/handlebars/compiler/base.js";
import { TemplateError } from "../template-error.js";

/** Parsing takes time in the square of the depth, and a few hundred levels more would overflow the stack. */
const DEEPEST = 1000;

interface Lexer {
  yylineno: number;
  setInput(source: string): void;
  lex(): number | string;
}

const { lexer, terminals_: tokenNames }: { lexer: Lexer; terminals_: Record<number | string, string> } = untyped.parser;

/** The tokens that go a level deeper until their own closing token. */
const OPENING = new Set(["OPEN_BLOCK", "OPEN_INVERSE", "OPEN_PARTIAL_BLOCK", "OPEN_SEXPR"]);

/**
 * Refuses a template that nests too deeply, from its tokens alone, so that the parser never sees it. Each block,
 * `else if`, sub-expression and partial is a level. A partial's source starts at the `depth` where it is included.
 */
export function checkNesting(source: string, name: string, depth: number): void {
  // Each level needs an opening of its own, so nearly every template passes without being read twice.
  if (depth + (source.match(/\{\{|\(/g)?.length ?? 0) <= DEEPEST) return;

  const outerDepths: number[] = [];
  let current = depth;
  lexer.setInput(source);
  for (let token = tokenNames[lexer.lex()]; token && token !== "EOF"; token = tokenNames[lexer.lex()]) {
    if (OPENING.has(token)) outerDepths.push(current);
    if (OPENING.has(token) || token === "OPEN_INVERSE_CHAIN") current++;
    if (token === "OPEN_ENDBLOCK" || token === "CLOSE_SEXPR") current = outerDepths.pop() ?? depth;
    if (current + (token === "OPEN_PARTIAL" ? 1 : 0) <= DEEPEST) continue;
    throw new TemplateError(
      "invalid_template",
      `${name} is nested more than ${DEEPEST.toLocaleString("en")} levels deep on line ${lexer.yylineno + 1}. ` +
        'Each block, "else if", sub-expression and partial is a level. Compute a value and pass it in instead.',
    );
  }
}
