// KildClient pastes a capture into an action's source wherever `$1` stands. Kiln puts a variable there instead, in
// the form that the place needs: code, a string or a pattern. Text that an alias has put in shielded is treated alike.
// Perl cannot be lexed exactly, but a wrong guess only misplaces a variable: no capture ever enters the source.
import { unshield } from '../../shared/text/shield';

export interface ActionCode {
  /** The body of a sub, which takes its data from `@Kiln::slots`. */
  source: string;
  /** For each slot, the number of a capture or a fixed text. */
  slots: (number | string)[];
}

const DATA = /\$(\d+)|[\ufdd0-\ufdef]+/g;
const ESCAPE_OR_DATA = /\\[^\ufdd0-\ufdef]|\{'(\$\d+)'\}|\$\d+|\\?[\ufdd0-\ufdef]+/g;
/** Words between two shielded marks are the server's too, and must not be called. */
const WORD =
  /([$@%](?=[A-Za-z_]))?((?:\$\d+(?:\.\d+)?|[\ufdd0-\ufdef][\w\s]+(?=[\ufdd0-\ufdef])|[\w\ufdd0-\ufdef]|::)+)/y;
const OTHER_TOKEN = /\s+|#.*|\$[#'"`/&]|->|\/\/=?|[\s\S]/y;
const HEREDOC = /<<(~?)(?:"(\w+)"|'(\w+)'|([A-Za-z_]\w*))/y;
const QUOTE_OPERATOR = /^(?:q[qwrx]?|m|s|tr|y)$/;
const BEFORE_VALUE = /^(?:split|if|elsif|unless|and|or|not|xor|return|grep|map|while|until|print|[^\w$@%)\]}'"].*|%)$/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** `captureCount` counts the whole line too. With none, `$1` keeps the meaning that it has in Perl. */
export function prepareAction(code: string, captureCount: number): ActionCode {
  if (code.search(DATA) < 0) return { source: code, slots: [] };
  const rewriter = new Rewriter(captureCount);
  const body = rewriter.code(code);
  const { slots } = rewriter;
  const names = slots.map((_, index) => `$kiln${index}`).join(', ');
  return { source: slots.length > 0 ? `my (${names}) = @Kiln::slots; ${body}` : body, slots };
}

/** The bodies of the strings in a piece of code, as they are written. */
export function stringsOf(code: string): string[] {
  const rewriter = new Rewriter(0);
  rewriter.code(code);
  return rewriter.strings;
}

class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  /** What follows the opening mark, up to its closer. `close` is empty if there is none. */
  delimited(open: string): { body: string; close: string } {
    const close = CLOSERS[open] ?? open;
    const start = this.at;
    for (let depth = 1; this.at < this.text.length; this.at += 1) {
      const character = this.text[this.at];
      if (character === '\\') this.at += 1;
      else if (character === close) depth -= 1;
      else if (character === open) depth += 1;
      if (depth === 0) return { body: this.text.slice(start, this.at++), close };
    }
    return { body: this.text.slice(start), close: '' };
  }
}

class Rewriter {
  readonly slots: (number | string)[] = [];
  readonly strings: string[] = [];

  constructor(private readonly captureCount: number) {}

