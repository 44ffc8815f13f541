// A TinTin++ table. Its keys sort text first and then numbers by value. While they are 1 to n it is a plain
// array, and otherwise a set of entries whose order is worked out when someone asks for it.
import { unshield } from '../../../shared/text/shield';
import { decimalsOf } from '../math/evaluate';
import { readArgument, skipSpaces } from '../syntax/arguments';

export type Value = string | Table;

interface Entry {
  /** As it was given, so that a key from the server stays shielded. */
  key: string;
  id: string | number;
  value: Value;
}

/** Longer numbers would collide as doubles. */
const MAX_NUMBER_LENGTH = 15;
const MAX_DEPTH = 200;
/** So few entries are searched as quickly as a hash map, in a fraction of the memory. */
const MOST_UNINDEXED = 6;
/** Stands in for the array of a table that is no list. */
const NO_ITEMS: Value[] = [];

/** `1`, `01` and `1.0` are one key. */
function identify(key: string): string | number {
  let digits = true;
  let whole = 0;
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code >= 0xfdd0 && code <= 0xfdef) return identify(unshield(key));
    if (code < 48 || code > 57) digits = false;
    else whole = whole * 10 + code - 48;
  }
  if (key.length > MAX_NUMBER_LENGTH || key === '') return key;
  if (digits) return whole;
  return key.charCodeAt(0) <= 57 && decimalsOf(key) >= 0 ? Number(key) : key;
}

function compareIds(a: string | number, b: string | number): number {
  const [first, second] = [rankOf(a), rankOf(b)];
  if (first !== undefined && second !== undefined && first !== second) return first - second;
  if ((first === undefined) !== (second === undefined)) return first === undefined ? -1 : 1;
  return a === b ? 0 : a < b ? -1 : 1;
}

function rankOf(id: string | number): number | undefined {
  if (typeof id === 'number') return id;
  return id.length > MAX_NUMBER_LENGTH && decimalsOf(id) >= 0 ? Number(id) : undefined;
}

export class Table {
  /** The key by which `#list indexate` has its records sorted and searched. */
  indexKey: string | undefined = undefined;
  /** Undefined while the table is a list. */
  private entries: Entry[] | undefined = undefined;
  private byId: Map<string | number, Entry> | undefined = undefined;
  /** Once someone has asked for the order, it is kept. */
  private ordered = false;

  constructor(private list: Value[] = []) {}

  static from(record: Record<string, Value | number>): Table {
    const table = new Table();
    for (const [key, value] of Object.entries(record)) table.set(key, typeof value === 'number' ? `${value}` : value);
    return table;
  }

  get size(): number {
    return (this.entries ?? this.list).length;
  }

  get(key: string): Value | undefined {
    const id = identify(key);
    if (this.entries) return this.entry(id)?.value;
    return typeof id === 'number' ? this.list[id - 1] : undefined;
  }

  /** The entry of a key that `isWord`. Its value may be changed in place. */
  entry(id: string | number): { value: Value } | undefined {
    if (this.byId) return this.byId.get(id);
    if (this.entries) for (const entry of this.entries) if (entry.id === id) return entry;
    return undefined;
  }

  set(key: string, value: Value): void {
    const id = identify(key);
    // A new key keeps its spelling, so `01` cannot be an item of a list.
    const inList = !this.entries && typeof id === 'number' && id >= 1 && id % 1 === 0;
    if (inList && (id <= this.list.length || (id === this.list.length + 1 && key === String(id)))) {
      this.list[id - 1] = value;
      return;
    }
    const entry = this.entry(id);
    if (entry) entry.value = value;
    else this.add({ key, id, value });
  }

  delete(key: string): boolean {
    const id = identify(key);
    if (!this.entries && id === this.list.length) return this.list.pop() !== undefined;
    if (this.get(key) === undefined) return false;
    this.inOrder().splice(this.position(id), 1);
    this.byId?.delete(id);
    return true;
  }

