import type { Model, ModelErrorCode, Reply, Usage } from "@kit/models";
import type { Role } from "./ledger.js";

/** What came of a request: a reply, vectors, or a refusal that would be the same every time. */
export type Outcome =
  | {
      reply: Reply;
      /** The cap on money under which the reply had to be cut short. Under a higher cap it is asked for again. */
      cutUnder?: number;
    }
  | { vectors: string[]; usage: Usage }
  | { tooLong: string }
  | { refused: { code: ModelErrorCode; message: string } };

export type JournalRecord = { key: string; role: Role; model: string } & Outcome & {
    /** What it cost, if its price was known. Version 1 lacks this. */
    usd?: number;
    /** Its cost is in the folder's `ledger.jsonl` too. */
    reserved?: true;
  };

/** Every reply of a run, kept from the moment it arrives. The one on disk is in `run-folder/`. */
export interface Journal {
  /** The records that earlier processes left. */
  readonly earlier: readonly JournalRecord[];
  /** False for a journal of version 1, which holds no embeddings. */
  readonly hasEmbeddings: boolean;
  get(key: string): Outcome | undefined;
  append(record: JournalRecord): void;
  /**
   * Called when the program makes a request that has no reply here. It throws if the run used to send this request to
   * another model. `unusedKeyFor` gives the request's key for a model, unless this process has asked that model the same.
   */
  requireSameModel(spec: string, unusedKeyFor: (model: Pick<Model, "provider" | "id">) => string | undefined): void;
}

/** A vector as the base64 of its 32-bit floats, which is a third the size of its JSON and all that a search keeps of it. */
export const packVector = (vector: readonly number[]) =>
  Buffer.from(Float32Array.from(vector).buffer).toString("base64");

export const unpackVector = (packed: string) => [
  ...new Float32Array(Uint8Array.from(Buffer.from(packed, "base64")).buffer),
];
