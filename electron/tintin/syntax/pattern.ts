// Translates TinTin++'s patterns (`%w`, `%+1..3d`, `{pcre}`) to PCRE. Shielded text in one is always literal.

import { unshield } from '../../../shared/text/shield';
import { compile, escapeLiteral, type Match, type Pattern } from '../../pcre';
import { closingBrace } from './arguments';
import { unshieldLines } from './breaks';
import { cachedByText } from './cache';

/** What each wildcard repeats. */
const CLASSES: Record<string, string> = {
  a: '[\\s\\S]',
  A: '\\n',
  c: '(?:\\x1b\\[[0-9;]*m)',
  d: '[0-9]',
  D: '[^0-9]',
  p: '[^\\x00-\\x1f\\x7f]',
  P: '[\\x00-\\x1f\\x7f]',
  s: '\\s',
  S: '\\S',
  u: '[^\\x00-\\x7f]',
  U: '[\\x00-\\x7f]',
  w: '\\w',
  W: '\\W',
  '*': '.',
};
const WILDCARD = /%(?:(\d\d?)|(!?)(?:\+(\d+)(?:(\.\.)(\d*))?([aAcdDpPsSuUwW*.])|([aAcdDpPsSuUwW*+?.{]))|([iI%]))/y;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|U([\da-fA-F]{6})|x\{\w+\}|x[\da-fA-F]{1,2}|c.|\d+|.)/sy;
const SPECIAL = /[%{\\^$]/g;
const GROUP_OR_SKIPPED = /\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|(\((?![?*])|\(\?(?:P?<[^=!]|'))/gs;

/** Most scripts were written for PCRE1, which takes an unknown escape and the hyphen of `[\w-.]` as plain text. */
function lenient(pcre: string): string {
  // TinTin++ matches bytes, where this range is every character beyond ASCII.
  return pcre
    .replace(/(?<=\\x(?:7f|8[01]|a[01])-\\x)f[ef]/gi, '{10ffff}')
    .replace(/\\([FIJMOTYijmqy])|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]])*\]/gs, (found, letter?: string) => {
      return letter ?? (found[0] === '[' ? found.replace(/(?<=\\[dDsSwW])-|(?<!\\)-(?=\\[dDsSwW])/g, '\\-') : found);
    });
}

class Translation {
  source = '';
  /** The argument that each group sets. */
  readonly numbers: number[] = [];
  /** The stretches of plain text, each of which every match holds. */
  readonly literals: string[] = [];
  private next = 1;
  private at = 0;

  constructor(private readonly text: string) {
    while (this.at < text.length) {
      SPECIAL.lastIndex = this.at;
      const special = SPECIAL.test(text) ? SPECIAL.lastIndex - 1 : text.length;
      if (special > this.at) this.literal(special - this.at);
      else if (text[special] === '%') this.wildcard();
      else if (text[special] === '{') this.embedded(true);
      else if (text[special] === '\\') this.escape();
      else this.anchor();
    }
  }

  private literal(length: number): void {
    const literal = unshield(this.text.slice(this.at, this.at + length));
    this.literals.push(literal);
    this.source += escapeLiteral(literal);
    this.at += length;
  }

  private anchor(): void {
    const { text, at } = this;
    const anchors = text[at] === '^' ? /(?:^\^*|\\n)$/.test(text.slice(0, at)) : /^\$+(?:$|\\n)/.test(text.slice(at));
    if (anchors) this.source += text[this.at++];
    else this.literal(1);
  }

  private escape(): void {
    ESCAPE.lastIndex = this.at;
    const [found = '\\', ...points] = ESCAPE.exec(this.text) ?? [];
    const point = points.find(Boolean);
    if (point) this.source += `\\x{${point}}`;
    else this.source += found === '\\' ? '\\\\' : lenient(unshield(found));
    this.at += found.length;
  }

  private group(body: string, captures: boolean): void {
    this.source += `(${captures ? '' : '?:'}${body})`;
    if (captures) this.numbers.push(this.next++);
  }

  private embedded(captures: boolean): void {
    const close = closingBrace(this.text, this.at);
    const written = this.text.slice(this.at + 1, close);
    const body = lenient(written.replace(/[\ufdd0-\ufdef]/g, (standIn) => `\\${unshield(standIn)}`));
    // `{?i}` and `{?=x}` become groups that capture nothing.
    if (/^\?(?!P?<[^=!]|')|^\*/.test(body)) this.source += `(${body})`;
    else this.group(body, captures);
    for (const [, group] of body.matchAll(GROUP_OR_SKIPPED)) if (group) this.numbers.push(this.next++);
    this.at = close + 1;
  }

  private wildcard(): void {
    WILDCARD.lastIndex = this.at;
    const [found, number, silent, least, dots, most, ranged, kind, flag] = WILDCARD.exec(this.text) ?? [];
    if (found === undefined) {
      this.literal(1);
      return;
    }
    this.at += found.length;
    // Only a wildcard that ends the pattern takes as much as it can.
    const lazy = this.at < this.text.length ? '?' : '';
    if (number) this.next = Number(number);
    if (flag) this.source += flag === '%' ? '%' : `(?${flag === 'I' ? '-' : ''}i)`;
    else if (kind === '{') {
      this.at--;
      this.embedded(!silent);
    } else if (ranged) this.group(`${CLASSES[ranged] ?? '.'}{${least}${dots ? `,${most}` : ''}}${lazy}`, !silent);
    else if (kind === '.') this.group('.', !silent);
    else if (kind === '+' || kind === '?') this.group(`.${kind}${lazy}`, !silent);
    else this.group(`${CLASSES[kind ?? '*']}*${kind === 'c' ? '' : lazy}`, !silent);
  }
}

/** A line break in a trigger's pattern makes it see a whole packet. One inside `{pcre}` does not count. */
export function isMultiLine(text: string): boolean {
  return text.includes('\\n') && /(?:^|[^\\])(?:\\\\)*\\n/.test(text.replace(/\{[^{}]*\}/g, ''));
}

export class TintinPattern {
  readonly source: string;
  readonly numbers: readonly number[];
  readonly literals: readonly string[];
  private compiled: Pattern | undefined;

  constructor(
    text: string,
    private readonly reach: 'part' | 'start' | 'whole' | 'lines' = 'part',
  ) {
    const { source, numbers, literals } = new Translation(text);
    // In a comparison `^` and `$` were anchors in old versions, and are text in new ones. Kiln takes them as either.
    this.source = reach === 'whole' ? `${source.replace(/^\^|(?<!\\)\$$/g, '\\$&?')}$` : source;
    this.numbers = numbers;
    this.literals = literals;
  }

  /** Compiled on first use, which may throw a PatternError. */
  get pcre(): Pattern {
    const anchored = this.reach === 'start' || this.reach === 'whole';
    this.compiled ??= compile(this.source, { utf: true, anchored, multiline: this.reach === 'lines' });
    return this.compiled;
  }

  /** The arguments that a match sets, cut from `subject`, which may be a shielded form of what was matched. */
  captures({ offsets }: Match, subject: string): string[] {
    const captures = [subject.slice(offsets[0], offsets[1])];
    for (let group = 0; group < this.numbers.length; group++) {
      const start = offsets[2 * group + 2] ?? -1;
      captures[this.numbers[group]!] = start < 0 ? '' : subject.slice(start, offsets[2 * group + 3]);
    }
    return captures;
  }

  /** Matches text that may be shielded, and gives captures that are as shielded as it was. */
  match(subject: string): string[] | undefined {
    const found = this.pcre.exec(unshieldLines(subject));
    return found ? this.captures(found, subject) : undefined;
  }
}

export const patternOf = cachedByText((text) => new TintinPattern(text));
const wholePatternOf = cachedByText((text) => new TintinPattern(text, 'whole'));

export const hasWildcards = (text: string) => /[%{\\]|^\^|\$$/.test(text);

/** Whether the pattern matches all of the text, as in `"text" == "pattern"`. */
export function matchesWhole(text: string, pattern: string): boolean {
  if (!hasWildcards(pattern)) return text === pattern || unshield(text) === unshield(pattern);
  return wholePatternOf(pattern).pcre.test(unshieldLines(text));
}
