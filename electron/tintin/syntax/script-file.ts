// Turns the text of a script file into one-line commands: comments go, and lines inside braces are joined.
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
