// Finds any number of literals in a text at a cost that does not grow with their number.
//
// Each literal is filed under a few windows of itself, of one of six widths. A window is hashed a machine word at a
// time, and those of the text are looked up in a small Bloom filter. An automaton such as Aho-Corasick's has to visit
// every character, with thousands of literals its table outgrows the processor's cache, and it cannot take a new literal
// without being built again.
import { fold, words } from './folded-text';
import { bitsOf, shiftFor, WindowTable } from './window-table';

/**
 * A literal goes into the first class that it is long enough for. Where `stride` neighbouring windows of it are filed,
 * only one in that many windows of the text has to be looked up.
 */
const CLASSES = [
  { width: 13, stride: 4 },
  { width: 8, stride: 4 },
  { width: 6, stride: 2 },
  { width: 4, stride: 1 },
  { width: 2, stride: 1 },
  { width: 1, stride: 1 },
];
/** Searching for this many literals one by one costs about as much as looking up every window. */
const SEARCHES_PER_PASS = 4;

export interface Literal<Value> {
  /** Folded. */
  readonly text: string;
  readonly value: Value;
  /** Its place in CLASSES. */
  readonly kind: number;
  /** Those of its windows. */
  readonly keys: number[];
  users: number;
}

type Found<Value> = (literal: Literal<Value>, start: number) => void;

/** Hashes a window's first, middle and last word to thirty bits, which V8 keeps unboxed. */
function keyAt(view: DataView, at: number, width: number): number {
  if (width <= 4) return Math.imul(view.getInt32(at, true) << (32 - 8 * width), 0x1e3779b1) >>> 2;
  const first = Math.imul(view.getInt32(at, true), 0x1e3779b1);
  const middle = Math.imul(view.getInt32(at + (width >> 1) - 2, true), 0x2c1b3c6d);
  return (first + middle + Math.imul(view.getInt32(at + width - 4, true), 0x297a2d39)) >>> 2;
}

/** The first window from `from` on that passes the filter, or -1. It is the hot loop, so it stands alone. */
function nextWindow(filter: Int32Array, from: number, last: number, width: number, stride: number): number {
  const view = words;
  const shift = shiftFor(filter.length);
  for (let at = from; at <= last; at += stride) {
    const key = keyAt(view, at, width);
    const bits = bitsOf(key);
    if ((filter[key >>> shift]! & bits) === bits) return at;
  }
  return -1;
}

export class LiteralScanner<Value> {
  private readonly byText = new Map<string, Literal<Value>>();
  private readonly table = new WindowTable<Literal<Value>>();
  private readonly byClass = CLASSES.map(() => new Set<Literal<Value>>());

  valueFor(text: string): Value | undefined {
    return this.byText.get(fold(text))?.value;
  }

  /** Counts one more user of a literal, which must be neither empty nor over 65,535 characters. `make` gives its value if it is new. */
  take(text: string, make: () => Value): Literal<Value> {
    const folded = fold(text);
    const literal = this.byText.get(folded) ?? this.add(folded, make());
    literal.users += 1;
    return literal;
  }

  release(literal: Literal<Value>): void {
    literal.users -= 1;
    if (literal.users > 0) return;
    for (const key of literal.keys) this.table.remove(key, literal);
    this.byText.delete(literal.text);
    this.byClass[literal.kind]!.delete(literal);
  }

  /** Reports each literal in the text and where it starts, in no useful order. Gives the text folded. */
  scan(text: string, found: Found<Value>): string {
    const folded = fold(text);
    for (let kind = 0; kind < CLASSES.length; kind += 1) {
      const literals = this.byClass[kind]!;
      const { width, stride } = CLASSES[kind]!;
      if (literals.size * stride > SEARCHES_PER_PASS) this.lookUpWindows(folded, width, stride, found);
      else if (literals.size > 0) for (const literal of literals) search(folded, literal, found);
    }
    return folded;
  }

  private lookUpWindows(folded: string, width: number, stride: number, found: Found<Value>): void {
    const { filter } = this.table;
    const last = folded.length - width;
    let at = nextWindow(filter, 0, last, width, stride);
    for (; at >= 0; at = nextWindow(filter, at + stride, last, width, stride)) {
      this.table.match(keyAt(words, at, width), at, folded, words, found);
    }
  }

  /** `text` has just been folded. */
  private add(text: string, value: Value): Literal<Value> {
    const kind = CLASSES.findIndex(({ width, stride }) => width + stride - 1 <= text.length);
    const { width, stride } = CLASSES[kind]!;
    const literal: Literal<Value> = { text, value, kind, keys: [], users: 0 };
    this.byText.set(text, literal);
    this.byClass[kind]!.add(literal);
    const first = this.leastCrowded(text.length - width - stride + 1, width, stride);
    for (let offset = first; offset < first + stride; offset += 1) {
      const key = keyAt(words, offset, width);
      literal.keys.push(key);
      this.table.add(key, literal, offset, words);
    }
    return literal;
  }

  /** Literals often differ in one word only, so each goes under the windows of its own that the fewest share. */
  private leastCrowded(last: number, width: number, stride: number): number {
    let best = last;
    let least = Infinity;
    for (let first = last; first >= 0 && least > 0; first -= 1) {
      let crowd = 0;
      for (let at = first; at < first + stride; at += 1) crowd += this.table.count(keyAt(words, at, width));
      if (crowd >= least) continue;
      best = first;
      least = crowd;
    }
    return best;
  }
}

function search<Value>(folded: string, literal: Literal<Value>, found: Found<Value>): void {
  const { text } = literal;
  for (let at = folded.indexOf(text); at >= 0; at = folded.indexOf(text, at + 1)) found(literal, at);
}
