import { unshield } from '../../../shared/text/shield';
import type { Commands } from '../command';
import { formatText } from '../data/format';
import { Table, textOf, toValue, type Value } from '../data/table';
import { nameText, type ParsedName } from '../data/variables';
import { definitionLine, definitionText } from '../rules/script-text';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { exec } from '../run/execution';
import { expand } from '../run/template';
import { unshieldLines } from '../syntax/breaks';
import { hasWildcards, matchesWhole, patternOf } from '../syntax/pattern';
import { pasteArguments } from '../syntax/slots';
import type { Tintin } from '../tintin';

/** Text is appended to text and a table merged into a table. Otherwise the table stands. */
function joined(value: Value, more: string): Value {
  const addition = toValue(more);
  if (!(addition instanceof Table)) return value instanceof Table && value.size > 0 ? value : textOf(value) + more;
  if (!(value instanceof Table)) return addition;
  value.merge(addition);
  return value;
}

function readValue(args: Args): Value {
  let value: Value = args.rest();
  while (!args.done) value = joined(typeof value === 'string' ? toValue(value) : value, args.rest());
  return value;
}

function store(tt: Tintin, name: ParsedName, value: Value, newIsLocal?: false): void {
  if (name.path[0] === '') throw new ScriptError('it needs the name of a variable');
  tt.variables.set(name, value, newIsLocal);
  if (tt.messages.confirms) confirmSet(tt, name);
}

function confirmSet(tt: Tintin, name: ParsedName): void {
  tt.messages.confirm('variable', () =>
    definitionLine('variable', { args: [nameText(name), textOf(tt.variables.get(name) ?? '')] }),
  );
}

function showVariables(tt: Tintin, name: string, table: Table | undefined, command: string): void {
  const value = name === '' ? undefined : tt.variables.get(name);
  const names =
    value === undefined ? (table?.keys() ?? []).filter((key) => name === '' || matchesWhole(key, name)) : [name];
  if (names.length === 0) tt.messages.tell(name ? `No variable matches {${name}}.` : 'There are no variables.');
  for (const each of names) {
    const text = definitionText('variable', { args: [each, textOf(value ?? table!.get(each)!)] });
    tt.messages.tell(text.trimEnd().replace('VARIABLE', command));
  }
}

function remove(tt: Tintin, args: Args, where: 'local' | 'global'): void {
  for (const name of args.all('rest')) {
    const count = tt.variables.delete(name, where);
    tt.messages.confirm('variable', () => (count > 0 ? `Removed {${name}}.` : `No variable matches {${name}}.`));
  }
}

/** Each search starts afresh on what is left, as in TinTin++, so `^` matches there too. */
function replaceAll(tt: Tintin, text: string, search: string, replacement: string): string {
  const plain = unshieldLines(text);
  const varies = /[$*&@]/.test(replacement);
  if (!varies && plain === text && !hasWildcards(search)) return text.replaceAll(unshield(search), replacement);
  const pattern = patternOf(search);
  let result = '';
  let at = 0;
  while (at < text.length) {
    const match = pattern.pcre.exec(plain.slice(at));
    if (!match || match.end === match.start) break;
    exec.step();
    const rest = text.slice(at);
    result += rest.slice(0, match.start);
    result += varies ? expand(tt, pasteArguments(replacement, '&', pattern.captures(match, rest))) : replacement;
    at += match.end;
  }
  return result + text.slice(at);
}

export const variableCommands: Commands = {
  variable: {
    run(tt, args) {
      const name = args.variable();
      if (args.done) showVariables(tt, nameText(name), tt.variables.globals, 'VARIABLE');
      else store(tt, name, readValue(args), false);
    },
  },
  local: {
    run(tt, args) {
      const name = args.variable();
      if (args.done) showVariables(tt, nameText(name), exec.locals?.table, 'LOCAL');
      else tt.variables.setLocal(name, readValue(args));
    },
  },
  unvariable: { run: (tt, args) => remove(tt, args, 'global') },
  unlocal: { run: (tt, args) => remove(tt, args, 'local') },
  cat: {
    run(tt, args) {
      const name = args.variable();
      const additions = args.all('rest');
      store(tt, name, additions.reduce(joined, tt.variables.get(name) ?? ''));
    },
  },
  math: {
    run(tt, args) {
      const name = args.variable();
      if (args.done) throw new ScriptError('it needs a variable and an expression');
      store(tt, name, args.result('rest'));
    },
    check: (checker) => checker.needs(2, 'a variable and an expression'),
  },
  format: {
    run(tt, args) {
      const name = args.variable();
      const format = args.word();
      store(tt, name, formatText(format, args.all(), tt.session.size));
    },
  },
  replace: {
    run(tt, args) {
      const name = args.variable();
      const search = args.word();
      const replacement = args.raw('rest');
      const value = tt.variables.get(name);
      if (search === '') throw new ScriptError('it needs a variable, a pattern and the new text');
      if (value === undefined) throw new ScriptError(`there is no variable {${nameText(name)}}`);
      store(tt, name, replaceAll(tt, textOf(value), search, replacement));
    },
    check(checker) {
      checker.name();
      checker.pattern();
    },
  },
};
