/** A scalar that was written without quotes. Only the schema can say whether `007` or `no` is text. */
export class Bare {
  readonly text: string;
  /** Whether it stood in JSON, where `1.10` is a number wherever a number may stand. */
  readonly inJson: boolean;

  constructor(text: string, inJson = false) {
    this.text = text;
    this.inJson = inJson;
  }
}

/** What a reply says, in any format, before a schema has given its scalars their types. */
export type Loose = string | null | Bare | Loose[] | Map<string, Loose>;

export type Path = readonly (string | number)[];

/** One thing that had to be put right before a reply could be read. */
export interface Repair {
  kind: "extracted" | "syntax" | "converted" | "renamed" | "dropped" | "reshaped" | "model";
  /** The field; empty when it is the reply as a whole. */
  path: Path;
  detail: string;
}

/** A part of a reply that may be the answer. */
export interface Candidate {
  /** With a `fault`, as much as could be read. */
  value: Loose | undefined;
  repairs: Repair[];
  fault?: { code: "reply_truncated" | "reply_unreadable" | "reply_ambiguous" | "reply_too_large"; message: string };
}

export const repair = (kind: Repair["kind"], detail: string, path: Path = []): Repair => ({ kind, path, detail });
