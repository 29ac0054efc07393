/** Numbers hashes in the order in which they are added. A `Map` would do, at several times the time and the memory. */
export class HashIndex {
  /** Pairs of a hash and its position plus one, so that zero marks a free slot. At most half of the slots are taken. */
  #slots = new Int32Array(2 ** 11);
  #shift = 22;
  readonly hashes: number[] = [];

  constructor(hashes: Iterable<number> = []) {
    for (const hash of hashes) this.add(hash | 0);
  }

  #slotOf(hash: number): number {
    const slots = this.#slots;
    let slot = 2 * (Math.imul(hash, 0x9e3779b1) >>> this.#shift);
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }

  #place(hash: number, position: number): void {
    const slot = this.#slotOf(hash);
    this.#slots[slot] = hash;
    this.#slots[slot + 1] = position + 1;
  }

  /** The hash's position, or -1. */
  find(hash: number): number {
    return (this.#slots[this.#slotOf(hash) + 1] as number) - 1;
  }

  /** The hash's position, which is the next one if the hash is new. */
  add(hash: number): number {
    const known = this.find(hash);
    if (known >= 0) return known;
    if (4 * this.hashes.length >= this.#slots.length) {
      this.#slots = new Int32Array(2 * this.#slots.length);
      this.#shift--;
      for (let position = 0; position < this.hashes.length; position++) {
        this.#place(this.hashes[position] as number, position);
      }
    }
    this.#place(hash, this.hashes.length);
    return this.hashes.push(hash) - 1;
  }
}
