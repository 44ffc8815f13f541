// Turns the text of a script file into one-line commands: comments go, and lines inside braces are joined.
import { fittingCodePages } from '../../store/code-page';
import { FileError } from '../../store/file-error';
import { decodeText } from '../../store/text-file';
import { outsidePerl } from './perl';

export interface FileCommand {
  text: string;
  /** From 1. */
  line: number;
  /** For each further line of the command: where it starts in `text`, and its number. */
  breaks: [offset: number, line: number][];
}

export interface ScriptFile {
  commands: FileCommand[];
  /** A file with such a fault is not run at all. */
  fault?: { line: number; message: string };
}

export interface DecodedScript {
  text: string;
  /** Why the charset is only a guess. */
  doubt?: FileError;
}

/** TinTin++'s #write saves a script's telnet constants as bare bytes, which are no letters of any charset. */
function withTelnetEscaped(bytes: Buffer): Buffer {
  if (!bytes.includes('{\xff}', 0, 'latin1')) return bytes;
  const text = bytes.toString('latin1');
  if (!/IAC\]?\}?\s*\{\xff\}/i.test(text)) return bytes;
  const escaped = text.replace(/(?<=\{)[\x80-\xff](?=\})/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
  return Buffer.from(escaped, 'latin1');
}

/** TinTin++ reads any bytes, so a file whose charset is unclear is still read: in the game's, or in the likeliest. */
export function decodeScript(saved: Buffer, path: string, charset?: string, gameCharset = 'UTF-8'): DecodedScript {
  const bytes = withTelnetEscaped(saved);
  try {
    return { text: decodeText(bytes, charset, path) };
  } catch (error) {
    if (charset || bytes.includes(0) || !(error instanceof FileError)) throw error;
    const { decode } = require('iconv-lite') as typeof import('iconv-lite');
    if (!/^utf/i.test(gameCharset)) return { text: decode(bytes, gameCharset) };
    const [asUtf8, isGbk] = [bytes.toString(), looksLikeGbk(bytes)];
    const broken = asUtf8.split('\ufffd').length - 1;
    if (broken * 2 < (asUtf8.match(/[^\0-\x7f]/g)?.length ?? 0)) return { text: asUtf8, doubt: error };
    const text = decode(bytes, isGbk ? 'gb18030' : 'latin1');
    // Russian or Korean text can be flawless GBK too.
    const isClear = isGbk && !text.includes('\ufffd') && fittingCodePages(bytes.toString('latin1')).length < 2;
    return isClear ? { text } : { text, doubt: error };
  }
}

// The second byte of a GBK character may be a brace or a backslash, so reading it byte for byte breaks the file.
// Western text has its high bytes singly, and GBK mostly in runs.
function looksLikeGbk(bytes: Buffer): boolean {
  const runs = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  return runs.filter((run) => run.length > 1).length * 2 > runs.length;
}

const CHARSETS: [prefix: string, name: string][] = [
  ['ASCII', 'US-ASCII'],
  ['BIG5', 'Big5'],
  ['CP1251', 'windows-1251'],
  ['CP437', 'IBM437'],
  ['CP949', 'cp949'],
  ['EUCKR', 'EUC-KR'],
  ['FANSI', 'IBM437'],
  ['GB', 'GB18030'],
  ['ISO1', 'ISO-8859-1'],
  ['ISO2', 'ISO-8859-2'],
  ['ISO88591', 'ISO-8859-1'],
  ['ISO88592', 'ISO-8859-2'],
  ['KOI8', 'KOI8-R'],
  ['UTF', 'UTF-8'],
  ['AUTO', 'UTF-8'],
];

/** The standard name for one of TinTin++'s charsets, such as `GBK1TOUTF8`. */
export function charsetName(name: string): string | undefined {
  const wanted = name.toUpperCase().replace(/[-_ ]/g, '');
  return CHARSETS.find(([prefix]) => wanted.startsWith(prefix) || (wanted !== '' && prefix.startsWith(wanted)))?.[1];
}

const PERL_COMMAND = /#perl\s*$/i;

