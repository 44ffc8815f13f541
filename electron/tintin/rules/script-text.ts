// Definitions as the text of a script, which both Kiln and TinTin++ read.
import { unshield } from '../../../shared/text/shield';
import { Table, toValue, type Value } from '../data/table';
import { eachCommand } from '../syntax/arguments';
import { spellBytes } from '../syntax/escapes';
import { outsidePerl } from '../syntax/perl';
import type { Definition } from './definitions';

const INDENT = '    ';
const BLOCK_COMMANDS = ['action', 'alias', 'button', 'event', 'function', 'macro'];

const CODE_OR_MARK = /\x1b[\ufdd0-\ufdef][\d\ufdd0-\ufdef]*m|[\ufdd0-\ufdef]/g;

/** The server's text is written with escapes where it needs them, so that it is still text when the file is read. */
export function escapeShielded(text: string): string {
  return text.replace(CODE_OR_MARK, (found, at: number) => {
    const mark = unshield(found);
    if (mark.length > 1) return mark.replaceAll(';', '\\;');
    if (mark === '{' || mark === '}') return mark === '{' ? '\\x7B' : '\\x7D';
    const startsCommand = mark === '#' && /(?:^|[;{])\s*$/.test(text.slice(Math.max(0, at - 20), at));
    const startsName = '$@&*%'.includes(mark) && /[^\s}]/.test(text[at + 1] ?? ' ');
    return startsCommand || startsName || '\\;"'.includes(mark) ? `\\${mark}` : mark;
  });
}

const spellBreaks = (text: string) => text.replaceAll('\x1b', '\\e').replaceAll('\r', '\\r').replaceAll('\n', '\\n');
const braced = (text: string) => `{${outsidePerl(spellBytes(escapeShielded(text)), spellBreaks)}}`;

function commandBlock(body: string): string {
  const commands: string[] = [];
  eachCommand(body, (command) => commands.push(INDENT + braced(command).slice(1, -1)));
  // Reading trims each line, so a body whose last command ends in a space stays on one.
  return /\s$/.test(body) || /^\s|;\s*;/.test(body) ? braced(body) : `{\n${commands.join(';\n')}\n}`;
}

function valueBlock(value: Value, indent: string): string {
  if (!(value instanceof Table) || value.size === 0) return ` ${braced(String(value))}`;
  const inner = indent + INDENT;
  const rows = value.keys().map((key) => `${inner}${braced(key)}${valueBlock(value.get(key)!, inner)}\n`);
  return `\n${indent}{\n${rows.join('')}${indent}}`;
}

/** On one line, as the player is shown it. */
export const definitionLine = (command: string, { args }: Pick<Definition, 'args'>) =>
  `#${command.toUpperCase()} ${args.map(braced).join(' ')}`;

export function definitionText(command: string, { args }: Pick<Definition, 'args'>): string {
  const [key = '', body = '', ...more] = args;
  const head = `#${command.toUpperCase()} ${braced(key)}`;
  if (command === 'variable') return `${head}${valueBlock(toValue(body), '')}\n`;
  if (!BLOCK_COMMANDS.includes(command)) return `${definitionLine(command, { args })}\n`;
  const extra = more.filter((argument) => argument !== '5').map((argument) => `${braced(argument)}\n`);
  return `${head}\n${commandBlock(body)}\n${extra.join('')}\n`;
}
