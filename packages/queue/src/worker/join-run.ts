import { isDeepStrictEqual } from "node:util";
import { type Program, withCandidate } from "@kit/autograd";
import { FailurePolicy } from "@kit/trainer/internal";
import type { Link } from "../link/link.js";
import { type Ask, askOver } from "../link/requests.js";
import type { RunMethods, WorkerFacts } from "../protocol/run-methods.js";

/** A search works on a few candidates at a time, and one may hold thousands of demos. */
const KEPT_CANDIDATES = 8;

/** A run, as one worker sees it. */
export interface JoinedRun {
  ask: Ask<RunMethods>;
  /** Fires when the run has ended or gone. */
  lost: AbortSignal;
  /** Gives up on calls that hang. The run decides what a failure means. */
  policy: FailurePolicy;
  /** `program` with a candidate's values, which are fetched once. */
  candidate(program: Program, id: number, ticket: string): Promise<Program>;
}

export function joinRun(link: Link, facts: WorkerFacts, warn: (message: string) => void): JoinedRun {
  const ask = askOver<RunMethods>(link);
  const candidates = new Map<number, Promise<Program>>();
  ask("join", facts).then(
    (parts) =>
      warn(
        `A run refused this worker: its version of the task differs in: ${parts}. Restart the one that is out of date.`,
      ),
    () => {},
  );

  async function fetch(program: Program, ticket: string) {
    const values = Object.entries(await ask("candidate", ticket));
    const changes = values.filter(([path, value]) => !isDeepStrictEqual(value, program.parameters[path]?.value));
    return withCandidate(program, Object.fromEntries(changes));
  }

  return {
    ask,
    lost: link.lost,
    policy: new FailurePolicy(),
    candidate(program, id, ticket) {
      const candidate = candidates.get(id) ?? fetch(program, ticket);
      candidates.delete(id);
      candidates.set(id, candidate);
      for (const old of [...candidates.keys()].slice(0, -KEPT_CANDIDATES)) candidates.delete(old);
      return candidate;
    },
  };
}
