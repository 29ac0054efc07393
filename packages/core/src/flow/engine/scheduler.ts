import { Queue } from "./queue.js";

export interface Task {
  scheduled: boolean;
  /** Does whatever can be done now. */
  advance(): void;
}

const TURNS_PER_LOOK_AT_CLOCK = 256;
const BUSY_MS = 100;

/** Gives tasks turns in a loop, so that an item crosses a flow of any length without a promise or a deep stack. */
export class Scheduler {
  private readonly tasks = new Queue<Task>();
  private active = false;
  private turns = 0;
  private rested = performance.now();

  wake(task: Task): void {
    if (task.scheduled) return;
    task.scheduled = true;
    this.tasks.push(task);
    if (this.active) return;
    this.active = true;
    // Calls that end in the same tick are then dealt with in one turn.
    void Promise.resolve().then(this.work);
  }

  private readonly work = (): void => {
    while (this.tasks.size > 0) {
      if (++this.turns % TURNS_PER_LOOK_AT_CLOCK === 0 && performance.now() - this.rested > BUSY_MS) {
        this.rest();
        return;
      }
      const task = this.tasks.shift() as Task;
      task.scheduled = false;
      task.advance();
    }
    this.active = false;
  };

  /** Steps that never really wait would keep timers and I/O from running, and with them any abort. */
  private rest(): void {
    setTimeout(() => {
      this.rested = performance.now();
      this.work();
    });
  }
}
