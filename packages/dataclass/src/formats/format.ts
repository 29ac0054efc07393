import type { Candidate } from "../read/loose.js";
import type { JsonSchema } from "../schema/schema.js";

/** A way of writing a value in a reply. */
export interface Format {
  /** What a reply in this format holds, for messages. */
  name: string;
  /** Whether fields are written as tags. */
  tagged?: boolean;
  /** Whether values run unquoted to the end of their lines. */
  lineBased?: boolean;
  /** The parts of a reply that may be the answer. The reasoning before it is already gone. */
  find(answer: string, schema: JsonSchema): Candidate[];
}
