import { onAbort } from "@kit/core/internal";

/** How a request ended. */
export interface RateOutcome {
  /** The server refused it for coming too fast. */
  refused?: boolean;
  retryAfterMs?: number;
  /** What it really used, where that is known. */
  tokens?: number;
}

/** Called once, when the request has ended. */
export type RateRelease = (outcome: RateOutcome) => void | Promise<void>;

/** Decides when requests may start. One that keeps its state elsewhere can share a limit between machines. */
export interface RateLimiter {
  /** Resolves when the request may be sent, or rejects with the signal's reason. `tokens` is a guess. */
  acquire(request: { readonly tokens: number; repeated?: boolean; signal?: AbortSignal }): Promise<RateRelease>;
}

/** The arithmetic of a limit, apart from the waiting. Times are in milliseconds. */
export interface Gate {
  /** How long until the next request may start. */
  wait(now: number): number;
  enter(
    now: number,
    request: { readonly tokens: number },
    queued: boolean,
  ): (outcome: RateOutcome, now: number) => void;
}

/** A queue in front of `gate`. Repeated requests go first, so that a lasting refusal soon becomes an error. */
export function queueAt(gate: Gate): RateLimiter {
  const [repeats, newcomers] = [new Set<() => void>(), new Set<() => void>()];
  let timer: NodeJS.Timeout | undefined;

  function advance() {
    clearTimeout(timer);
    for (const queue of [repeats, newcomers]) {
      for (const start of queue) {
        const wait = gate.wait(performance.now());
        if (wait > 0) {
          timer = setTimeout(advance, Math.min(Math.ceil(wait), 60_000));
          return;
        }
        queue.delete(start);
        start();
      }
    }
  }

  return {
    async acquire(request) {
      request.signal?.throwIfAborted();
      const enter = (queued: boolean): RateRelease => {
        const leave = gate.enter(performance.now(), request, queued);
        return (outcome) => {
          leave(outcome, performance.now());
          advance();
        };
      };
      if (repeats.size + newcomers.size === 0 && gate.wait(performance.now()) <= 0) return enter(false);

      return new Promise((resolve, reject) => {
        const queue = request.repeated ? repeats : newcomers;
        const start = () => {
          stopListening();
          resolve(enter(true));
        };
        const stopListening = onAbort(request.signal, (reason) => {
          queue.delete(start);
          reject(reason);
          if (repeats.size + newcomers.size === 0) clearTimeout(timer);
        });
        queue.add(start);
        advance();
      });
    },
  };
}
