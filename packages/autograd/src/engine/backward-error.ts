import { KitError } from "@kit/core";
import { messageOf, shareBetweenCopies } from "@kit/core/internal";

/** Feedback could not pass a step, most often because the critic failed. The `cause` is that failure. */
export class BackwardError extends KitError {
  static {
    shareBetweenCopies(BackwardError, "BackwardError");
  }

  override name = "BackwardError";
  /** The step's name. */
  readonly step: string;

  constructor(step: string, cause: unknown) {
    super("backward_failed", `Going backward through ${step} failed. ${messageOf(cause)}`, { cause });
    this.step = step;
  }
}
