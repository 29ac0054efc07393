import { InputError } from "@kit/core";
import { someOf } from "../table/messages.js";
import type { Parsed, Reading } from "../table/table.js";
import { findName, spellingKey } from "../text/spelling.js";
import { CHAT_PARTS, type Chats, findChats } from "./chat.js";
import { keysAt, type Path, parsePath } from "./follow-path.js";
import { withPaths } from "./with-paths.js";

/** The names of the targets, and of the inputs if they were named. */
export interface Choice {
  target: readonly string[];
  input?: readonly string[];
}

const nameOf = ({ column, steps }: Path) => [column, ...steps].join(".");
const holds = (outer: Path, inner: Path) =>
  `${spellingKey(nameOf(inner))}.`.startsWith(`${spellingKey(nameOf(outer))}.`) && outer.column === inner.column;
const fieldsOf = (table: Parsed, path: Path): Path[] =>
  keysAt(table, path).map((key) => ({ ...path, steps: [...path.steps, key] }));

/** Everything at the path but the targets. */
function besideTargets(table: Parsed, path: Path, targets: readonly Path[]): string[] {
  if (targets.some((target) => holds(path, target) && holds(target, path))) return [];
  if (!targets.some((target) => holds(path, target))) return [nameOf(path)];
  return fieldsOf(table, path).flatMap((field) => besideTargets(table, field, targets));
}

/** The other columns. What stands beside a target in its own column often gives the answer away, so it is a last resort. */
function defaultInputs(table: Parsed, targets: readonly Path[], { warn }: Reading): string[] {
  const [others, beside]: [string[], string[]] = [[], []];
  for (const column of table.columns) {
    const path = { column, steps: [] };
    const list = targets.some((target) => target.column === column) ? beside : others;
    list.push(...besideTargets(table, path, targets));
  }
  if (others.length === 0) return beside;
  if (beside.length > 0) {
    warn(`has ${someOf(beside)} beside the target, left out of the inputs. To change that, name the inputs (--input).`);
  }
  return others;
}

/** A file's own column wins over a part of the chat with the same name. */
const chatInputs = ({ rows }: Chats, { columns }: Parsed) =>
  CHAT_PARTS.filter((part) => part !== "assistant" && !columns.includes(part) && rows.some((row) => row[part]));

function requireKnown(table: Parsed, original: Parsed, name: string, chats: Chats | undefined, file: string): void {
  if (findName(table.columns, name) !== undefined) return;
  const columns = original.columns.map((column) => ({ column, steps: [] }));
  const paths = [...columns.flatMap((path) => fieldsOf(original, path).map(nameOf)), ...(chats ? CHAT_PARTS : [])];
  // Where nothing is nested, the usual error follows, which suggests the nearest column.
  if (paths.length === 0) return;
  const known = someOf([...original.columns, ...paths], 40);
  throw new InputError("unknown_column", `${file} has no column "${name}". Use one of: ${known}.`);
}

/**
 * Settles the targets and inputs where some are no columns of the file, but paths or the parts of a chat. It gives the
 * table with a column for each. No input may hold a target, since the program would then see the answer.
 */
export function nestedChoice(original: Parsed, asked: Choice, reading: Reading): Choice & { table: Parsed } {
  const { columns } = original;
  const chats = findChats(original);
  // A file of chats needs no target. Naming its only column means the same as naming none.
  const isWholeChat = columns.length === 1 && asked.target.every((name) => findName(columns, name));
  const target = chats && (asked.target.length === 0 || isWholeChat) ? ["assistant"] : asked.target;

  const isChatPart = (name: string) => findName(CHAT_PARTS, name) && !findName(columns, name);
  const pathOf = (name: string) =>
    chats && isChatPart(name) ? { column: chats.column, steps: [name] } : parsePath(name, columns);
  const targets = target.flatMap((name) => pathOf(name) ?? []);
  let { input } = asked;
  if (!input && targets.length === target.length && targets.some(({ steps }) => steps.length > 0)) {
    const parts = chats && target.some(isChatPart) ? chatInputs(chats, original) : [];
    input = [...defaultInputs(original, targets, reading), ...parts.filter((part) => !findName(target, part))];
  }

  const names = [...target, ...(input ?? [])];
  const table = withPaths(original, names);
  for (const name of names) requireKnown(table, original, name, chats, reading.path);
  for (const name of input ?? []) {
    const path = pathOf(name);
    if (!path || !targets.some((inner) => holds(path, inner) && !holds(inner, path))) continue;
    throw new InputError("invalid_option", `"${name}" holds the target, so it can't be an input. Name parts of it.`);
  }
  return { table, target, input };
}
