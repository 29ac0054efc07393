import type { FlowError } from "../flow-error.js";
import type { FlowEvent } from "../flow-options.js";
import type { PlannedStep } from "../plan/plan.js";
import { Call, type CallOwner } from "./call.js";
import { Inbox, type Sender } from "./inbox.js";
import { Queue } from "./queue.js";
import type { Scheduler } from "./scheduler.js";

const DEFAULT_CONCURRENCY = 8;
/** While the oldest call is slow, later ones go on, until this many times the concurrency wait behind it. */
const OVERTAKING = 32;

/** What a stage needs of its run. */
export interface StageOwner {
  readonly scheduler: Scheduler;
  readonly observe?: (type: FlowEvent["type"], stage: Stage, call: Call, error?: FlowError) => void;
  /** A call has failed. Answers whether the stage may go on. */
  tolerate(stage: Stage, call: Call, error: FlowError): boolean;
  /** All that came before a failure that wasn't tolerated has left the stage. */
  reached(stage: Stage, error: FlowError): void;
}

/** A step during one run. It makes calls while there is room downstream, and sends their products on in order. */
export class Stage implements Sender, CallOwner {
  readonly inbox: Inbox;
  readonly outboxes = new Set<Inbox>();
  readonly counts = { running: 0, finished: 0, failed: 0 };
  scheduled = false;
  done = false;
  blocked = 0;
  held = 0;
  private readonly concurrency: number;
  /** Those whose products haven't all been sent, oldest first. */
  private readonly calls = new Queue<Call>();
  /** Paused generators other than the oldest call. */
  private readonly pausedBehind = new Set<Call>();
  private readonly spare = new Queue<Call>();
  private failing = false;

  constructor(
    readonly step: PlannedStep,
    private readonly run: StageOwner,
  ) {
    this.inbox = new Inbox(this, run.scheduler);
    this.concurrency = step.options.concurrency ?? DEFAULT_CONCURRENCY;
  }

  advance(): void {
    this.sendHeld();
    while (!this.done && this.blocked === 0) {
      const call = this.resumeCall() ?? this.startCall();
      if (!call) break;
      if (call.ended || call.held > 0) this.sendHeld();
    }
    if (this.calls.size === 0 && this.inbox.ended) this.finish();
  }

  /** Drops all work, and resolves once the generators have closed. */
  halt(reason: unknown): Promise<unknown> {
    const calls = Array.from({ length: this.calls.size }, () => this.calls.shift() as Call);
    this.finish();
    return Promise.all(calls.map((call) => call.cancel(reason)));
  }

  paused(call: Call): void {
    if (call !== this.calls.first) this.pausedBehind.add(call);
    this.run.scheduler.wake(this);
  }

  retried(call: Call, error: FlowError): void {
    this.run.observe?.("retry", this, call, error);
  }

  ended(call: Call): void {
    const { error } = call;
    this.counts.running--;
    if (error) this.counts.failed++;
    else this.counts.finished++;
    this.run.observe?.(error ? "fail" : "finish", this, call, error);
    if (error && this.run.tolerate(this, call, error)) call.error = undefined;
    else if (error) this.failing = true;
    this.run.scheduler.wake(this);
  }

  private sendHeld(): void {
    for (let call = this.calls.first; call; call = this.calls.first) {
      while (call.held > 0) {
        if (this.blocked > 0) return;
        const product = call.release();
        for (const track of call.track.next) track.link?.to.put(track, product);
      }
      if (!call.ended) return;
      this.calls.shift();
      if (call.error) this.run.reached(this, call.error);
      else this.spare.push(call);
    }
  }

  private resumeCall(): Call | undefined {
    let call = this.calls.first;
    if (!call?.paused) {
      if (this.pausedBehind.size === 0 || this.failing || this.held >= this.concurrency * OVERTAKING) return undefined;
      call = this.pausedBehind.values().next().value as Call;
    }
    if (this.pausedBehind.size > 0) this.pausedBehind.delete(call);
    call.resume();
    return call;
  }

  private startCall(): Call | undefined {
    if (this.failing || this.counts.running >= this.concurrency) return undefined;
    if (this.calls.size >= this.concurrency * OVERTAKING) return undefined;
    const track = this.inbox.peek();
    if (!track) return undefined;
    const call = this.spare.shift() ?? new Call(this);
    call.assign(track, this.inbox.take());
    this.calls.push(call);
    this.counts.running++;
    this.run.observe?.("start", this, call);
    call.start();
    return call;
  }

  private finish(): void {
    if (this.done) return;
    this.done = true;
    for (const outbox of this.outboxes) outbox.notify();
  }
}
