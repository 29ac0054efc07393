import { excerpt, isRecord } from "@kit/core/internal";
import { ROLES } from "./parse.js";
import { isTruthy, type Scope } from "./scope.js";

interface Branches {
  body(scope: Scope): string;
  otherwise(scope: Scope): string;
  /** The names after `as`. */
  names: readonly string[];
}

interface Block {
  /** A guard's argument may be missing, and a scope gives its body a new `this`. */
  kind: "guard" | "scope" | "role";
  render(argument: unknown, scope: Scope, branches: Branches): string;
}

function enter(scope: Scope, names: readonly string[], values: unknown[], data = scope.data): Scope {
  const bound = names.map((name, index) => [name, values[index]] as const);
  const locals = bound.length === 0 ? scope.locals : new Map([...scope.locals, ...bound]);
  return { value: values[0], parent: scope, locals, data, run: scope.run };
}

function entriesOf(items: unknown): [unknown, unknown][] {
  if (items instanceof Map) return [...items];
  if (Array.isArray(items) || items instanceof Set) return [...[...items].entries()];
  if (isRecord(items)) return Object.entries(items);
  if (!items) return [];
  throw new Error(`it needs a list or an object, not "${excerpt(items)}"`);
}

function each(items: unknown, scope: Scope, { body, otherwise, names }: Branches): string {
  const entries = entriesOf(items);
  if (entries.length === 0) return otherwise(scope);
  let text = "";
  for (const [index, [key, item]] of entries.entries()) {
    const position = { key, index, number: index + 1, first: index === 0, last: index === entries.length - 1 };
    text += body(enter(scope, names, [item, key], { root: scope.data.root, ...position }));
  }
  return text;
}

function within(value: unknown, scope: Scope, { body, otherwise, names }: Branches): string {
  return isTruthy(value) || value === 0 ? body(enter(scope, names, [value])) : otherwise(scope);
}

function message(name: unknown, scope: Scope, { body }: Branches): string {
  const role = ROLES.find((known) => known === name);
  if (!role) throw new Error(`the role must be one of ${ROLES.join(", ")}, not "${excerpt(name)}"`);
  if (scope.run.inRole) throw new Error("a role block can't stand inside another");
  const content = body({ ...scope, run: { ...scope.run, inRole: true } });
  if (!scope.run.messages) return content;
  scope.run.messages.push({ role, content });
  return "";
}

/** Every block that a template can open. `{{#user}}` is short for `{{#message "user"}}`. */
export const BLOCKS = new Map<string, Block>([
  ["if", { kind: "guard", render: (test, scope, { body, otherwise }) => (isTruthy(test) ? body : otherwise)(scope) }],
  [
    "unless",
    { kind: "guard", render: (test, scope, { body, otherwise }) => (isTruthy(test) ? otherwise : body)(scope) },
  ],
  ["each", { kind: "scope", render: each }],
  ["with", { kind: "scope", render: within }],
  ["message", { kind: "role", render: message }],
]);
