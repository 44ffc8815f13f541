// Finds a query in plain lines, a block at a time and without holding up the triggers.
import { setImmediate } from 'node:timers/promises';
import type { SearchQuery } from '../../../shared/protocol/output';
import { compile, escapeLiteral, MatchLimitError, type Pattern, PatternError } from '../../pcre';
import type { TextBlock } from '../../session/line-store';

/** A search gives way to the game after this long. */
const SLICE_MS = 5;
const LINES_PER_CLOCK_CHECK = 32;
/** Steps for one line. A runaway pattern meets it within milliseconds. */
const MATCH_LIMIT = 200_000;
const MOST_MARKS = 200;
/** PCRE folds these two to ASCII letters, and a JavaScript pattern without the slow `u` flag does not. */
const ODD_FOLDS = ['\u212a', '\u017f'];

export class LineMatcher {
  private readonly pattern: Pattern | undefined;
  /** Finds every line that can match. For a plain query it is the whole answer. */
  private readonly filter: RegExp | undefined;
  private sliceEnd = 0;

  /** Throws an error for the player if the pattern is broken. */
  constructor({ text, pattern, matchCase }: SearchQuery) {
    if (!pattern) {
      this.filter = new RegExp(escapeLiteral(text.replaceAll('\n', ' ')), matchCase ? 'g' : 'gi');
      return;
    }
    this.pattern = explained(() =>
      compile(text, { caseless: !matchCase, utf: true, ucp: true, matchLimit: MATCH_LIMIT }),
    );
    const shortest = (clause: readonly string[]) => Math.min(...clause.map(({ length }) => length));
    const best = [...this.pattern.requiredLiterals].sort((a, b) => shortest(b) - shortest(a))[0];
    if (best) this.filter = new RegExp([...best, ...ODD_FOLDS].map(escapeLiteral).join('|'), 'gi');
  }

  /** Calls `found` for each matching line of the block from the number `from` on, and gives the number after the block. */
  async scan({ start, text }: TextBlock, from: number, found: (line: number, text: string) => void): Promise<number> {
    let number = start;
    let candidate = -1;
    for (let at = 0; at <= text.length; number++) {
      const feed = text.indexOf('\n', at);
      const end = feed < 0 ? text.length : feed;
      if (candidate < at) candidate = this.nextCandidate(text, at);
      if (candidate <= end && number >= from) {
        const line = text.slice(at, end);
        if (this.confirms(line)) found(number, line);
      }
      at = end + 1;
      if (number % LINES_PER_CLOCK_CHECK === 0 && performance.now() > this.sliceEnd) {
        await setImmediate();
        this.sliceEnd = performance.now() + SLICE_MS;
      }
    }
    return number;
  }

  matches(line: string): boolean {
    return this.firstMatch(line, 0) !== null;
  }

  /** The start and the end of each match in a line. */
  marks(line: string): number[] {
    const marks: number[] = [];
    for (let at = 0; at <= line.length && marks.length < 2 * MOST_MARKS; ) {
      const match = this.firstMatch(line, at);
      if (!match) break;
      if (match.end > match.start) marks.push(match.start, match.end);
      at = match.end > at ? match.end : at + ((line.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
    }
    return marks;
  }

  private confirms(line: string): boolean {
    try {
      return !this.pattern || this.pattern.test(line);
    } catch (error) {
      throw forPlayer(error);
    }
  }

  private firstMatch(line: string, from: number): { start: number; end: number } | null {
    const { pattern, filter } = this;
    if (pattern) return explained(() => pattern.exec(line, from));
    const start = this.nextCandidate(line, from);
    return start > line.length ? null : { start, end: filter!.lastIndex };
  }

  private nextCandidate(text: string, from: number): number {
    if (!this.filter) return from;
    this.filter.lastIndex = from;
    return this.filter.exec(text)?.index ?? text.length + 1;
  }
}

function explained<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw forPlayer(error);
  }
}

function forPlayer(error: unknown): unknown {
  if (error instanceof PatternError)
    return new Error(`The pattern is broken at character ${error.offset}: ${error.message}.`);
  if (error instanceof MatchLimitError)
    return new Error('This pattern takes too long on some lines. Make it more exact.');
  return error;
}
