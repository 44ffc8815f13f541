// #list, which treats a table as items numbered from 1.

import { unshield } from '../../../shared/text/shield';
import type { Commands } from '../command';
import { indexIn, resolveKey } from '../data/lookup';
import { cloneValue, Table, textOf, toValue, type Value } from '../data/table';
import { nameText, type ParsedName } from '../data/variables';
import { decimalsOf, numberOf } from '../math/evaluate';
import { randomBelow } from '../math/random';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { expand } from '../run/template';
import { splitItems } from '../syntax/arguments';
import { unshieldLines } from '../syntax/breaks';
import { applyEscapes, characters } from '../syntax/escapes';
import { matchesWhole } from '../syntax/pattern';
import { pasteArguments } from '../syntax/slots';
import type { Tintin } from '../tintin';
import { checkOption, chooseOption, optionHelp } from './options';

interface Target {
  tt: Tintin;
  args: Args;
  name: ParsedName;
  /** The variable's own table, or a new one if it held text or nothing. */
  table: Table;
  /** What the variable held. */
  value: Value | undefined;
}

interface ListOption {
  help?: string;
  /** It only reads the list. */
  reads?: boolean;
  /** Gives the variable's new value, unless that is still `table`. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most options give nothing.
  run(target: Target): Value | void;
  check?: never;
}

/** With `byWord`, a variable that is not in braces gives an item for each word in it. */
function readItems(args: Args, byWord = false): Value[] {
  const items: Value[] = [];
  while (!args.done) {
    const text = args.word();
    const words = byWord && !args.braced && !text.includes('{') ? text.trim().replace(/\s*;\s*|\s+/g, ';') : text;
    for (const item of splitItems(words)) items.push(toValue(item));
  }
  return items;
}

/** The text by which an item is sorted and searched. */
function sortText(table: Table, item: Value): string {
  if (!(item instanceof Table) || table.indexKey === undefined) return textOf(item);
  return textOf(item.get(resolveKey(item, table.indexKey)) ?? '');
}

function indexOf({ args, table }: Target): number | undefined {
  const index = indexIn(table.size, args.number());
  return index >= 0 && index < table.size ? index : undefined;
}

function requireIndex(target: Target): number {
  const index = indexOf(target);
  if (index === undefined)
    throw new ScriptError(`{${nameText(target.name)}} has no such item: it has ${target.table.size}`);
  return index;
}

/** The keys stay, and the values move. */
function rearrange(table: Table, values: Value[]): void {
  for (const [index, value] of values.entries()) table.setAt(index, value);
}

function sort({ table, args }: Target, byNumber: boolean): void {
  if (!args.done) append(table, readItems(args));
  const keyed = table.values().map((value) => {
    const text = unshield(sortText(table, value));
    const isNumber = byNumber && (decimalsOf(text) >= 0 || /^[-+]?[\d.][\d,.:]*[KMmu]?$/.test(text));
    return { value, text, number: isNumber ? numberOf(text) : Number.POSITIVE_INFINITY };
  });
  keyed.sort(
    (a, b) => a.number - b.number || (a.number < Infinity || a.text === b.text ? 0 : a.text < b.text ? -1 : 1),
  );
  rearrange(
    table,
    keyed.map(({ value }) => value),
  );
}

function append(table: Table, items: Value[]): void {
  for (const item of items) table.set(String(table.size + 1), item);
}

function keep({ table, args }: Target, read: () => string, fits: (text: string, test: string) => boolean): void {
  const [wanted, unwanted] = [read(), args.done ? '' : read()];
  const items = table.asList();
  const kept = items.filter((item) => {
    const text = sortText(table, item);
    return (wanted === '' || fits(text, wanted)) && !(unwanted !== '' && fits(text, unwanted));
  });
  items.length = 0;
  append(table, kept);
}

function explode({ args, value = '' }: Target): Value {
  const separator = unshield(applyEscapes(args.lastName()));
  if (separator === '') throw new ScriptError('explode needs a separator');
  const parts: Value[] = [];
  for (const text of value instanceof Table ? value.values().map(textOf) : [value]) {
    let at = 0;
    const spelled = separator === '\n' ? text.replaceAll('\\n', '\n') : text;
    for (const part of unshieldLines(spelled).split(separator)) {
      if (at < spelled.length) parts.push(toValue(spelled.slice(at, at + part.length)));
      at += part.length + separator.length;
    }
  }
  return new Table(parts);
}

const clear: ListOption = { run: () => new Table() };
const size: ListOption = {
  reads: true,
  run: ({ tt, args, table }) => tt.variables.set(args.lastName(), String(table.size)),
};
const find: ListOption = {
  reads: true,
  run({ tt, args, table }) {
    const pattern = args.word();
    let index = 0;
    while (index < table.size && !matchesWhole(sortText(table, table.valueAt(index)), pattern)) index++;
    tt.variables.set(args.lastName(), String(index < table.size ? index + 1 : 0));
  },
};

const OPTIONS: Record<string, ListOption> = {
  add: { help: '{items} | Appends items.', run: ({ table, args }) => append(table, readItems(args)) },
  clear: { ...clear, help: '| Empties the list.' },
  clr: clear,
  collapse: {
    help: '{separator} | Joins the items into one text.',
    run: ({ table, args, value }) =>
      typeof value === 'string' ? value : table.values().map(textOf).join(args.lastName()),
  },
  copy: {
    help: '{variable} | Becomes a copy of another variable.',
    run({ tt, args }) {
      const name = args.lastName();
      const other = tt.variables.get(name);
      if (other === undefined) throw new ScriptError(`there is no variable {${name}}`);
      return cloneValue(other);
    },
  },
  create: {
    help: '{items} | Makes a new list.',
    run: ({ args, table }) => (args.done ? table : new Table(readItems(args, true))),
  },
  delete: {
    help: '{index} {amount} | Removes items.',
    run(target) {
      const { table, args } = target;
      const index = requireIndex(target);
      const amount = args.done ? 1 : args.number('rest');
      if (index === 0 && amount === 1) table.asList().shift();
      else table.asList().splice(index, amount);
    },
  },
  explode: { help: '{separator} | Cuts a text into items.', run: explode },
  filter: {
    help: '{keep} {remove} | Keeps and removes items by pattern.',
    run: (target) => keep(target, () => target.args.word(), matchesWhole),
  },
  find: { ...find, help: '{pattern} {variable} | Stores the index of the first match, or 0.' },
  fnd: find,
  get: {
    help: '{index} {variable} | Stores an item, or 0.',
    reads: true,
    run(target) {
      const index = indexOf(target);
      target.tt.variables.set(
        target.args.lastName(),
        index === undefined ? '0' : cloneValue(target.table.valueAt(index)),
      );
    },
  },
  indexate: {
    help: '{key} | Has records sorted and searched by this key.',
    run({ table, args }) {
      table.indexKey = args.lastName() || undefined;
    },
  },
  insert: {
    help: '{index} {item} | Inserts before an item, or after one counted from the end.',
    run({ table, args }) {
      const position = args.number();
      if (position === 0) throw new ScriptError('insert counts from 1, or back from -1');
      const item = toValue(args.rest());
      const index = indexIn(table.size, position);
      // TinTin++ puts an item whose index is out of range first.
      table.asList().splice(index < 0 || index >= table.size ? 0 : index + (position < 0 ? 1 : 0), 0, item);
    },
  },
  length: size,
  numerate: { help: '| Renumbers the keys from 1.', run: ({ table }) => void table.asList() },
  order: { help: '{items} | Adds items, and sorts by number.', run: (target) => sort(target, true) },
  refine: {
    help: '{keep} {remove} | Keeps and removes items by a condition on &0.',
    run(target) {
      const holds = (text: string, test: string) =>
        numberOf(expand(target.tt, pasteArguments(test, '&', [text]))) !== 0;
      keep(target, () => target.args.raw('word'), holds);
    },
  },
  reverse: { help: '| Reverses the order.', run: ({ table }) => rearrange(table, table.values().reverse()) },
  set: {
    help: '{index} {item} | Changes an item.',
    run: (target) => target.table.setAt(requireIndex(target), toValue(target.args.rest())),
  },
  shuffle: {
    help: '| Puts the items in a random order.',
    run({ table }) {
      const left = table.values();
      rearrange(
        table,
        table.keys().map(() => left.splice(randomBelow(left.length), 1)[0]!),
      );
    },
  },
  simplify: {
    help: '{items} | Adds items, and joins all with semicolons.',
    run: ({ table, args }) => [...table.values(), ...readItems(args)].map(textOf).join(';'),
  },
  size: { ...size, help: '{variable} | Stores the number of items.' },
  sort: { help: '{items} | Adds items, and sorts by text.', run: (target) => sort(target, false) },
  srt: { run: (target) => sort(target, false) },
  swap: {
    help: '{index} {index} | Exchanges two items.',
    run(target) {
      const { table } = target;
      const [first, second] = [requireIndex(target), requireIndex(target)];
      const moved = table.valueAt(first);
      table.setAt(first, table.valueAt(second));
      table.setAt(second, moved);
    },
  },
  tabulate: {
    help: '{key} | Makes each item, or its value at this key, its own key.',
    run({ table, args }) {
      const result = new Table();
      table.indexKey = args.lastName() || table.indexKey;
      for (const item of table.values()) result.set(sortText(table, item), item);
      return result;
    },
  },
  tokenize: {
    help: '{text} | Makes a list of its characters.',
    run: ({ args }) => new Table(args.all('rest').flatMap(characters)),
  },
};

const help = () => optionHelp('list {variable}', OPTIONS);

export const listCommands: Commands = {
  list: {
    run(tt, args) {
      const name = args.variable();
      if (args.done) {
        tt.messages.tell(help().join('\n'));
        return;
      }
      const option = chooseOption(args.word(), OPTIONS);
      const value = tt.variables.get(name);
      const table = value instanceof Table ? value : new Table();
      const result = option.run({ tt, args, name, table, value }) ?? table;
      if (option.reads && value !== undefined) return;
      if (result === value) tt.variables.touched(name);
      else tt.variables.set(name, result);
    },
    check(checker) {
      checker.name();
      checkOption(checker, OPTIONS);
    },
    help,
  },
};
