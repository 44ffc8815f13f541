// The state of a search in one view. The engine does the searching.

import { createStore } from 'zustand';
import { messageOf } from '../../shared/problem';
import type { SearchQuery, SearchResult } from '../../shared/protocol/output';
import { call } from '../bridge/engine';
import type { Mark } from './paint-row';
import type { Screen } from './screen';

export interface FinderState {
  /** Grows each time the bar is asked for, so that it takes the focus again. 0 while it is closed. */
  opened: number;
  query: SearchQuery;
  result?: SearchResult;
  error?: string;
}

interface Ending {
  end: number;
  tail: string | undefined;
}

const MOST_MARKED_LINES = 5000;

export class Finder {
  readonly state = createStore<FinderState>(() => ({
    opened: 0,
    query: { text: '', pattern: false, matchCase: false },
  }));
  private marks = new Map<number, number[]>();
  private searches = 0;
  private answered = 0;
  /** Where the text ended, and with what unfinished line, when it was last searched and when it was last marked. */
  private searchedTo: Ending | undefined;
  private markedTo: Ending | undefined;

  constructor(private readonly screen: Screen) {}

  open(text?: string): void {
    const { opened, query } = this.state.getState();
    this.state.setState({ opened: opened + 1 });
    if (text || !opened) this.setQuery({ ...query, text: text || query.text });
  }

  close(): void {
    this.answered = ++this.searches;
    this.state.setState({ opened: 0, result: undefined, error: undefined });
    this.screen.redraw();
  }

  /** Finds the latest match before `from`: by default the foot of what is being read. */
  setQuery(query: SearchQuery, from = this.footOfPage()): void {
    this.marks = new Map();
    this.state.setState({ query, error: undefined });
    void this.search(from, 'older', true);
  }

  step(direction: 'older' | 'newer'): void {
    void this.search(this.state.getState().result?.hit?.line ?? this.footOfPage(), direction, true);
  }

  /** Counts the lines that have come since the last search, and leaves the view where it is. */
  recount(): void {
    const { result } = this.state.getState();
    if (!result || this.answered !== this.searches || this.endsAt(this.searchedTo)) return;
    void this.search((result.hit?.line ?? this.screen.cache.end) + 1, 'older', false);
  }

  marksOf(line: number): Mark[] {
    const { result } = this.state.getState();
    const offsets = result && this.marks.get(line);
    if (!offsets) return [];
    const background = this.screen.look.marks[result.hit?.line === line ? 'current' : 'match'];
    return offsets.flatMap((start, index) => (index % 2 ? [] : [{ start, end: offsets[index + 1]!, background }]));
  }

  /** Fetches the matches in those of these lines that it has not asked about, and redraws when they come. */
  markLines(shown: number[]): void {
    if (!this.state.getState().result) return;
    if (this.marks.size > MOST_MARKED_LINES) this.marks.clear();
    if (this.markedTo && !this.endsAt(this.markedTo)) this.marks.delete(this.markedTo.end);
    this.markedTo = this.ending();
    const lines = [...new Set(shown)].filter((line) => !this.marks.has(line));
    if (lines.length === 0) return;
    // The search itself reports a query that fails.
    this.fetchMarks(lines).then(
      () => this.screen.redraw(),
      () => {},
    );
  }

  private async fetchMarks(lines: number[]): Promise<void> {
    const { marks } = this;
    for (const line of lines) if (!marks.has(line)) marks.set(line, []);
    const found = await call('output.marks', { ...this.screen.source, query: this.state.getState().query, lines });
    for (const [index, line] of lines.entries()) marks.set(line, found[index]!);
  }

  private ending(): Ending {
    const { cache } = this.screen;
    return { end: cache.end, tail: cache.get(cache.end)?.text };
  }

  private endsAt(earlier: Ending | undefined): boolean {
    const { end, tail } = this.ending();
    return earlier?.end === end && earlier.tail === tail;
  }

  private footOfPage(): number {
    const { viewport, rows, cache } = this.screen;
    return (viewport.top ? (rows[viewport.pageHeight - 1]?.number ?? cache.end) : cache.end) + 1;
  }

  private async search(from: number, direction: 'older' | 'newer', reveals: boolean): Promise<void> {
    const { query } = this.state.getState();
    const ticket = ++this.searches;
    const isLatest = () => ticket === this.searches;
    this.searchedTo = this.ending();
    try {
      const result = query.text ? await call('output.search', { ...this.screen.source, query, from, direction }) : null;
      if (!isLatest()) return;
      this.state.setState({ result: result ?? undefined });
      const line = result?.hit?.line;
      if (line === undefined || !reveals) return;
      await this.fetchMarks([line]);
      if (isLatest()) await this.screen.reveal({ line, offset: this.marks.get(line)?.[0] ?? 0 });
    } catch (error) {
      if (isLatest()) this.state.setState({ result: undefined, error: messageOf(error) });
    } finally {
      if (isLatest()) this.answered = ticket;
      this.screen.redraw();
    }
  }
}
