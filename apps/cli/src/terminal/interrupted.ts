/** Why the command's signal fired: Ctrl-C, or the request to end that a service manager or CI sends. */
export class Interrupted extends Error {
  constructor(readonly by: NodeJS.Signals) {
    super(`Interrupted by ${by}.`);
  }

  /** The status that a shell gives a process which this signal has ended. */
  get exitStatus(): number {
    return this.by === "SIGTERM" ? 143 : 130;
  }
}
