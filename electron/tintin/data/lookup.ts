// What a key in brackets picks from a table: an entry by name or by `+1` and `-1`, a range, or a pattern's matches.
import { unshield } from '../../../shared/text/shield';
import { isMath, numberOf } from '../math/evaluate';
import { closingBracket } from '../syntax/arguments';
import { hasWildcards, matchesWhole } from '../syntax/pattern';
import { Table, textOf, type Value } from './table';

/** `$` gives values, `*` keys, and `&` an index or a count. */
export type Sigil = '$' | '*' | '&';

/** `hp[party][Ann]` is `hp`, `party` and `Ann`. */
export function splitPath(name: string): string[] {
  let at = name.indexOf('[');
  if (at < 0) return [name];
  const path = [name.slice(0, at)];
  while (name[at] === '[') {
    const close = closingBracket(name, at);
    path.push(name.slice(at + 1, close));
    at = close + 1;
  }
  return path;
}

export const joinPath = ([name, ...keys]: readonly string[]) => name + keys.map((key) => `[${key}]`).join('');

/** The place of `+2` or `-1` among `size` entries, from 0. It may be out of range. */
export const indexIn = (size: number, position: number) => Math.trunc(position < 0 ? size + position : position - 1);

/** The key that this text names in the table, whether or not it is there. */
export function resolveKey(table: Table, key: string): string {
  const code = key.charCodeAt(0);
  if (code > 0x2d && code < 0xfdd0 && code !== 0x3d && code !== 0x5c) return key;
  if (code === 0x3d || code === 0x5c) return key.length > 1 && table.get(key) === undefined ? key.slice(1) : key;
  const sign = code < 0xfdd0 ? key[0] : unshield(key[0] ?? '');
  if ((sign !== '+' && sign !== '-') || !isMath(key)) return key;
  const index = indexIn(table.size, numberOf(key));
  if (index >= 0 && index < table.size) return table.keyAt(index);
  return sign === '+' ? String(numberOf(key)) : key;
}

function rangeIn(size: number, key: string): number[] | undefined {
  const ends = key.split('..');
  if (ends.length !== 2 || !ends.every((end) => end === '' || isMath(end))) return undefined;
  const [from, to] = [indexIn(size, numberOf(ends[0] || '1')), indexIn(size, numberOf(ends[1] || '-1'))];
  const [low, high] = [Math.max(0, Math.min(from, to)), Math.min(size - 1, Math.max(from, to))];
  const indexes = Array.from({ length: Math.max(0, high - low + 1) }, (_, offset) => low + offset);
  return from > to ? indexes.reverse() : indexes;
}

/** The indexes that an empty key, a range or a pattern picks. Undefined for a key that is none of them. */
function selectMany(table: Table, key: string): number[] | undefined {
  const all = () => [...Array(table.size).keys()];
  if (key === '' || key === '%*') return all();
  if (key[0] === '=' || key[0] === '\\') return undefined;
  const range = key.includes('..') ? rangeIn(table.size, key) : undefined;
  if (range || !hasWildcards(key)) return range;
  return all().filter((index) => matchesWhole(table.keyAt(index), key));
}

function describeMany(table: Table, key: string, sigil: Sigil): string {
  if (sigil === '&') return String(key === '' ? table.size : (selectMany(table, key)?.length ?? 0));
  const texts = selectMany(table, key)?.map((index) =>
    sigil === '*' ? table.keyAt(index) : textOf(table.valueAt(index)),
  );
  return texts?.length ? `{${texts.join('}{')}}` : '';
}

/** What `$path`, `*path` or `&path` gives, from the part of the path at `start` on, which is a key of `root`. */
export function describe(root: Table, path: readonly string[], sigil: Sigil, start = 0): string {
  let table = root;
  for (let depth = start; ; depth++) {
    const written = path[depth]!;
    const key = written === '' ? '' : resolveKey(table, written);
    const value = key === '' ? undefined : table.get(key);
    if (value === undefined) return describeMany(table, written, sigil);
    if (depth === path.length - 1) {
      if (sigil === '$') return textOf(value);
      return sigil === '*' ? table.keyAt(table.indexOf(key)) : String(table.indexOf(key) + 1);
    }
    if (typeof value === 'string') return sigil === '&' ? '0' : '';
    table = value;
  }
}

export function valueAt(root: Table, path: readonly string[]): Value | undefined {
  let value: Value | undefined = root;
  for (const key of path) value = value instanceof Table ? value.get(resolveKey(value, key)) : undefined;
  return value;
}

/** Makes the tables on the way. */
export function setValueAt(root: Table, path: readonly string[], value: Value, start = 0): void {
  let table = root;
  for (let depth = start; depth < path.length - 1; depth++) {
    const key = resolveKey(table, path[depth]!);
    let inner = table.get(key);
    if (!(inner instanceof Table)) {
      inner = new Table();
      table.set(key, inner);
    }
    table = inner;
  }
  table.set(resolveKey(table, path[path.length - 1]!), value);
}

/** Deletes the entry, or all that the last key picks. Gives the keys that went. */
export function deleteAt(root: Table, path: readonly string[]): string[] {
  const table = valueAt(root, path.slice(0, -1));
  const last = path[path.length - 1]!;
  if (!(table instanceof Table)) return [];
  const key = resolveKey(table, last);
  if (table.delete(key)) return [key];
  // An empty key, as from an empty variable, takes nothing with it.
  const keys = (last === '' ? [] : (selectMany(table, last) ?? [])).map((index) => table.keyAt(index));
  for (const each of keys) table.delete(each);
  return keys;
}
