import { sleep } from "../../concurrency/sleep.js";
import { InputError, KitError } from "../../errors/kit-error.js";
import { topologicalOrder } from "../../graph/topological-order.js";
import type { FlowError } from "../flow-error.js";
import type { FlowOptions } from "../flow-options.js";
import type { Plan } from "../plan/plan.js";
import type { Call } from "./call.js";
import { Inbox } from "./inbox.js";
import { Scheduler, type Task } from "./scheduler.js";
import type { Stage, StageOwner } from "./stage.js";
import { wireStages } from "./wire-stages.js";

/** A generator that is stuck and ignores its signal can't be closed, and must not hold up the end of the run. */
const CLOSING_MS = 1000;

/** One run of a flow, as its reader sees it: `take` while `peek` finds something, wait for `more`, and always `close`. */
export class Execution implements StageOwner, Task {
  readonly scheduler = new Scheduler();
  readonly observe: StageOwner["observe"];
  scheduled = false;
  private readonly exit = new Inbox(this, this.scheduler);
  private readonly stages: Stage[];
  private readonly collected: { order: number; index: number; error: FlowError }[] = [];
  private readonly closing: Promise<unknown>[] = [];
  private readonly onAbort = () => this.stop(this.options.signal?.reason);
  private ending: { error: unknown } | undefined;
  private stopped = false;
  private wakeReader: (() => void) | undefined;

  /** With `drain`, the reader still gets the products that came before a failure. Without it, a failure stops all at once. */
  constructor(
    plan: Plan,
    private readonly options: FlowOptions,
    private readonly drain: boolean,
  ) {
    const { signal, onError = "stop", onEvent } = options;
    if (!["stop", "skip", "collect"].includes(onError)) {
      throw new InputError("invalid_option", `onError must be stop, skip or collect, not ${onError}.`);
    }
    signal?.throwIfAborted();
    this.observe = onEvent && this.observer(onEvent);
    const { stages, start } = wireStages(plan, this, this.exit);
    this.stages = stages;
    signal?.addEventListener("abort", this.onAbort);
    start();
  }

  /** By step and then by item, whatever order they happened in. */
  get failures(): FlowError[] {
    return this.collected.toSorted((a, b) => a.order - b.order || a.index - b.index).map(({ error }) => error);
  }

  /** The path of the product that `take` gives next, if there is one now. */
  peek(): number | undefined {
    return this.stopped ? undefined : this.exit.peek()?.order;
  }

  take(): unknown {
    return this.exit.take();
  }

  /** Waits for a product, and answers false at the end. Throws what ended the run. */
  async more(): Promise<boolean> {
    while (!this.stopped && !this.exit.ended) {
      if (this.exit.peek()) return true;
      await new Promise<void>((resolve) => {
        this.wakeReader = resolve;
      });
    }
    if (this.ending) throw this.ending.error;
    return false;
  }

  async close(): Promise<void> {
    this.options.signal?.removeEventListener("abort", this.onAbort);
    if (this.stages.some((stage) => !stage.done)) this.stop(new KitError("flow_closed", "The flow's reader has left."));
    if (this.closing.length === 0) return;
    const patience = new AbortController();
    await Promise.race([Promise.all(this.closing), sleep(CLOSING_MS, patience.signal)]);
    patience.abort();
  }

  advance(): void {
    this.wakeReader?.();
    this.wakeReader = undefined;
  }

  tolerate(stage: Stage, { track, index }: Call, error: FlowError): boolean {
    const policy = stage.step.kind === "producer" ? "stop" : (this.options.onError ?? "stop");
    if (policy === "collect") this.collected.push({ order: track.order, index, error });
    if (policy === "stop" && !this.drain) this.stop(error);
    return policy !== "stop";
  }

  /** The stages below finish what they have. If one of them fails too, its item was ahead, so its error wins. */
  reached(failed: Stage, error: FlowError): void {
    const below = (stage: Stage) => this.stages.filter(({ inbox }) => stage.outboxes.has(inbox));
    const draining = new Set(topologicalOrder(below(failed), below));
    this.ending = { error };
    for (const stage of this.stages) if (!draining.has(stage)) this.closing.push(stage.halt(error));
  }

  private stop(error: unknown): void {
    if (this.stopped) return;
    this.stopped = true;
    this.ending = { error };
    // Halting one stage wakes the next, which must find itself halted too.
    for (const stage of this.stages) stage.done = true;
    for (const stage of this.stages) this.closing.push(stage.halt(error));
    this.advance();
  }

  private observer(onEvent: NonNullable<FlowOptions["onEvent"]>): StageOwner["observe"] {
    const began = performance.now();
    return (type, { step, counts }, call, error) => {
      if (step.kind === "producer") return;
      const timeMs = performance.now() - began;
      if (type === "start") call.startMs = timeMs;
      const { item, index, startMs } = call;
      try {
        onEvent({ type, step: step.name, item, index, startMs, timeMs, error, counts: { ...counts } });
      } catch (thrown) {
        this.stop(thrown);
      }
    };
  }
}
