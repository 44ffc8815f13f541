import { messageOf } from '../../shared/problem';
import type { Alias, Trigger } from '../../shared/world/rules';
import { type Match, MatchLimitError, PatternError } from '../pcre';
import type { LiveRule } from './live-rule';
import { PatternIndex } from './pattern-index';
import type { Matcher } from './pattern-syntax';
import { RuleList } from './rule-list';
import { timedMatch } from './timed-match';

export interface PatternSource<R> {
  /** Undefined where the rule's language matches it by itself. Throws for a broken pattern. */
  compile(rule: R): Matcher | undefined;
  prepareAction?(live: LiveRule): void;
  complain(live: LiveRule<Trigger | Alias>, message: string): void;
}

/** Short enough that no line waits for it noticeably. */
const PREPARE_SLICE_MS = 1;
const PREPARE_PAUSE_MS = 2;

/** Triggers or aliases: a rule list with its compiled patterns and their index. */
export class MatchingRules<R extends Trigger | Alias> extends RuleList<R> {
  private readonly compiled = new PatternIndex<LiveRule<R>>();
  /** A pattern is compiled when text first needs it, by which time the variables that it names are set. */
  private readonly waiting = new Set<LiveRule<R>>();
  private unprepared: LiveRule<R>[] = [];

  constructor(private readonly source: PatternSource<R>) {
    super();
    this.watch((live, before) => this.follow(live, before));
  }

  /** The enabled rules that may match the text, in list order. The array is never changed afterwards. */
  candidates(text: string): readonly LiveRule<R>[] {
    return this.index.candidates(text);
  }

  /** The index of the enabled rules, up to date. */
  get index(): PatternIndex<LiveRule<R>> {
    if (this.waiting.size > 0) this.compileWaiting();
    return this.compiled;
  }

  /** Compiles the pattern again, as when a variable in it has changed. */
  refresh(live: LiveRule<R>): void {
    live.matcher = undefined;
    live.error = undefined;
    this.follow(live, live.rule, true);
  }

  compileWaiting(): void {
    for (const live of this.waiting) {
      this.waiting.delete(live);
      this.compile(live);
      if (this.unprepared.push(live) === 1) setTimeout(() => this.prepareSome(), PREPARE_PAUSE_MS).unref();
    }
  }

  /** A pattern that runs into its limit does not match, and is named to the player once. */
  match(live: LiveRule<R>, text: string, start = 0, matcher = live.matcher): Match | null {
    if (!matcher) return null;
    try {
      return timedMatch(live, matcher, text, start);
    } catch (error) {
      if (!(error instanceof MatchLimitError)) throw error;
      if (!live.error) this.fail(live, 'its pattern takes too many steps on some lines, and counts as no match there');
      return null;
    }
  }

  /** Like `match`, but tells the player nothing: a pattern that runs into its limit may match. */
  mayMatch(live: LiveRule<R>, text: string): boolean {
    try {
      return timedMatch(live, live.matcher!, text, 0) !== null;
    } catch (error) {
      if (error instanceof MatchLimitError) return true;
      throw error;
    }
  }

  /** The first match and all after it. */
  matchAll(live: LiveRule<R>, text: string, first: Match): Match[] {
    const matches: Match[] = [];
    for (let match: Match | null = first; match; ) {
      matches.push(match);
      const width = (text.codePointAt(match.end) ?? 0) > 0xffff ? 2 : 1;
      const next: number = match.end > match.start ? match.end : match.end + width;
      const following: Match | null = next > text.length ? null : this.match(live, text, next);
      // With \K in a lookbehind, a match can end where the last one did.
      match = following && following.end === match.end && following.start === match.start ? null : following;
    }
    return matches;
  }

  /** Builds matchers and actions between lines, so that a rule's first hit is as quick as its later ones. */
  private prepareSome(): void {
    const until = performance.now() + PREPARE_SLICE_MS;
    while (this.unprepared.length > 0 && performance.now() < until) {
      const live = this.unprepared.pop()!;
      try {
        if (live.removed) continue;
        live.matcher?.prepare?.();
        this.source.prepareAction?.(live);
      } catch {
        // The same fault comes again at the rule's first line, and is named then.
      }
    }
    if (this.unprepared.length > 0) setTimeout(() => this.prepareSome(), PREPARE_PAUSE_MS).unref();
  }

  private follow(live: LiveRule<R>, before: R | undefined, again = false): void {
    if (before && !samePattern(before, live.rule)) {
      this.refresh(live);
    } else if (live.removed || !live.rule.enabled) {
      this.waiting.delete(live);
      this.compiled.delete(live);
    } else if (again || !before?.enabled) {
      this.waiting.add(live);
    } else {
      this.compiled.reorder();
    }
  }

  private compile(live: LiveRule<R>): void {
    try {
      live.matcher ??= this.source.compile(live.rule);
      this.compiled.set(live, lineCount(live.rule) > 1 ? [] : (live.matcher?.requiredLiterals ?? []));
    } catch (error) {
      this.compiled.delete(live);
      const place = error instanceof PatternError ? ` at character ${error.offset + 1}` : '';
      this.fail(live, `its pattern is broken${place}: ${messageOf(error)}`);
    }
  }

  private fail(live: LiveRule<R>, message: string): void {
    live.error = message;
    this.source.complain(live, message);
  }
}

const lineCount = (rule: Trigger | Alias) => ('lines' in rule ? rule.lines : 1);

function samePattern(a: Trigger | Alias, b: Trigger | Alias): boolean {
  return (
    a.pattern === b.pattern && a.syntax === b.syntax && a.ignoreCase === b.ignoreCase && lineCount(a) === lineCount(b)
  );
}
