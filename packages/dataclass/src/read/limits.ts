/** The most characters in a reply. */
export const MAX_LENGTH = 4_000_000;
/** The most levels of nesting. */
export const MAX_DEPTH = 200;
/** The most separate bracketed parts that are tried as the answer. */
export const MAX_CANDIDATES = 10_000;

export const TOO_DEEP = {
  code: "reply_too_large",
  message: `The reply is nested more than ${MAX_DEPTH} levels deep. Ask for a flatter answer.`,
} as const;

export const CUT_OFF = { code: "reply_truncated", message: "The reply was cut off. Raise maxTokens." } as const;

export const TOO_MANY = {
  code: "reply_too_large",
  message: `The reply has more than ${MAX_CANDIDATES} parts that could be the answer. Ask for one answer.`,
} as const;
