import { KitError, messageOf } from "../errors/kit-error.js";
import { shareBetweenCopies } from "../values/share-between-copies.js";
import { excerpt } from "../values/to-text.js";

/** An item with a cycle has no JSON, and that must not hide the failure. */
function describe(item: unknown): string {
  try {
    return excerpt(item);
  } catch {
    return "an object that can't be shown";
  }
}

/** A producer, step or consumer failed. `cause` is what it threw. */
export class FlowError extends KitError {
  static {
    shareBetweenCopies(FlowError, "FlowError");
  }

  override name = "FlowError";
  readonly step: string;
  /** What the step was given. A producer has none. */
  readonly item: unknown;
  /** How many items reached the step before this one, by the same path. */
  readonly index: number | undefined;

  constructor(step: string, cause: unknown, at?: { item: unknown; index: number }) {
    const where = at ? ` on item ${at.index} (${describe(at.item)})` : "";
    super("step_failed", `Step "${step}" failed${where}: ${messageOf(cause)}`, { cause });
    this.step = step;
    this.item = at?.item;
    this.index = at?.index;
  }
}
