// A script as a Kiln world. What it defines outright becomes rules, its first #session the address, and all else
// stays script, in the world's own TinTin++ commands.
import { basename, extname } from 'node:path';
import type { Problem } from '../../../shared/problem';
import { fullCommandName } from '../../../shared/tintin/commands';
import { isEventName } from '../../../shared/tintin/events';
import { newRule, type Rule, type RuleKind } from '../../../shared/world/rules';
import { newWorld, type World } from '../../../shared/world/world';
import { FileError } from '../../store/file-error';
import type { LoadedWorld } from '../../store/loaded-world';
import { readTextFile } from '../../store/text-file';
import { checkTintinText } from '../check';
import { isLiteral } from '../check/checker';
import { isMath, numberOf } from '../math/evaluate';
import { KIND_OF, type RuleCommand, toRule } from '../rules/rule-form';
import { namesVariable } from '../rules/rule-pattern';
import { eachCommand, findOption, type Reach, readArgument, readCommandWord } from '../syntax/arguments';
import { charsetName } from '../syntax/charset';
import { commandCharacterOf, type FileCommand, joinLines, parseScriptFile } from '../syntax/script-file';

/** How each command that makes a rule reads its arguments. */
const REACHES: Partial<Record<string, Reach[]>> = {
  action: ['word', 'rest', 'rest'],
  alias: ['word', 'rest', 'rest'],
  event: ['word', 'rest'],
  gag: ['rest'],
  highlight: ['word', 'rest', 'rest'],
  macro: ['word', 'rest'],
  prompt: ['word', 'rest', 'word', 'word'],
  substitute: ['word', 'rest', 'rest'],
  ticker: ['word', 'rest', 'rest'],
};
const SENDERS = ['send', 'cr', 'delay', 'textin'];

function readAll(text: string, reaches: Reach[]): string[] {
  let at = 0;
  return reaches.map((reach) => {
    const argument = readArgument(text, at, reach);
    at = argument.end;
    return argument.text;
  });
}

/** One command a line, for the editor. */
function laidOut(body: string): string {
  const commands: string[] = [];
  eachCommand(body, (command) => commands.push(command));
  const text = commands.join(';\n');
  return joinLines(text) === commands.join(';') ? text : body;
}

class Conversion {
  readonly world: World;
  /** By command and key, since a later definition takes the place of an earlier one. */
  readonly rules = new Map<string, { kind: RuleKind; rule: Rule; line: number }>();
  readonly source: string[] = [];
  /** What the script sends once its session is open. */
  readonly onConnect: string[] = [];
  private classes: string[] = [];

  constructor(name: string) {
    this.world = newWorld({ name, commands: { dialect: 'tintin', separator: ';' } });
  }

