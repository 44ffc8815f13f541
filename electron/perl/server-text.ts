// Perl gets the server's text as it is, so that `eq` and `length` work. When a script hands a string on to something
// that reads syntax, the server's part of it has to be found again. This remembers what Perl was given, and looks.
import { isShielded, shield, unshield } from '../../shared/text/shield';
import { escapeLiteral } from '../pcre';
import { isLeftOf, isSiftedFrom, literalsOver, stretchesOver } from './altered-text';
import { holesIn, literalsIn, type Template, templatesIn } from './templates';

/** From the first offset up to the second. */
export type Range = [number, number];

/** A script may keep a capture in a variable, and use it much later. */
const KEPT_CAPTURES = 5000;
/** Lines are searched for pieces too, which a script may have cut out with a pattern of its own. */
const KEPT_LINES = 100;
/** A piece this long is no accident. */
const PIECE = 5;
const MARK = /[!-/:-@[-`{-~\n\r]/;
const MARKS = new RegExp(MARK, 'g');
/** A line with one of these is kept as long as a capture. */
const SYNTAX = /[;|`$&]|(?:^|\s)['"]?[/#>]/;
const ENCLOSED = /^(?:'.*'|".*"|\(.*\)|\{.*\})$/s;

export class ServerText {
  /** The code of the action that runs. Its own strings are tried before those of any other. */
  running = '';
  private readonly captures = new Set<string>();
  private lines: string[] = [];
  /** What the running action was given. Here even one character counts. */
  private present: string[] = [];
  private presentLines: string[] = [];
  private readonly riskyLines = new Set<string>();
  /** Each with what has been needed of its strings. */
  private readonly sources = new Map<string, { templates?: Template[]; literals?: string[] }>();

  constructor(private readonly separator: () => string) {}

  /** A new action starts. */
  begin(): void {
    if (this.presentLines.length === 0) return;
    this.present = [];
    this.presentLines = [];
  }

  noteLine(text: string): void {
    if (!MARK.test(text)) return;
    if (this.presentLines.push(text) > KEPT_LINES) this.presentLines.shift();
    if (SYNTAX.test(text) && this.riskyLines.add(text).size > KEPT_CAPTURES) {
      this.riskyLines.delete(this.riskyLines.values().next().value!);
    }
    if (this.lines.push(text) > 2 * KEPT_LINES) this.lines = this.lines.slice(-KEPT_LINES);
  }

  noteCapture(text: string): void {
    if (!MARK.test(text)) return;
    this.noteLine(text);
    this.present.push(text);
    this.captures.delete(text);
    this.captures.add(text);
    if (this.captures.size > KEPT_CAPTURES) this.captures.delete(this.captures.values().next().value!);
  }

  /** Unshields text for Perl, and notes the words of it that were shielded. */
  reveal(text: string): string {
    if (!isShielded(text)) return text;
    const isWhollyShielded = !/[!-/:-@[-`{-~]/.test(text);
    for (const part of isWhollyShielded ? [text] : text.split(/[!-/:-@[-`{-~]/).filter(isShielded)) {
      this.noteCapture(unshield(part));
    }
    return unshield(text);
  }

  /** A string that stands whole in a script is the script's own, whatever the server once said. */
  noteSource(code: string): void {
    if (this.sources.size >= KEPT_CAPTURES) this.sources.clear();
    if (!this.sources.has(code)) this.sources.set(code, {});
  }

  /** For a command or an action. A line end in the server's text becomes a space. */
  shield(text: string, operators?: RegExp): string {
    return this.replace(text, (found) => shield(found).replace(/[\r\n]/g, ' '), operators);
  }

  /** For a pattern. What the script has escaped already stays as it is. */
  escape(pattern: string): string {
    const ranges = this.find(pattern);
    const isFound = (at: number) => ranges.some(([start, end]) => at >= start && at < end);
    return pattern.replace(/\\.|[$@()[\]{}.*+?|^]/gs, (mark, at: number) =>
      mark.length === 1 && isFound(at) ? `\\${mark}` : mark,
    );
  }

  /** `operators` are marks that do harm with only a letter or two after them, such as a shell's semicolon. */
  replace(text: string, change: (found: string, start: number) => string, operators?: RegExp): string {
    let result = '';
    let position = 0;
    for (const [start, end] of this.find(text, operators)) {
      result += text.slice(position, start) + change(text.slice(start, end), start);
      position = end;
    }
    return result + text.slice(position);
  }

  private find(text: string, operators?: RegExp): Range[] {
    if (this.lines.length === 0 || !MARK.test(text) || this.isScriptsOwn(text)) return [];
    const holes = (!this.wasSent(text) &&
      (holesIn(text, templatesIn(this.running)) ?? holesIn(text, this.templates()))) || [[0, text.length]];
    return holes.flatMap(([start, end]): Range[] => {
      const value = text.slice(start, end);
      if (!MARK.test(value)) return [];
      if (this.isCutFromPresent(value)) return [[start, end]];
      if (this.isScriptsOwn(value)) return [];
      if (this.wasSent(value) || this.isWhatIsLeft(value)) return [[start, end]];
      return this.search(value, operators).map(([from, to]) => [start + from, start + to]);
    });
  }

  private templates(): Template[] {
    return [...this.sources].flatMap(([code, known]) => (known.templates ??= templatesIn(code)));
  }

  private literals(): string[] {
    return [...this.sources].flatMap(([code, known]) => (known.literals ??= literalsIn(code)));
  }

  private wasSent(text: string): boolean {
    return text.length > 1 && [...this.lines, ...this.riskyLines].some((line) => line.includes(text));
  }

  /** Whether it is in a present line, spaces and case aside. */
  private isCutFromPresent(text: string): boolean {
    const tight = (each: string) => fold(each).replace(/\s+/g, '');
    return this.presentLines.some((line) => tight(line).includes(tight(text)));
  }

  /** Whether a script has made it by taking characters out of a line. */
  private isWhatIsLeft(text: string): boolean {
    const folded = fold(text);
    if (text.length < PIECE) return false;
    return (
      this.presentLines.some((line) => isLeftOf(folded, fold(line))) ||
      this.lines.some((line) => isSiftedFrom(folded, fold(line)))
    );
  }

  private search(text: string, operators?: RegExp): Range[] {
    const folded = fold(text);
    const whole = merge([...this.wholeCaptures(folded)]);
    const lines = fold(this.lines.join('\0'));
    const pieces = commonPieces(folded, lines).flatMap((piece) => beside(piece, whole, folded));
    const ranges = [
      ...whole,
      ...pieces.flatMap((piece) => markedWords(piece, folded)),
      ...this.separators(folded, lines),
      ...this.assembled(text, lines.split('\0'), operators),
    ];
    if (operators) ranges.push(...this.operators(text, operators));
    return merge(ranges);
  }

  private isScriptsOwn(text: string): boolean {
    if (this.presentLines.some((given) => given.includes(text))) return false;
    return [...this.sources.keys()].some((source) => source.includes(`'${text}'`) || source.includes(`"${text}"`));
  }

  private *wholeCaptures(folded: string): Generator<Range> {
    const separator = this.separator();
    const isTelling = (capture: string) =>
      (capture.length >= 3 && /[\p{L}\d]/u.test(capture)) || (capture !== separator && capture.includes(separator));
    for (const capture of this.captures) {
      if (capture.length > folded.length || !(this.present.includes(capture) || isTelling(capture))) continue;
      const wanted = fold(capture);
      for (let at = folded.indexOf(wanted); at >= 0; at = folded.indexOf(wanted, at + 1)) {
        yield [at, at + wanted.length];
      }
    }
  }

  /** An operator is the server's if it and the next character are in the present line, and in no script. */
  private operators(text: string, operators: RegExp): Range[] {
    const isServers = (pair: string) =>
      this.presentLines.some((line) => line.includes(pair)) &&
      ![...this.sources.keys()].some((code) => code.includes(pair));
    return [...text.matchAll(operators)]
      .filter(({ index }) => isServers(text.slice(index, index + 2)))
      .map(({ index }) => [index, index + 1]);
  }

  /** Syntax that the server's marks can have made, and that no string of a script accounts for. */
  private assembled(text: string, lines: string[], operators?: RegExp): Range[] {
    const separator = escapeLiteral(this.separator()) || '\n';
    const syntax = operators ?? new RegExp(`${separator}|(?<=(?:^|${separator})\\s*)([/#])`, 'g');
    const folded = fold(text);
    return [...text.matchAll(syntax)].flatMap(({ 0: mark, 1: isPrefix, index }): Range[] => {
      const end = index + mark.length;
      const stretches = stretchesOver(folded, index, end);
      const isFrom = (test: typeof isLeftOf) => stretches.some((stretch) => lines.some((line) => test(stretch, line)));
      // Too many lines have a slash for that alone to count.
      const isPresent = !isPrefix && this.presentLines.some((line) => [...mark].every((each) => line.includes(each)));
      if (!isPresent && !isFrom(isLeftOf)) return [];
      const own = literalsOver(text, index, end, this.literals());
      // A bare mark, as in `join ';'`, fits anywhere, and so proves less.
      const isOwn = own.some((literal) => /\w/.test(literal)) || (own.length > 0 && !isFrom(isSiftedFrom));
      return isOwn ? [] : [[index, end]];
    });
  }

  /** A separator is the server's if it has the same neighbours in one of its lines. */
  private separators(folded: string, lines: string): Range[] {
    const separator = this.separator();
    if (!separator) return [];
    return [...folded.matchAll(MARKS)]
      .filter(({ index }) => folded.startsWith(separator, index))
      .map(({ index }): Range => [index, index + separator.length])
      .filter(([start, end]) => {
        const after = folded.slice(start, end + 2);
        return (
          lines.includes(folded.slice(Math.max(0, start - 1), end + 1)) ||
          (end + 1 < folded.length && lines.includes(after))
        );
      });
  }
}

function commonPieces(text: string, lines: string): Range[] {
  const size = Math.min(PIECE, text.length);
  const ranges: Range[] = [];
  for (let at = 0; at + size <= text.length && size > 1; at += 1) {
    if (lines.includes(text.slice(at, at + size))) ranges.push([at, at + size]);
  }
  // In `Bob says 'hi'` and `reply('hi')` the quotes are the same by chance.
  return merge(ranges).map(([start, end]) =>
    ENCLOSED.test(text.slice(start, end)) ? [start + 1, end - 1] : [start, end],
  );
}

/** What a piece has beyond the whole captures in it. Bare marks next to a capture are the script's own quotes. */
function beside([start, end]: Range, captures: Range[], text: string): Range[] {
  const inside = captures.filter(([from, to]) => from < end && to > start);
  if (inside.length === 0) return [[start, end]];
  const edges = [start, ...inside.flat(), end];
  const gaps = Array.from({ length: inside.length + 1 }, (_, gap): Range => [edges[2 * gap]!, edges[2 * gap + 1]!]);
  return gaps.filter(([from, to]) => from < to && /\w/.test(text.slice(from, to)));
}

/** From the first word with a mark in it to the last. */
function markedWords([start, end]: Range, text: string): Range[] {
  const words = [...text.slice(start, end).matchAll(/[^ ]+/g)].filter(([word]) => MARK.test(word));
  const [first, last] = [words[0], words.at(-1)];
  return first && last ? [[start + first.index, start + last.index + last[0].length]] : [];
}

/** Scripts often change the case. The length has to stay, so only ASCII is folded. */
const fold = (text: string) => text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());

function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}