class FileReader {
  readonly commands: FileCommand[] = [];
  /** The lines of the braces and of the comments that are open. */
  readonly braces: number[] = [];
  readonly comments: number[] = [];
  strayBrace: number | undefined;
  private lastCharacter = '';
  /** How many braces were open outside the code of a #perl, while that lasts. Its lines stay lines. */
  private perlDepth: number | undefined;
  private awaitsPerl = false;

  readLine(source: string, line: number): void {
    const continues = this.braces.length > 0;
    const inPerl = this.perlDepth !== undefined;
    const text = this.withoutComments(source, line).replace(/^[ \t]+|[ \t\r]+$/g, '');
    if (text === '' || (line === 1 && text.startsWith('#!'))) return;
    this.awaitsPerl = PERL_COMMAND.test(text.slice(-10));
    const last = this.commands.at(-1);
    const before = this.lastCharacter;
    this.lastCharacter = text.at(-1)!;
    if (!last || (!continues && text[0] !== '{')) {
      this.commands.push({ text, line, breaks: [] });
      return;
    }
    if (inPerl) last.text += '\n';
    else if (!continues || !(text[0] === '}' || ';{}'.includes(before))) last.text += ' ';
    last.breaks.push([last.text.length, line]);
    last.text += text;
  }

  private openBrace(source: string, at: number, line: number): void {
    const before = source.slice(Math.max(0, at - 10), at);
    const opensPerl = before.includes('#') ? PERL_COMMAND.test(before) : this.awaitsPerl && before.trim() === '';
    if (opensPerl) this.perlDepth ??= this.braces.length;
    this.braces.push(line);
  }

  private closeBrace(line: number): void {
    if (this.braces.pop() === undefined) this.strayBrace ??= line;
    if (this.braces.length === this.perlDepth) this.perlDepth = undefined;
  }

  private withoutComments(source: string, line: number): string {
    const { braces, comments } = this;
    let kept = '';
    let from = 0;
    for (let at = 0; at < source.length; at++) {
      const character = source[at];
      if (character === '/' && braces.length === 0 && source[at + 1] === '*') {
        if (comments.length === 0) kept += source.slice(from, at);
        comments.push(line);
        at++;
      } else if (comments.length > 0) {
        if (character !== '*' || source[at + 1] !== '/') continue;
        comments.pop();
        from = ++at + 1;
      } else if (character === '{') this.openBrace(source, at, line);
      else if (character === '}') this.closeBrace(line);
    }
    if (comments.length === 0) kept += source.slice(from);
    return kept;
  }
}

export function parseScriptFile(source: string): ScriptFile {
  const reader = new FileReader();
  const lines = source.replace(/^\ufeff/, '').split(source.includes('\n') ? '\n' : '\r');
  for (let index = 0; index < lines.length; index++) reader.readLine(lines[index]!, index + 1);
  const { commands, strayBrace, braces, comments } = reader;
  if (strayBrace) return { commands, fault: { line: strayBrace, message: 'this } closes no brace' } };
  if (braces[0]) return { commands, fault: { line: braces[0], message: 'a { on this line is never closed' } };
  if (comments[0]) return { commands, fault: { line: comments[0], message: 'this comment is never closed' } };
  return { commands };
}

/** A file's first symbol is its command character. */
export function commandCharacterOf({ commands }: ScriptFile): string | undefined {
  return /^[!-/:-@[-`|~]/.exec(commands[0]?.text ?? '')?.[0];
}

export const lineAt = ({ line, breaks }: FileCommand, offset: number) =>
  breaks.findLast(([start]) => start <= offset)?.[1] ?? line;

/** Joins lines as a file does inside braces. */
export function joinLines(text: string): string {
  if (!text.includes('\n')) return text;
  const gapAt = (gap: string, at: number, all: string) =>
    ';{}'.includes(all[at - 1]!) || all[at + gap.length] === '}' ? '' : ' ';
  return outsidePerl(text.trim(), (part) => part.replace(/\s*\n\s*/g, gapAt));
}
