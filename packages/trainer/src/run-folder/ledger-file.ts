import { appendFileSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@kit/core";
import { hasFormat } from "@kit/core/internal";
import { fileError, systemCodeOf, wholeLines } from "@kit/core/internal/files";
import type { ReservationLog } from "../budget/wallet.js";

const LEDGER_FORMAT = { format: "kit.ledger", version: 1 } as const;

/** What a folder has used up besides its replies: money under a cap, and looks at the test rows. */
export interface LedgerFile extends ReservationLog {
  /** What earlier processes paid under a cap. A call that one of them had in flight counts at its whole reservation. */
  readonly billed: number;
  /** Hashes of the programs that were compared with the start on the test rows. */
  readonly looks: ReadonlySet<string>;
  noteLook(program: string): void;
}

function readLines(path: string): ReturnType<typeof wholeLines> {
  try {
    return wholeLines(readFileSync(path));
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") return { lines: [], bytes: 0 };
    throw fileError("read", path, error);
  }
}

/** After a header, each line is `{ call, usd }` or `{ look }`. A later line for a call replaces its reservation. */
export function openLedgerFile(directory: string): LedgerFile {
  const path = join(directory, "ledger.jsonl");
  const { lines, bytes } = readLines(path);
  const [header, ...entries] = lines;
  if (header && !hasFormat(header, LEDGER_FORMAT, path)) {
    throw new InputError("journal_unreadable", `${path} is not a ledger of kit. Use another folder for the run.`);
  }
  const costs = new Map(entries.flatMap(({ call, usd }) => (typeof usd === "number" ? [[call, usd] as const] : [])));
  const looks = new Set(entries.flatMap(({ look }) => (typeof look === "string" ? [look] : [])));

  let prepared = false;
  function append(entry: object): void {
    try {
      if (!prepared) {
        appendFileSync(path, "");
        truncateSync(path, bytes);
        if (!header) appendFileSync(path, `${JSON.stringify(LEDGER_FORMAT)}\n`);
        prepared = true;
      }
      appendFileSync(path, `${JSON.stringify(entry)}\n`);
    } catch (error) {
      throw fileError("write", path, error);
    }
  }

  let nextCall = entries.length;
  return {
    billed: [...costs.values()].reduce((total, usd) => total + usd, 0),
    looks,
    reserve(usd) {
      const call = nextCall++;
      append({ call, usd });
      return (paid) => (paid === usd ? undefined : append({ call, usd: paid }));
    },
    noteLook(look) {
      if (!looks.has(look)) append({ look });
      looks.add(look);
    },
  };
}
