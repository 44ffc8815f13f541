import type { SearchQuery, SearchResult } from '../../../shared/protocol/output';
import type { LineStore } from '../../session/line-store';
import { LineMatcher } from './line-matcher';
import { textOf } from './line-range';

const MOST_SPOKEN_CHARACTERS = 500;

const latest = new WeakMap<LineStore, StoreSearch>();

/** One query's matching lines in a store. It is kept, so that stepping and recounting read only new lines. */
export class StoreSearch {
  private readonly matcher: LineMatcher;
  private hits: number[] = [];
  private scanned = 0;
  private scanning: Promise<void> = Promise.resolve();

  private constructor(
    private readonly store: LineStore,
    private readonly key: string,
    query: SearchQuery,
  ) {
    this.matcher = new LineMatcher(query);
  }

  /** Ends the store's search for any other query. */
  static for(store: LineStore, query: SearchQuery): StoreSearch {
    const key = JSON.stringify([query.text, query.pattern, query.matchCase]);
    const kept = latest.get(store);
    const search = kept?.key === key ? kept : new StoreSearch(store, key, query);
    latest.set(store, search);
    return search;
  }

  /** Null if another query has taken over. */
  async find(from: number, direction: 'older' | 'newer'): Promise<SearchResult | null> {
    const scan = this.scanning.then(() => this.scanNewLines());
    this.scanning = scan.catch(() => {});
    await scan;
    if (!this.isWanted) return null;
    this.hits.splice(0, this.hitsBefore(this.store.first));
    const { store, hits } = this;
    // The unfinished line can still change, so it is tried afresh and never kept among the hits.
    const inTail = store.tail !== '' && this.matcher.matches(textOf(store, store.end));
    const count = hits.length + Number(inTail);
    if (count === 0) return { count };
    const before = (line: number) => this.hitsBefore(line) + Number(inTail && store.end < line);
    const index = (count + (direction === 'older' ? before(from) - 1 : before(from + 1))) % count;
    const line = hits[index] ?? store.end;
    return { count, hit: { line, index, text: textOf(store, line).slice(0, MOST_SPOKEN_CHARACTERS) } };
  }

  private get isWanted(): boolean {
    return latest.get(this.store) === this;
  }

  /** It stops at the end that the store had when it began, or a flood could keep it going for ever. */
  private async scanNewLines(): Promise<void> {
    const { store, hits } = this;
    const { end } = store;
    hits.length = this.hitsBefore(this.scanned);
    for (
      let from = Math.max(this.scanned, store.first);
      from < end && this.isWanted;
      from = Math.max(this.scanned, store.first)
    ) {
      this.scanned = await this.matcher.scan(store.textBlock(from), from, (line) => hits.push(line));
    }
  }

  private hitsBefore(line: number): number {
    let [low, high] = [0, this.hits.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.hits[middle]! < line) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
