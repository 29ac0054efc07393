import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@kit/core";
import { fileError, lock } from "@kit/core/internal/files";
import type { Journal } from "../budget/journal.js";
import type { Role } from "../budget/ledger.js";
import {
  begunAtVersion1,
  type JournalFile,
  type JournalHeader,
  journalWriter,
  readJournalFile,
} from "./journal-file.js";

/** What a folder's run is. A model is binding only once it has replied, so that a mistyped name can be corrected. */
export interface RunIdentity extends JournalHeader {
  /** The one model of a role, where it is known to have only one. */
  models: Partial<Record<Role, string>>;
}

export const lockPath = (directory: string) => join(directory, "journal.lock");

/** Whether the folder holds a run that the first release began. Such a run resumes with that release's defaults. */
export const isFirstReleaseRun = (directory: string | undefined) =>
  directory !== undefined && begunAtVersion1(join(directory, "journal.jsonl"));

const modelsThatReplied = ({ records }: JournalFile, role: string) => [
  ...new Set(records.filter((record) => record.role === role).map(({ model }) => model)),
];

function changesSince(file: JournalFile, { run, stepModels, modelSettings, models }: RunIdentity): string[] {
  const settings = Object.entries(file.header?.run ?? {}).flatMap(([name, was]) => (was === run[name] ? [] : [name]));
  const roles = Object.entries(models).flatMap(([role, model]) =>
    modelsThatReplied(file, role).flatMap((was) =>
      model === undefined || was === model ? [] : `${role} model (it was ${was})`,
    ),
  );
  const taskModels = modelsThatReplied(file, "task");
  const steps = Object.entries(file.header?.stepModels ?? {})
    .filter(([path, was]) => stepModels[path] !== was && taskModels.includes(was))
    .map(([path, was]) => `${path ? `the model of ${path}` : "task model"} (it was ${was})`);
  const replied = new Set(file.records.map(({ role, model }) => `${role} ${model}`));
  const options = Object.entries(file.header?.modelSettings ?? {})
    .filter(([name, was]) => replied.has(name) && (modelSettings[name] ?? was) !== was)
    .map(([name]) => `the settings of the ${name.replace(" ", " model ")}`);
  return [...new Set([...settings, ...roles, ...steps, ...options])];
}

function runChanged(directory: string, changes: readonly string[]): InputError {
  const message = `${directory} holds a run that differs in: ${changes.join(", ")}. Undo the change to resume it, or use a new folder.`;
  return new InputError("run_changed", message);
}

function journalOf(directory: string, identity: RunIdentity): Journal {
  const path = join(directory, "journal.jsonl");
  const file = readJournalFile(path);
  const changes = changesSince(file, identity);
  if (changes.length > 0) throw runChanged(directory, changes);

  const { run, stepModels, modelSettings } = identity;
  const records = new Map(file.records.map((record) => [record.key, record]));
  const taskModels = modelsThatReplied(file, "task");
  // The header can't vouch for these: a component's own code called them, or the journal is of version 1.
  const unlisted = taskModels.filter((spec) => !Object.values(stepModels).includes(spec));
  return {
    earlier: file.records,
    hasEmbeddings: file.header?.version !== 1,
    get: (key) => records.get(key),
    append: journalWriter(path, file, {
      run,
      stepModels,
      modelSettings,
      ...(file.header?.begunAtVersion && { begunAtVersion: 1 }),
    }),
    requireSameModel(spec, unusedKeyFor) {
      for (const was of taskModels.includes(spec) ? [] : unlisted) {
        const [provider = "", ...id] = was.split(":");
        const key = unusedKeyFor({ provider, id: id.join(":") });
        if (key !== undefined && records.has(key)) throw runChanged(directory, [`task model (it was ${was})`]);
      }
    },
  };
}

/** Opens the journal in `directory`, for this process alone. */
export function openJournal(directory: string, identity: RunIdentity): Journal & { close(): void } {
  try {
    mkdirSync(directory, { recursive: true });
  } catch (error) {
    throw fileError("write", directory, error);
  }

  const unlock = lock(lockPath(directory), directory);
  try {
    const journal = journalOf(directory, identity);
    let isOpen = true;
    return {
      ...journal,
      // A call that ignores an abort may end when the folder is already another process's.
      append: (record) => isOpen && journal.append(record),
      close() {
        isOpen = false;
        unlock();
      },
    };
  } catch (error) {
    unlock();
    throw error;
  }
}
