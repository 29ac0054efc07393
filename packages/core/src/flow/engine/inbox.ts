import { Queue } from "./queue.js";
import type { Scheduler, Task } from "./scheduler.js";

/** How many products may wait between two steps before the first one pauses. */
const CAPACITY = 16;

export interface Sender extends Task {
  done: boolean;
  /** How many of its links are full. */
  blocked: number;
}

/** Counts the products that wait between two stages. Each sender has its own, so a fast one can't crowd out another. */
export interface Link {
  from: Sender;
  to: Inbox;
  waiting: number;
}

/** A lane of the layout, or the end of a path, during one run. */
export interface Track {
  /** The lane's place in the layout, or the path's index. */
  order: number;
  /** How many items have entered it. */
  count: number;
  /** Where its items come from. A producer's has none. */
  link: Link | undefined;
  /** The tracks that its products enter. */
  next: Track[];
}

/** The items that wait for a stage or for the flow's reader. Taking one makes room for its sender. */
export class Inbox {
  private readonly items = new Queue<unknown>();
  /** The track of each item. A queue of pairs would make an object for each. */
  private readonly tracks = new Queue<Track>();
  private readonly links = new Map<Sender, Link>();

  constructor(
    private readonly owner: Task,
    private readonly scheduler: Scheduler,
  ) {}

  /** Whether it is empty for good. */
  get ended(): boolean {
    if (this.items.size > 0) return false;
    for (const sender of this.links.keys()) if (!sender.done) return false;
    return true;
  }

  linkFrom(from: Sender): Link {
    const link = this.links.get(from) ?? { from, to: this, waiting: 0 };
    this.links.set(from, link);
    return link;
  }

  put(track: Track, item: unknown): void {
    const { link } = track;
    if (link && ++link.waiting === CAPACITY) link.from.blocked++;
    this.items.push(item);
    this.tracks.push(track);
    this.notify();
  }

  /** The track of the item that `take` gives next, if there is one. */
  peek(): Track | undefined {
    return this.tracks.first;
  }

  take(): unknown {
    const link = this.tracks.shift()?.link;
    if (link && link.waiting-- === CAPACITY && --link.from.blocked === 0) this.scheduler.wake(link.from);
    return this.items.shift();
  }

  notify(): void {
    this.scheduler.wake(this.owner);
  }
}