  code(text: string): string {
    const cursor = new Cursor(text);
    const heredocs: RegExpExecArray[] = [];
    let result = '';
    let last = ';';
    while (cursor.at < text.length) {
      const heredoc = cursor.take(HEREDOC);
      if (heredoc) heredocs.push(heredoc);
      const token = heredoc?.[0] ?? this.token(cursor, last);
      result += token;
      if (!/^[\s#]/.test(token)) last = heredoc || /^[/`(]./s.test(token) ? token.replace(/^(?!\/\/=?$)/, '"') : token;
      else if (token.includes('\n')) for (const start of heredocs.splice(0)) result += this.heredoc(cursor, start);
    }
    return result;
  }

  private token(cursor: Cursor, last: string): string {
    const word = cursor.take(WORD);
    if (word) {
      const [whole, sigil, name = ''] = word;
      const quotes = !sigil && QUOTE_OPERATOR.test(name) && !/^(?:->|-|&|sub)$/.test(last);
      const opening = quotes && cursor.take(/#|\s*(?!=>)[^\w\s,;)}#\ufdd0-\ufdef]/y);
      if (opening) return this.quoted(cursor, name, opening[0].trim());
      return name.search(DATA) < 0 ? whole : this.word(sigil, name, cursor.sees(/\s*\(/y));
    }
    const mark = cursor.take(BEFORE_VALUE.test(last) ? /['"`/]/y : /['"`]/y)?.[0];
    return mark ? this.quoted(cursor, '', mark) : cursor.take(OTHER_TOKEN)![0];
  }

  /** A capture by itself, or as part of a name or a number: `$1`, `$hp_$1`, `cast_$1()`, `$1$2`. */
  private word(sigil: string | undefined, name: string, isCalled: boolean): string {
    if (!sigil && /^\$\d+$/.test(name)) return this.variable(name) ?? name;
    const joined = this.joined(name);
    if (joined === undefined) return (sigil ?? '') + name;
    if (sigil) return `${sigil}{${joined}}`;
    return isCalled && /^[A-Za-z_][\w:]*\$/.test(name) ? `&{${joined}}` : joined;
  }

  private quoted(cursor: Cursor, operator: string, open: string): string {
    const { body, close } = cursor.delimited(open);
    const original = operator + open + body + close;
    const kind = operator || { "'": 'q', '/': 'm' }[open] || 'qq';
    if (!close) return original;
    if (/^q[qwx]?$/.test(kind)) this.strings.push(body);
    if (kind === 'q') return this.joined(unescapeSingle(body, open + close)) ?? original;
    if (kind === 'qw') {
      if (body.search(DATA) < 0) return original;
      const words = body.trim().split(/\s+/);
      return `(${words.map((word) => this.joined(word) ?? singleQuoted(word)).join(', ')})`;
    }
    if (kind === 'qq' || kind === 'qx') return operator + open + this.interpolated(body) + close;
    const first = kind === 'tr' || kind === 'y' ? body : this.interpolated(body, true);
    const rest = kind === 'm' || kind === 'qr' ? cursor.take(/[a-z]*/y)![0] : this.replacement(cursor, kind, open);
    return operator + open + first + close + rest;
  }

  /** The second half of `s///` or `tr///`, with its flags. */
  private replacement(cursor: Cursor, kind: string, firstOpen: string): string {
    const opening = firstOpen in CLOSERS ? (cursor.take(/\s*\S/y)?.[0] ?? '') : '';
    const { body, close } = cursor.delimited(opening.trim() || firstOpen);
    const flags = cursor.take(/[a-z]*/y)?.[0] ?? '';
    if (kind !== 's') return opening + body + close + flags;
    if (!flags.includes('e')) this.strings.push(body);
    return opening + (flags.includes('e') ? this.code(body) : this.interpolated(body)) + close + flags;
  }

  private heredoc(cursor: Cursor, [, , double, single, bare]: RegExpExecArray): string {
    const body = cursor.take(new RegExp(`[^]*?^[ \\t]*${double ?? single ?? bare}$`, 'my'))?.[0] ?? '';
    this.strings.push(...body.split('\n'));
    return single ? body : this.interpolated(body);
  }

  private interpolated(body: string, isPattern = false): string {
    return body.replace(ESCAPE_OR_DATA, (found, key?: string) => {
      if (/^\\[^\ufdd0-\ufdef]/.test(found)) return found;
      const variable = this.variable(key ?? found.replace(/^\\/, ''));
      if (!variable) return found;
      if (key) return `{${variable}}`;
      const braced = `\${${variable.slice(1)}}`;
      return isPattern ? `\\Q${braced}\\E` : braced;
    });
  }

  /** An expression for literal text with data in it, or undefined if it has none. */
  private joined(text: string): string | undefined {
    let hasData = false;
    const parts = text.split(/(\$\d+|[\ufdd0-\ufdef]+)/).map((part, index) => {
      const variable = index % 2 === 1 ? this.variable(part, true) : undefined;
      hasData ||= variable !== undefined;
      return variable ?? singleQuoted(part);
    });
    return hasData ? `(${parts.join(' . ')})` : undefined;
  }

  /** A group that the pattern lacks is left to Perl, whose own `s/(a)/$1/` then works. */
  private variable(data: string, evenIfMissing = false): string | undefined {
    const slot = data.startsWith('$') ? Number(data.slice(1)) : unshield(data);
    if (typeof slot === 'number' && slot >= this.captureCount && !(evenIfMissing && this.captureCount > 0)) {
      return undefined;
    }
    if (!this.slots.includes(slot)) this.slots.push(slot);
    return `$kiln${this.slots.indexOf(slot)}`;
  }
}

const singleQuoted = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

const unescapeSingle = (body: string, marks: string) =>
  body.replace(/\\(.)/g, (whole, character: string) => (`\\${marks}`.includes(character) ? character : whole));
