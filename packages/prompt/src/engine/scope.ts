import type { PromptMessage } from "../prompt.js";
import { TemplateError } from "../template-error.js";

/** What one rendering shares, with the prompts nested in it. */
export interface Run {
  /** Where role blocks go when messages are wanted. They never leave as markers in text, so no value can open one. */
  messages?: PromptMessage[];
  inRole: boolean;
  nesting: number;
}

/** What a part of a template can see while it renders. */
export interface Scope {
  value: unknown;
  parent?: Scope;
  /** Block parameters, and the named arguments of a partial. */
  locals: ReadonlyMap<string, unknown>;
  /** `@root`, `@index` and the like. */
  data: { root: object; [name: string]: unknown };
  run: Run;
}

/** What is known of a part of a template while it compiles. */
export interface Site {
  /** How many blocks around it have changed `this`. */
  depth: number;
  /** How many blocks and partials are around it. */
  nesting: number;
  locals: readonly string[];
  /** The partials that lead here, the innermost last. */
  within: readonly string[];
  partials: Readonly<Record<string, string>>;
  /** Collects the names read from the template's values. */
  variables: Set<string>;
  /** Counts the uses of partials in the whole template, those within partials included. */
  partialUses: { count: number };
}

export function placeOf({ loc }: hbs.AST.Node, { within }: Site): string {
  return `line ${loc.start.line}${within.length > 0 ? ` of the partial "${within.at(-1)}"` : ""}`;
}

export function refuse(what: string, node: hbs.AST.Node, site: Site, advice = ""): never {
  throw new TemplateError("invalid_template", `The template has ${what} on ${placeOf(node, site)}. ${advice}`.trim());
}

/** Own properties only, so that no prototype is in reach. */
export function propertyOf(value: unknown, name: string): unknown {
  if (value instanceof Map) return value.get(name);
  if (value === undefined || value === null || typeof value === "function") return undefined;
  return Object.hasOwn(value, name) ? (value as Record<string, unknown>)[name] : undefined;
}

/** As in Handlebars, an empty list is false. */
export function isTruthy(value: unknown): boolean {
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}