  /** From 0, or -1 for a key that is missing. */
  indexOf(key: string): number {
    if (this.get(key) === undefined) return -1;
    return this.entries ? this.position(identify(key)) : (identify(key) as number) - 1;
  }

  keyAt(index: number): string {
    return this.entries ? this.inOrder()[index]!.key : String(index + 1);
  }

  valueAt(index: number): Value {
    return this.entries ? this.inOrder()[index]!.value : this.list[index]!;
  }

  setAt(index: number, value: Value): void {
    if (this.entries) this.inOrder()[index]!.value = value;
    else this.list[index] = value;
  }

  keys(): string[] {
    return this.entries ? this.inOrder().map(({ key }) => key) : this.list.map((_, index) => String(index + 1));
  }

  values(): Value[] {
    return this.entries ? this.inOrder().map(({ value }) => value) : [...this.list];
  }

  /** Renumbers the keys from 1, and gives the items to be changed in place. */
  asList(): Value[] {
    if (this.entries) this.list = this.values();
    this.entries = this.byId = undefined;
    this.ordered = false;
    return this.list;
  }

  /** Takes the other's entries in. Tables under the same key are merged too. */
  merge(other: Table): void {
    for (const key of other.keys()) this.mergeAt(key, other.get(key)!);
  }

  /** Like `set`, but a table goes into the one that is there. */
  mergeAt(key: string, value: Value): void {
    const present = value instanceof Table ? this.get(key) : undefined;
    if (present instanceof Table) present.merge(value as Table);
    else this.set(key, value);
  }

  clone(): Table {
    const copy = new Table();
    for (let index = 0; index < this.size; index++) copy.set(this.keyAt(index), cloneValue(this.valueAt(index)));
    return copy;
  }

  toString(): string {
    let text = '';
    for (let index = 0; index < this.size; index++) text += `{${this.keyAt(index)}}{${textOf(this.valueAt(index))}}`;
    return text;
  }

  private asEntries(): Entry[] {
    if (!this.entries) {
      this.entries = this.list.map((value, index) => ({ key: String(index + 1), id: index + 1, value }));
      this.list = NO_ITEMS;
      this.indexIfLarge();
    }
    return this.entries;
  }

  private indexIfLarge(): void {
    if (this.size > MOST_UNINDEXED) this.byId = new Map(this.entries!.map((entry) => [entry.id, entry]));
  }

  private add(entry: Entry): void {
    const entries = this.asEntries();
    if (this.ordered) entries.splice(this.position(entry.id), 0, entry);
    // Pushing onto an empty array would set aside room for 17.
    else if (entries.length < 4) this.entries = entries.concat(entry);
    else entries.push(entry);
    if (this.byId) this.byId.set(entry.id, entry);
    else this.indexIfLarge();
  }

  private inOrder(): Entry[] {
    if (!this.ordered) this.asEntries().sort((a, b) => compareIds(a.id, b.id));
    this.ordered = true;
    return this.entries!;
  }

  private position(id: string | number): number {
    const sorted = this.inOrder();
    let low = 0;
    for (let high = sorted.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (compareIds(sorted[middle]!.id, id) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Such a key is its own identity, and names no index, range or pattern. */
export const isWord = (key: string) => /^[A-Za-z_][\w-]*$/.test(key);

export const textOf = (value: Value) => (typeof value === 'string' ? value : value.toString());
export const cloneValue = (value: Value) => (typeof value === 'string' ? value : value.clone());

/** Text that starts with a brace is a table, as `{key}{value}` pairs. */
export function toValue(text: string, depth = 0): Value {
  let at = skipSpaces(text, 0);
  if (text.charCodeAt(at) !== 0x7b || depth > MAX_DEPTH) return text;
  const table = new Table();
  while (at < text.length) {
    const key = readArgument(text, at, 'word');
    const value = readArgument(text, key.end, 'word');
    table.mergeAt(key.text, toValue(value.text, depth + 1));
    at = skipSpaces(text, value.end);
    if (text[at] === ';') at = skipSpaces(text, at + 1);
  }
  return table;
}
