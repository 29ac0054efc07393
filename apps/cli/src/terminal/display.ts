import type { Wait } from "@kit/trainer/internal";
import { printable } from "./format.js";
import { labelled } from "./paint.js";
import { wrapped } from "./wrap.js";

/** Progress, on standard error. */
export interface Display {
  /** A line that stays. */
  line(text: string): void;
  warn(message: string): void;
  /** What is going on now. A terminal shows it in place; a log gets it now and then, and when a long wait begins. */
  status(text: string, waitingFor?: Wait): void;
  /** Takes the status away. */
  clear(): void;
}

const CLEAR_LINE = "\r\x1b[2K";

export function createDisplay(
  stream: Pick<NodeJS.WriteStream, "write" | "isTTY" | "columns"> = process.stderr,
): Display {
  const live = stream.isTTY && process.env.TERM !== "dumb";
  const pauseMs = live ? 100 : 10_000;
  const waits = new Set<string>();
  const warned = new Set<string>();
  let shown = "";
  let shownAt = Number.NEGATIVE_INFINITY;
  const write = (text: string) => void stream.write(`${shown && CLEAR_LINE}${text}\n${shown}`);
  const line = (text: string) => write(wrapped(printable(text), stream));

  return {
    line,
    warn(message) {
      if (warned.has(message)) return;
      warned.add(message);
      write(labelled("yellow", "warning:", printable(message), stream));
    },
    status(progress, waitingFor) {
      const text = waitingFor
        ? `waiting ${Math.round(waitingFor.seconds)} s for ${waitingFor.what} | ${progress}`
        : progress;
      const isNewWait = waitingFor && !waits.has(waitingFor.what);
      if (waitingFor) waits.add(waitingFor.what);
      if (performance.now() - shownAt < pauseMs && !isNewWait) return;
      shownAt = performance.now();
      if (!live) return line(text);
      shown = text.slice(0, (stream.columns || 80) - 1);
      stream.write(CLEAR_LINE + shown);
    },
    clear() {
      if (shown) stream.write(CLEAR_LINE);
      shown = "";
    },
  };
}

/** Runs `work` with a display, and leaves the terminal clean however it ends. */
export async function withDisplay<T>(work: (display: Display) => Promise<T>): Promise<T> {
  const display = createDisplay();
  try {
    return await work(display);
  } finally {
    display.clear();
  }
}
