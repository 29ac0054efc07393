/** First in, first out, in constant time at any length, which an array's `shift` is not. */
export class Queue<T> {
  size = 0;
  /** A ring, whose length is a power of two. */
  private slots: (T | undefined)[] = [undefined, undefined];
  private head = 0;

  get first(): T | undefined {
    return this.slots[this.head];
  }

  push(value: T): void {
    if (this.size === this.slots.length) this.grow();
    this.slots[(this.head + this.size++) & (this.slots.length - 1)] = value;
  }

  shift(): T | undefined {
    if (this.size === 0) return undefined;
    const value = this.slots[this.head];
    this.slots[this.head] = undefined;
    this.head = (this.head + 1) & (this.slots.length - 1);
    this.size--;
    return value;
  }

  private grow(): void {
    const { slots, head, size } = this;
    this.slots = [...slots.slice(head), ...slots.slice(0, head), ...Array.from({ length: size }, () => undefined)];
    this.head = 0;
  }
}
