// A template as a TypeScript function. It follows the engine of @kit/prompt, and calls the functions of runtime.ts.
import type { TemplateBlock, TemplatePart, TemplateValue } from "@kit/autograd/internal";
import { cannotExport } from "./cannot-export.js";
import { indented, listed, literal, quoted } from "./literal.js";

/** The code for what a part of the template can see. */
interface Scope {
  value: string;
  /** The code for `@index` and the like. Absent outside a loop. */
  position?: string;
  locals: ReadonlyMap<string, string>;
  parent?: Scope;
  depth: number;
}

const compared = (sign: string) => (args: string[]) => `compare(${args.join(", ")}, (a, b) => a ${sign} b)`;

const HELPERS = new Map<string, (args: string[]) => string>([
  ["eq", (args) => `same(${args.join(", ")})`],
  ["ne", (args) => `!same(${args.join(", ")})`],
  ["lt", compared("<")],
  ["lte", compared("<=")],
  ["gt", compared(">")],
  ["gte", compared(">=")],
  ["and", (args) => `[${args.join(", ")}].every(truthy)`],
  ["or", (args) => `[${args.join(", ")}].some(truthy)`],
  ["not", ([value]) => `!truthy(${value})`],
  ["default", (args) => `orElse(${args.join(", ")})`],
  ["lookup", ([value, key]) => `field(${value}, asText(${key}))`],
  ["json", ([value, indent = "0"]) => `JSON.stringify(${value}, null, Number(${indent}))`],
  ["join", (args) => `joined(${args.join(", ")})`],
]);

const reading = (from: string, names: readonly string[]) =>
  names.length === 0 ? from : `field(${[from, ...names.map(quoted)].join(", ")})`;

function pathCode({ parts, depth, data, original }: TemplateValue & { kind: "path" }, scope: Scope): string {
  const [head = "", ...rest] = parts;
  const local = data || /^(?:\.|this\b)/.test(original) ? undefined : scope.locals.get(head);
  if (local) return reading(local, rest);
  let owner: Scope | undefined = scope;
  for (let level = 0; level < depth; level++) owner = owner?.parent;
  if (!owner) return "undefined";
  if (!data) return reading(owner.value, parts);
  return head === "root" ? reading("root", rest) : reading(owner.position ?? "undefined", parts);
}

function valueCode(value: TemplateValue, scope: Scope, required: boolean): string {
  if (value.kind === "literal") return literal(value.value);
  if (value.kind === "path") {
    return required ? `given(${pathCode(value, scope)}, ${quoted(value.original)})` : pathCode(value, scope);
  }
  const { name, args } = value;
  const helper = HELPERS.get(name) ?? cannotExport(`its prompt uses {{${name}}}, which needs a library`);
  const code = helper(
    args.map((arg, index) => valueCode(arg, scope, required && !(name === "default" && index === 0))),
  );
  return required && name === "lookup" ? `given(${code}, "lookup")` : code;
}

function blockCode({ name, argument, names, body, otherwise }: TemplateBlock, scope: Scope): string {
  const isGuard = name === "if" || name === "unless";
  const value = valueCode(argument, scope, !isGuard);
  if (name === "message") return listed("say(", ["_chat", value, partsCode(body, scope)], ")");
  if (isGuard) {
    const branches = `? ${partsCode(body, scope)}\n: ${partsCode(otherwise, scope)}`;
    return `${name === "if" ? "" : "!"}truthy(${value})\n${indented(branches)}`;
  }
  // The underscores let a project that forbids unused parameters compile a loop that ignores its own.
  const depth = scope.depth + 1;
  const [item, position] = [`_item${depth}`, `_position${depth}`];
  const isLoop = name === "each";
  const bound = [item, isLoop ? `${position}.key` : "undefined"];
  const locals = new Map([
    ...scope.locals,
    ...names.map((each, index) => [each, bound[index] ?? "undefined"] as const),
  ]);
  const inner = { value: item, position: isLoop ? position : scope.position, locals, parent: scope, depth };
  const callback = `(${isLoop ? `${item}, ${position}` : item}) => ${partsCode(body, inner)}`;
  return listed(isLoop ? "forEach(" : "within(", [value, callback, `() => ${partsCode(otherwise, scope)}`], ")");
}

function partsCode(parts: readonly TemplatePart[], scope: Scope): string {
  const pieces = parts.flatMap((part) => {
    if (part.kind === "block") return blockCode(part, scope);
    if (part.kind === "print") return `printed(${valueCode(part.value, scope, true)})`;
    return part.text === "" ? [] : part.text.split(/(?<=\n)/).map(quoted);
  });
  const [only = '""', ...others] = pieces;
  return others.length === 0 ? only : `${listed("[", pieces, "]")}.join("")`;
}

/** A function that gives the template's text. Given a list as well, it puts each role block there and not in the text. */
export function templateCode(name: string, parts: readonly TemplatePart[]): string {
  const body = partsCode(parts, { value: "root", locals: new Map(), depth: 0 });
  const isStatic = !/\broot\b/.test(withoutStrings(body));
  return `function ${name}(${isStatic ? "_root" : "root"}: Fields, _chat?: Message[]): string {\n${indented(`return ${body};`)}\n}`;
}

/** Code with its strings emptied, so that a user's words are not taken for names. */
export const withoutStrings = (code: string) => code.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"/g, '""');
