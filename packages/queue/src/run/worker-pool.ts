import { InputError, KitError } from "@kit/core";
import type { RateLimits } from "@kit/models";
import type { Link } from "../link/link.js";
import type { WorkerFacts } from "../protocol/run-methods.js";
import { differences, type TaskIdentity } from "../protocol/task-identity.js";

/** The workers that a run knows of. */
export class WorkerPool {
  readonly #matching = new Set<WorkerFacts>();
  /** With what each differs in, and a way to tell it so until it has been told. */
  readonly #mismatched = new Map<WorkerFacts, { parts: string; tell?: (parts: string) => void }>();

  constructor(
    readonly task: TaskIdentity,
    readonly warn: (message: string) => void,
  ) {}

  /** Resolves to what the worker differs in, if it is ever refused. */
  add(worker: WorkerFacts, { lost }: Link): Promise<string> {
    lost.addEventListener("abort", () => this.#matching.delete(worker) || this.#mismatched.delete(worker));
    const [nearest = []] = worker.tasks.map((task) => differences(this.task, task)).sort((a, b) => a.length - b.length);
    return new Promise((tell) => {
      if (nearest.length === 0) this.#matching.add(worker);
      else this.#mismatched.set(worker, { parts: nearest.join(", "), tell });
      if (this.#hasSameName(worker)) this.#refuse(worker);
    });
  }

  #hasSameName({ tasks }: WorkerFacts): boolean {
    return tasks.some(({ name }) => name === this.task.name);
  }

  #refuse(worker: WorkerFacts): void {
    const { parts, tell } = this.#mismatched.get(worker) ?? {};
    if (!(parts && tell)) return;
    this.#mismatched.set(worker, { parts });
    this.warn(`The worker ${worker.label} is refused: its version of the task differs in: ${parts}.`);
    tell(parts);
  }

  /** Workers of another name usually serve another task. When no others are there, they were probably meant for this one. */
  refuseOtherTasks(): void {
    for (const worker of this.#mismatched.keys()) this.#refuse(worker);
  }

  /** How many rows the workers can run at once. */
  get capacity(): number {
    return [...this.#matching].reduce((total, { concurrency }) => total + concurrency, 0);
  }

  get hasOutdated(): boolean {
    return [...this.#mismatched.keys()].some((worker) => this.#hasSameName(worker));
  }

  /** The strictest that any worker states, so that there is one limit however they were started. */
  get limits(): RateLimits {
    const strictest = (name: keyof RateLimits) =>
      [...this.#matching].flatMap(({ limits }) => limits[name] ?? []).sort((a, b) => a - b)[0];
    return { requestsPerMinute: strictest("requestsPerMinute"), tokensPerMinute: strictest("tokensPerMinute") };
  }

  /** Why there is nobody to run rows. */
  noWorkerError(address: string): KitError {
    const others = [...this.#mismatched].slice(0, 3).map(([{ label }, { parts }]) => `${label} differs in: ${parts}`);
    if (others.length === 0) {
      const message = `No worker is connected to Redis at ${address}. Start one with kit worker, from the same release of kit, and run this again.`;
      return new KitError("no_worker", message);
    }
    const message = `No worker has this version of the task (${others.join("; ")}). Start one with the same task and flags as this run.`;
    return new InputError("task_mismatch", message);
  }
}