  /** `written` is the command with its own lines and indentation. */
  take({ text, line }: FileCommand, written: string): void {
    const statements: string[] = [];
    eachCommand(text, (statement) => statements.push(statement));
    // A condition and its #else have to stay together.
    const decides = statements.some((statement) => /^#el/i.test(statement));
    const kept = decides ? statements : statements.filter((statement) => !this.absorb(statement, line));
    if (kept.length > 0) this.source.push(kept.length === statements.length ? written : kept.join(';'));
  }

  /** True if nothing of the statement is left to run. */
  private absorb(statement: string, line: number): boolean {
    const { word, end } = readCommandWord(statement);
    const name = statement[0] === '#' ? (fullCommandName(word) ?? '') : undefined;
    const words = readAll(statement.slice(end), ['word', 'word', 'word', 'rest']);
    if (this.world.connection.host && (name === undefined || SENDERS.includes(name)))
      return this.onConnect.push(statement) > 0;
    if (name === 'session' || name === 'ssl') return this.session(words, name === 'ssl');
    if (name === 'class') return this.class(words);
    if (name === 'config' && findOption(words[0]!, ['charset']))
      this.world.connection.charset = charsetName(words[1]!) ?? 'UTF-8';
    // As a world starts there is nothing to kill but the rules that were made of this very script.
    if (name === 'killall' || (name === 'kill' && /^(?:all)?$/i.test(words[0]!))) return this.drop(() => true);
    const reaches = REACHES[name ?? ''];
    return reaches !== undefined && this.define(name as RuleCommand, readAll(statement.slice(end), reaches), line);
  }

  private session([name = '', host = '', port = '', file = '']: string[], tls: boolean): boolean {
    const { connection } = this.world;
    if (connection.host || !isLiteral(name + host) || !/^\d+$/.test(port) || Number(port) > 65_535 || Number(port) < 1)
      return false;
    this.world.name = name;
    Object.assign(connection, { host, port: Number(port), tls });
    if (file) this.onConnect.push(`#read {${file}}`);
    return true;
  }

  private class([name = '', word = '']: string[]): boolean {
    const option = findOption(word, ['assign', 'clear', 'close', 'kill', 'open']);
    if (option && option !== 'assign') this.classes = this.classes.filter((open) => open !== name);
    if (option === 'open') this.classes.push(name);
    return (option === 'kill' || option === 'clear') && isLiteral(name) && this.drop((rule) => rule.name === name);
  }

  private define(command: RuleCommand, args: string[], line: number): boolean {
    const [key = '', body, third = ''] = args;
    const className = this.classes.at(-1) ?? '';
    const counts = third !== '' && command !== 'prompt';
    const readAtOnce =
      className + (command === 'event' || command === 'ticker' ? key : '') + (command === 'highlight' ? body : '');
    if (key === '' || body === '' || !isLiteral(readAtOnce) || (counts && !isMath(third))) return false;
    // The variables in any other pattern are put in as it is defined, which only the script can do.
    if (command !== 'action' && command !== 'prompt' && namesVariable(key)) return false;
    if (command === 'event' && !isEventName(key)) return false;
    if (counts || command === 'ticker') args[2] = counts ? String(numberOf(third)) : '60';
    if (body && !['highlight', 'prompt', 'substitute'].includes(command)) args[1] = laidOut(body);
    this.rules.set(`${command} ${key}`, {
      kind: KIND_OF[command],
      rule: toRule(command, { args, className, shots: 0 }),
      line,
    });
    return true;
  }

  private drop(goes: (rule: Rule) => boolean): true {
    for (const [key, { rule }] of this.rules) if (goes(rule)) this.rules.delete(key);
    return true;
  }
}

/** Connects nowhere, runs nothing and writes nothing. Throws a FileError for a script that TinTin++ would not run. */
export function tintinToWorld(text: string, path: string): LoadedWorld {
  const parsed = parseScriptFile(text);
  if (parsed.fault) throw new FileError(path, parsed.fault.line, `${parsed.fault.message}.`);
  const conversion = new Conversion(basename(path, extname(path)));
  const { world, rules, source, onConnect } = conversion;
  const written = text.split(/\r?\n/);
  if ((commandCharacterOf(parsed) ?? '#') !== '#') source.push(text);
  else {
    for (const command of parsed.commands) {
      const own = written.slice(command.line - 1, command.breaks.at(-1)?.[1] ?? command.line).join('\n');
      conversion.take(command, /\/\*|\*\//.test(own) ? command.text : own);
    }
    // The first symbol of a script is its command character.
    if (/^\s*[^#\w\s]/.test(source[0] ?? '')) source.unshift('#nop');
  }
  const lines = new Map<Rule, number>();
  for (const { kind, rule, line } of rules.values()) {
    (world.rules[kind] as Rule[]).push(rule);
    lines.set(rule, line);
  }
  world.scripts.tintinSource = source.join('\n');
  const warnings: Problem[] = checkTintinText(text, path);
  if (onConnect.length > 0)
    world.rules.hook.push(newRule('hook', { event: 'OnConnect', language: 'tintin', action: onConnect.join(';\n') }));
  return {
    world,
    warnings,
    rulesOnly: !world.connection.host && source.every((command) => /^\s*#(?:nop|class)\b/i.test(command)),
    lineOf: ([section, kind, index]) =>
      (section === 'rules' && lines.get(world.rules[kind as RuleKind]?.[Number(index)] as Rule)) || 1,
  };
}

export const readTintinWorld = (path: string, charset?: string) => tintinToWorld(readTextFile(path, charset), path);
