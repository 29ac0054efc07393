interface Entry<T> {
  value: T;
  next: Entry<T> | undefined;
}

/** First in, first out, in constant time at any length, which an array's `shift` is not. */
export class Queue<T> {
  size = 0;
  private head: Entry<T> | undefined;
  private tail: Entry<T> | undefined;

  get first(): T | undefined {
    return this.head?.value;
  }

  push(value: T): void {
    const entry = { value, next: undefined };
    if (this.tail) this.tail.next = entry;
    else this.head = entry;
    this.tail = entry;
    this.size++;
  }

  shift(): T | undefined {
    const entry = this.head;
    if (!entry) return undefined;
    this.head = entry.next;
    if (!this.head) this.tail = undefined;
    // Otherwise a dead entry in the old generation keeps all later ones alive until a full collection.
    entry.next = undefined;
    this.size--;
    return entry.value;
  }
}
