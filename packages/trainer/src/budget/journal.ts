import type { Model, Reply } from "@kit/models";
import type { Role } from "./ledger.js";

/** A reply, or the one refusal that would be the same every time. */
export type Outcome = { reply: Reply } | { tooLong: string };

export type JournalRecord = { key: string; role: Role; model: string } & Outcome;

/** Every reply of a run, kept from the moment it arrives. The one on disk is in `run-folder/`. */
export interface Journal {
  get(key: string): Outcome | undefined;
  append(record: JournalRecord): void;
  /**
   * Called when the program makes a request that has no reply here. It throws if the run used to send this request to
   * another model. `unusedKeyFor` gives the request's key for a model, unless this process has asked that model the same.
   */
  requireSameModel(spec: string, unusedKeyFor: (model: Pick<Model, "provider" | "id">) => string | undefined): void;
}
