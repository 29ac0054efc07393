import { InputError } from "@kit/core";
import { type DatasetOptions, readDataset, readTable, type TextExample } from "@kit/datasets";
import { hasChats } from "@kit/datasets/internal";
import type { Example } from "@kit/trainer";
import { count } from "../terminal/format.js";
import type { Session } from "./session.js";
import { isNumber, type TargetKinds, valuesOf } from "./target-kinds.js";
import { type DataFlags, fileOptions } from "./task-flags.js";

/** Only a file of chats says by itself where the answers are. */
async function defaultTarget(path: string, flags: DataFlags, { display, signal }: Pick<Session, "display" | "signal">) {
  const table = await readTable(path, { ...fileOptions(flags), signal });
  if (hasChats(table)) return ["assistant"];
  for (const warning of table.warnings) display.warn(warning);
  throw new InputError(
    "invalid_option",
    `Name the column with the right answer: --target and one of ${table.columns.join(", ")}.`,
  );
}

/** A file's examples, of which there is at least one. */
export async function readExamples(
  path: string,
  flags: DataFlags & Pick<DatasetOptions, "labels">,
  { display, signal }: Pick<Session, "display" | "signal">,
): Promise<TextExample[]> {
  const { input, decimal, labels } = flags;
  const target = flags.target ?? (await defaultTarget(path, flags, { display, signal }));
  const options = { ...fileOptions(flags), target, input, decimal, labels, onWarning: display.warn, signal };
  const examples = await readDataset(path, options);
  if (examples.length === 0)
    throw new InputError("too_few_rows", `${path} has no rows with an input and a target. Add some examples.`);
  return examples;
}

export const inputsOf = (examples: readonly Example[]) => Object.keys(examples[0]?.input ?? {});

export const labelsOf = (kinds: TargetKinds) =>
  Object.fromEntries(Object.entries(kinds).map(([column, kind]) => [column, kind.kind === "label" ? kind.labels : []]));

/** Gives targets the program's types, so that demos show a number as one. Warns of rows that it can never answer. */
export function fitTargets(
  path: string,
  examples: readonly TextExample[],
  kinds: TargetKinds,
  { display }: Session,
): Example[] {
  for (const [column, target] of Object.entries(kinds)) {
    const values = valuesOf(examples, column);
    const unfit = target.kind === "number" ? values.find((value) => !isNumber(value)) : undefined;
    if (unfit !== undefined) {
      throw new InputError(
        "invalid_target",
        `${path} has the ${column} "${unfit}", where a number is needed. Correct it.`,
      );
    }
    const strangers = target.kind === "label" ? values.filter((value) => !target.labels.includes(value)) : [];
    if (strangers.length > 0) {
      const rows = count(strangers.length, "row");
      display.warn(
        `${path} has ${rows} that can't pass, whose ${column} is not one of the labels, such as "${strangers[0]}".`,
      );
    }
  }
  const typed = ([column, text]: [string, string]) => [column, kinds[column]?.kind === "number" ? Number(text) : text];
  return examples.map(({ input, target }) => ({
    input,
    target: Object.fromEntries(Object.entries(target).map(typed)),
  }));
}
