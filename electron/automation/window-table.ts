// The windows of all literals by their keys, in flat arrays. With thousands of literals, following pointers from a Map
// would miss the processor's cache several times for each window of the text that merely looks like one of them.

/** A slot holds the window's key, where it starts in its literal, and that literal's first and last words. */
const KEY = 0;
const PLACE = 1;
const FIRST_WORD = 2;
const LAST_WORD = 3;
const SLOT_SIZE = 4;
/** No key is negative. */
const EMPTY = -1;
const REMOVED = -2;
const LEAST_SLOTS = 1 << 10;
const WORD = 4;

/** Shifts count modulo 32, so each takes five bits of the key. */
export const bitsOf = (key: number) => (1 << (key >>> 3)) | (1 << (key >>> 8));
/** Leaves of a key of thirty bits an index into this many places. */
export const shiftFor = (places: number) => Math.clz32(places) - 1;

export class WindowTable<Literal extends { text: string }> {
  /** A Bloom filter with a word for each slot and two bits for each key. A removed key's bits stay until `rebuild`. */
  filter = new Int32Array(LEAST_SLOTS);
  private slots = new Int32Array(LEAST_SLOTS * SLOT_SIZE).fill(EMPTY);
  private literals: (Literal | undefined)[] = new Array(LEAST_SLOTS).fill(undefined);
  private live = 0;
  /** With those that have been removed. */
  private used = 0;

  /** `words` holds the literal's bytes. */
  add(key: number, literal: Literal, offset: number, words: DataView): void {
    if (2 * this.used >= this.literals.length) this.rebuild();
    const { length } = literal.text;
    const at = this.claim(key, literal) * SLOT_SIZE;
    this.slots[at + PLACE] = (offset << 16) | length;
    this.slots[at + FIRST_WORD] = words.getInt32(0, true);
    this.slots[at + LAST_WORD] = words.getInt32(Math.max(0, length - WORD), true);
  }

  remove(key: number, literal: Literal): void {
    let slot = this.home(key);
    while (this.literals[slot] !== literal || this.slots[slot * SLOT_SIZE + KEY] !== key) slot = this.after(slot);
    this.slots[slot * SLOT_SIZE + KEY] = REMOVED;
    this.literals[slot] = undefined;
    this.live -= 1;
  }

  count(key: number): number {
    let count = 0;
    for (let slot = this.home(key); this.slots[slot * SLOT_SIZE + KEY] !== EMPTY; slot = this.after(slot)) {
      if (this.slots[slot * SLOT_SIZE + KEY] === key) count += 1;
    }
    return count;
  }

  /** Reports the literals that the window at `at` is a part of. `words` holds the bytes of `text`. */
  match(
    key: number,
    at: number,
    text: string,
    words: DataView,
    found: (literal: Literal, start: number) => void,
  ): void {
    const { slots } = this;
    for (let slot = this.home(key); slots[slot * SLOT_SIZE + KEY] !== EMPTY; slot = this.after(slot)) {
      const base = slot * SLOT_SIZE;
      if (slots[base + KEY] !== key) continue;
      const start = at - (slots[base + PLACE]! >>> 16);
      const end = start + (slots[base + PLACE]! & 0xffff);
      if (start < 0 || end > text.length) continue;
      const endsFit =
        end - start < WORD ||
        (words.getInt32(start, true) === slots[base + FIRST_WORD] &&
          words.getInt32(end - WORD, true) === slots[base + LAST_WORD]);
      if (endsFit && text.slice(start, end) === this.literals[slot]!.text) found(this.literals[slot]!, start);
    }
  }

  private home(key: number): number {
    return key >>> shiftFor(this.filter.length);
  }

  private after(slot: number): number {
    return (slot + 1) & (this.filter.length - 1);
  }

  private claim(key: number, literal: Literal): number {
    let slot = this.home(key);
    this.filter[slot]! |= bitsOf(key);
    while (this.slots[slot * SLOT_SIZE + KEY] !== EMPTY) slot = this.after(slot);
    this.slots[slot * SLOT_SIZE + KEY] = key;
    this.literals[slot] = literal;
    this.live += 1;
    this.used += 1;
    return slot;
  }

  /** Leaves room for at least half as many windows again, so that it costs little for each. */
  private rebuild(): void {
    const { slots, literals } = this;
    const size = Math.max(LEAST_SLOTS, 2 ** Math.ceil(Math.log2(3 * this.live)));
    this.filter = new Int32Array(size);
    this.slots = new Int32Array(size * SLOT_SIZE).fill(EMPTY);
    this.literals = new Array(size).fill(undefined);
    this.live = this.used = 0;
    for (let old = 0; old < literals.length; old += 1) {
      const literal = literals[old];
      if (!literal) continue;
      const at = this.claim(slots[old * SLOT_SIZE + KEY]!, literal) * SLOT_SIZE;
      for (let field = PLACE; field < SLOT_SIZE; field += 1) this.slots[at + field] = slots[old * SLOT_SIZE + field]!;
    }
  }
}
