import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Program } from "@kit/autograd";
import { InputError, KitError } from "@kit/core";
import { isRecord, messageOf } from "@kit/core/internal";
import { fileError } from "@kit/core/internal/files";
import type { OptimizeOptions } from "@kit/trainer";

/** What a task module exports by default: a program, and the options of `optimize`. */
export interface Task extends OptimizeOptions {
  program: Program;
}

export const isTaskModule = (path: string) => /\.[cm]?[jt]s$/i.test(path);

async function importModule(path: string): Promise<unknown> {
  const filename = resolve(path);
  const source = await readFile(filename, "utf8").catch((error: unknown) => {
    throw fileError("read", path, error);
  });
  const [{ createJiti }, { sharePackages }] = await Promise.all([import("jiti"), import("./shared-packages.js")]);
  const virtualModules = sharePackages(pathToFileURL(filename).href);
  const jiti = createJiti(filename, { virtualModules, fsCache: false, tsconfigPaths: true });
  try {
    return await jiti.evalModule(source, { filename, async: true, forceTranspile: true });
  } catch (cause) {
    if (cause instanceof KitError) throw cause;
    const message = `Can't load ${path}: ${messageOf(cause)} (set KIT_DEBUG=1 for the stack trace)`;
    throw new InputError("invalid_task", message, { cause });
  }
}

function faultOf({ program, data, metric }: Record<string, unknown>): string | undefined {
  if (typeof program !== "function" || !("parameters" in program) || !isRecord(program.parameters)) {
    return "its program is not a generator or a component";
  }
  if (!Array.isArray(data)) return "its data is not a list of { input, target }";
  return typeof metric === "function" ? undefined : "its metric is not a function";
}

/** Runs a TypeScript or JavaScript task module, on the command's own copy of kit. Its `data` may be a promise. */
export async function loadTaskModule(path: string): Promise<Task> {
  const exported = await importModule(path);
  const given = isRecord(exported) ? await exported.default : undefined;
  const task = isRecord(given) ? { ...given, data: await given.data } : undefined;
  const fault = task ? faultOf(task) : "it exports no object by default";
  if (!fault) return task as Task;
  throw new InputError(
    "invalid_task",
    `${path} is not a task: ${fault}. End it with export default { program, data, metric }.`,
  );
}
