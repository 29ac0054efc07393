/** Stands before the first word of a text, so that the first pair marks how the text opens. */
const OPENING = -1;
const UNKNOWN = -2;
/** A slot of the table of pairs holds the first word, the second word, and the pair's number plus one. */
const SLOT_SIZE = 3;

/** Where a pair is in the table, or else the empty slot where it belongs. */
function slotOf(table: Int32Array, first: number, second: number): number {
  const mask = table.length / SLOT_SIZE - 1;
  const mixed = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
  for (let place = (mixed ^ (mixed >>> 15)) & mask; ; place = (place + 1) & mask) {
    const slot = place * SLOT_SIZE;
    if (table[slot + 2] === 0 || (table[slot] === first && table[slot + 1] === second)) return slot;
  }
}

/**
 * Numbers terms from 0 up. A text's terms are its words, followed by each word paired with the one before it. Pairs far
 * outnumber words, so they are kept in a hash table of numbers, which takes a fraction of the memory of their text.
 */
export class Vocabulary {
  readonly #words = new Map<string, number>();
  #pairs = new Int32Array(64 * SLOT_SIZE);
  #size = 0;

  constructor(readonly wordsOf: (text: string) => string[]) {}

  /** How many different terms there are. */
  get size(): number {
    return this.#size;
  }

  /** The numbers of a text's terms, in order and with repeats. New terms get the next free numbers. */
  add(text: string): number[] {
    const words = this.wordsOf(text).map((word) => this.#words.get(word) ?? this.#addWord(word));
    return words.concat(
      words.map((word, place) => this.#addPair(place ? (words[place - 1] as number) : OPENING, word)),
    );
  }

  /** The numbers of a text's terms, in order and with repeats. Terms that were never added are left out. */
  find(text: string): number[] {
    const words = this.wordsOf(text).map((word) => this.#words.get(word) ?? UNKNOWN);
    const pairs = words.map((word, place) => {
      const slot = slotOf(this.#pairs, place ? (words[place - 1] as number) : OPENING, word);
      return (this.#pairs[slot + 2] as number) - 1;
    });
    return words.concat(pairs).filter((term) => term >= 0);
  }

  #addWord(word: string): number {
    this.#words.set(word, this.#size);
    return this.#size++;
  }

  #addPair(first: number, second: number): number {
    const table = this.#pairs;
    const slot = slotOf(table, first, second);
    const known = table[slot + 2] as number;
    if (known > 0) return known - 1;
    const term = this.#size++;
    table[slot] = first;
    table[slot + 1] = second;
    table[slot + 2] = term + 1;
    if (this.#size - this.#words.size > 0.7 * (table.length / SLOT_SIZE)) this.#grow();
    return term;
  }

  #grow() {
    const old = this.#pairs;
    const table = new Int32Array(2 * old.length);
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from + 2] === 0) continue;
      const to = slotOf(table, old[from] as number, old[from + 1] as number);
      for (let field = 0; field < SLOT_SIZE; field++) table[to + field] = old[from + field] as number;
    }
    this.#pairs = table;
  }
}
