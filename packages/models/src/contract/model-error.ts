import { KitError } from "@kit/core";
import { shareBetweenCopies } from "@kit/core/internal";

export type ModelErrorCode =
  | "missing_key"
  | "unauthorized"
  | "unknown_model"
  | "unreachable"
  | "timeout"
  | "rate_limited"
  | "quota_exceeded"
  | "server_error"
  | "prompt_too_long"
  | "bad_request"
  | "unsupported_content"
  | "bad_response"
  | "model_unavailable";

const RETRYABLE: readonly ModelErrorCode[] = ["unreachable", "timeout", "rate_limited", "server_error"];

/** A model gave no reply. */
export class ModelError extends KitError {
  static {
    shareBetweenCopies(ModelError, "ModelError");
  }

  override name = "ModelError";
  declare readonly code: ModelErrorCode;
  /** The HTTP status, where there was one. */
  readonly status?: number;
  /** How long the server asked callers to wait. */
  readonly retryAfterMs?: number;
  /** Whether the same request may succeed later. */
  readonly retryable: boolean;

  constructor(
    code: ModelErrorCode,
    message: string,
    { status, retryAfterMs, ...options }: { status?: number; retryAfterMs?: number; cause?: unknown } = {},
  ) {
    super(code, message, options);
    this.status = status;
    this.retryAfterMs = retryAfterMs;
    this.retryable = RETRYABLE.includes(code);
  }
}
