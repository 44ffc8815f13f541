// How a typed line or an action falls into commands, and how a speedwalk falls into steps.
import type { Settings } from '../../shared/world/world';

export type CommandSyntax = Pick<Settings['commands'], 'dialect' | 'separator' | 'perlCharacter'>;
export type CommandKind = 'text' | 'perl' | 'tintin';

export function kindOf(command: string, { dialect, perlCharacter }: CommandSyntax, at = 0): CommandKind {
  if (perlCharacter && dialect !== 'tintin' && command.startsWith(perlCharacter, at)) {
    return command.startsWith(perlCharacter, at + perlCharacter.length) ? 'text' : 'perl';
  }
  return dialect !== 'kildclient' && command[at] === '#' ? 'tintin' : 'text';
}

/** Spaces beside a separator go, and those at the two ends of the line stay, as in KildClient. */
export function splitCommands(line: string, syntax: CommandSyntax): string[] {
  const { separator } = syntax;
  if (!line.includes('\n') && !(separator && line.includes(separator))) return [line];
  const commands: string[] = [];
  let start = 0;
  for (;;) {
    const end = endOfCommand(line, start, syntax);
    if (end === line.length) return [...commands, line.slice(start)];
    commands.push(line.slice(start, end).trimEnd());
    const atLineFeed = line[end] === '\n';
    start = end + (atLineFeed ? 1 : separator.length);
    while (line[start] === ' ' || line[start] === '\t' || line[start] === '\n') start += 1;
    if (atLineFeed && start === line.length) return commands;
  }
}

/** Quotes protect a separator in Perl, braces do in TinTin++, and nothing does in plain text. */
function endOfCommand(line: string, start: number, syntax: CommandSyntax): number {
  const kind = kindOf(line, syntax, start);
  let quote = '';
  let braces = 0;
  for (let at = start; at < line.length; at += 1) {
    const character = line[at];
    if (!quote && braces <= 0) {
      if (syntax.separator && line.startsWith(syntax.separator, at)) return at;
      if (character === '\n' && kind !== 'perl') return at;
    }
    if (character === '\\' && (quote || kind === 'tintin')) at += 1;
    else if (kind === 'perl' && (character === '"' || character === "'")) quote = nextQuote(quote, character);
    else if (kind === 'tintin' && (character === '{' || character === '}')) braces += character === '{' ? 1 : -1;
  }
  return line.length;
}

function nextQuote(open: string, mark: string): string {
  if (!open) return mark;
  return open === mark ? '' : open;
}

/** More steps than this are a slip of the finger, and would fill the memory. */
const MAX_PATH_STEPS = 10_000;

/** A speedwalk needs a count or a brace, so that words such as "news" and "use" stay words. */
export function isSpeedwalk(text: string): boolean {
  return /[\d{]/.test(text) && /^(?:\d*(?:[nsewud]|\{[^{}]+\}))+$/.test(text);
}

/** `2n{open door}e` gives n, n, open door, e. */
export function pathSteps(path: string): string[] {
  const steps: string[] = [];
  for (const [, count, braced, letter] of path.matchAll(/(\d*)(?:\{([^}]*)\}?|(\p{L}))/gu)) {
    if (braced === '') continue;
    const times = count ? Number(count) : 1;
    if (steps.length + times > MAX_PATH_STEPS) throw new Error(`A path can have at most ${MAX_PATH_STEPS} steps.`);
    steps.push(...Array<string>(times).fill(braced ?? letter!));
  }
  return steps;
}
