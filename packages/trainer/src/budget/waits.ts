/** A wait that is shorter than this is not worth a word. */
const LONG_WAIT_MS = 3000;

/** Something that a run has been waiting for, such as `the metric` or `openai:gpt-5 (critic)`. */
export interface Wait {
  what: string;
  seconds: number;
}

/** What a run is waiting for, so that one which seems to hang can say why. */
export class Waits {
  readonly #open = new Set<{ what: string; since: number; isModel: boolean }>();

  /** Notes a wait until `work` has ended. `what` follows the words "waiting for". */
  async during<T>(what: string, work: Promise<T>, { isModel = false } = {}): Promise<T> {
    const wait = { what, since: performance.now(), isModel };
    this.#open.add(wait);
    try {
      return await work;
    } finally {
      this.#open.delete(wait);
    }
  }

  /** The longest wait. Code that is itself waiting for a model is not the cause, so a model's call goes first. */
  get longest(): Wait | undefined {
    const open = [...this.#open];
    const wait = open.find(({ isModel }) => isModel) ?? open[0];
    return wait && { what: wait.what, seconds: (performance.now() - wait.since) / 1000 };
  }

  /** Calls `report` every second while some wait is long. Returns the function that stops it. */
  watch(report: (wait: Wait) => void): () => void {
    const timer = setInterval(() => {
      const wait = this.longest;
      if (wait && wait.seconds * 1000 >= LONG_WAIT_MS) report(wait);
    }, 1000);
    return () => clearInterval(timer);
  }
}
