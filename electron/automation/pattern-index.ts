// Picks the few patterns that a line may match, by the literals that each requires.
import { fold } from './folded-text';
import { type Literal, LiteralScanner } from './literal-scanner';

/** It is met by any one of its strings. */
type Clause = readonly string[];
/** Each clause has to be met. */
export type Requirements = readonly Clause[];

/** A longer literal rules out no more lines. */
const MAX_LITERAL = 200;
const MAX_CLAUSES = 3;
/** A shorter literal is in most lines, so it is used only where a pattern has nothing better. */
const USEFUL_LENGTH = 4;

interface Watch<Item> {
  /** The number of the last scan that found the literal. */
  seenAt: number;
  /** The entries that are looked at when it is found. */
  wakes: Entry<Item>[];
}

interface Entry<Item> {
  item: Item;
  /** The literals of the one clause that is scanned for. */
  wakers: Literal<Watch<Item>>[];
  /** Folded. These are checked once it has woken. */
  others: Clause[];
  seenAt: number;
}

export class PatternIndex<Item extends { rank: number }> {
  /** Counts the items that have been set, each of which may wake where an earlier scan found nothing. */
  additions = 0;
  private readonly scanner = new LiteralScanner<Watch<Item>>();
  private readonly entries = new Map<Item, Entry<Item>>();
  private readonly withoutLiterals = new Set<Item>();
  private withoutLiteralsInOrder: Item[] | undefined;
  private scans = 0;
  private readonly found: Watch<Item>[] = [];

  set(item: Item, requirements: Requirements): void {
    this.delete(item);
    this.additions += 1;
    const clauses = bestClauses(requirements);
    // Patterns often share their longest literal, so each waits on the one of its own that wakes the fewest.
    if (clauses.length > 1) clauses.sort((a, b) => this.crowd(a) - this.crowd(b));
    const wakers = (clauses.shift() ?? []).map((text) => this.scanner.take(text, newWatch<Item>));
    const entry = { item, wakers, others: clauses.map((clause) => clause.map(fold)), seenAt: 0 };
    this.entries.set(item, entry);
    for (const { value } of wakers) value.wakes.push(entry);
    if (wakers.length > 0) return;
    this.withoutLiterals.add(item);
    this.reorder();
  }

  delete(item: Item): void {
    const entry = this.entries.get(item);
    if (!entry) return;
    this.entries.delete(item);
    if (this.withoutLiterals.delete(item)) this.reorder();
    for (const literal of entry.wakers) {
      literal.value.wakes.splice(literal.value.wakes.indexOf(entry), 1);
      this.scanner.release(literal);
    }
  }

  /** To be called when ranks have changed their order. */
  reorder(): void {
    this.withoutLiteralsInOrder = undefined;
  }

  /** The items with no literal, which are candidates for every line, by rank. */
  get unfiltered(): readonly Item[] {
    this.withoutLiteralsInOrder ??= [...this.withoutLiterals].sort(byRank);
    return this.withoutLiteralsInOrder;
  }

  /** Every item that may match the text, by rank. The array is never changed afterwards. */
  candidates(text: string): readonly Item[] {
    this.scans += 1;
    const folded = this.scanner.scan(text, this.note);
    if (this.found.length === 0) return this.unfiltered;
    const woken = this.wake(folded);
    return merged(woken.length > 1 ? woken.sort(byRank) : woken, this.unfiltered);
  }

  /** The offsets in many lines at which an item may wake, in order. A line with none has only the unfiltered ones. */
  wakingPlaces(lines: string): Int32Array {
    const places: number[] = [];
    this.scanner.scan(lines, (_literal, start) => places.push(start));
    return new Int32Array(places).sort();
  }

  private crowd(clause: Clause): number {
    return clause.reduce((sum, text) => sum + (this.scanner.valueFor(text)?.wakes.length ?? 0), 0);
  }

  private readonly note = ({ value: watch }: Literal<Watch<Item>>): void => {
    if (watch.seenAt === this.scans) return;
    watch.seenAt = this.scans;
    this.found.push(watch);
  };

  private wake(folded: string): Item[] {
    const isMet = (clause: Clause) => clause.some((text) => folded.includes(text));
    const woken: Item[] = [];
    for (let watch = this.found.pop(); watch; watch = this.found.pop()) {
      for (const entry of watch.wakes) {
        if (entry.seenAt === this.scans) continue;
        entry.seenAt = this.scans;
        if (entry.others.every(isMet)) woken.push(entry.item);
      }
    }
    return woken;
  }
}

const byRank = (a: { rank: number }, b: { rank: number }) => a.rank - b.rank;
const newWatch = <Item>(): Watch<Item> => ({ seenAt: 0, wakes: [] });
const shortest = (clause: Clause) => clause.reduce((least, { length }) => Math.min(least, length), Infinity);

function merged<Item extends { rank: number }>(a: readonly Item[], b: readonly Item[]): Item[] {
  const all: Item[] = [];
  for (let inA = 0, inB = 0; inA < a.length || inB < b.length; ) {
    const fromA = inB === b.length || (inA < a.length && a[inA]!.rank < b[inB]!.rank);
    all.push(fromA ? a[inA++]! : b[inB++]!);
  }
  return all;
}

function bestClauses(requirements: Requirements): Clause[] {
  return requirements
    .filter((clause) => clause.length > 0 && shortest(clause) > 0)
    .sort((a, b) => shortest(b) - shortest(a))
    .filter((clause, index) => index === 0 || (index < MAX_CLAUSES && shortest(clause) >= USEFUL_LENGTH))
    .map((clause) => clause.map((text) => text.slice(0, MAX_LITERAL)));
}
