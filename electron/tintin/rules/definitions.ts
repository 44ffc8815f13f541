// Actions, variables, settings and the rest, seen alike: as lists of the arguments that would define them again.
import { unshield } from '../../../shared/text/shield';
import { ScriptError } from '../run/errors';
import type { Origin } from '../run/execution';
import { exec } from '../run/execution';
import { hasWildcards, matchesWhole } from '../syntax/pattern';
import type { Tintin } from '../tintin';

export interface Definition {
  /** The first is its key in the list. */
  args: string[];
  className: string;
  /** How many more times it fires; 0 for no limit. */
  shots: number;
  origin?: Origin | undefined;
}

export interface DefinitionList {
  /** In the order in which they are tried and written. Given a class, it may leave out those of others. */
  entries(className?: string): Definition[];
  /** Takes the place of one with the same key. */
  add(definition: Definition): void;
  remove(key: string): void;
  // These two are quicker ways than `entries` to learn which keys there are.
  has?(key: string): boolean;
  keys?(): string[];
}

/** A definition that the running command makes, in the open class. */
export function newDefinition(tt: Tintin, args: string[]): Definition {
  return { args, className: tt.classes.current, shots: exec.modes.shots ?? 0, origin: exec.origin };
}

export class PlainList<Entry extends Definition = Definition> implements DefinitionList {
  protected readonly byKey = new Map<string, Entry>();

  get(key: string): Entry | undefined {
    return this.byKey.get(key);
  }

  has(key: string): boolean {
    return this.byKey.has(unshield(key));
  }

  entries(className?: string): Entry[] {
    const keys = [...this.byKey.keys()].filter(
      (key) => className === undefined || this.get(key)!.className === className,
    );
    return keys.sort().map((key) => this.byKey.get(key)!);
  }

  /** One that is defined again stays in its first class. */
  add(definition: Entry): void {
    const key = unshield(definition.args[0]!);
    this.byKey.set(key, { ...definition, className: this.byKey.get(key)?.className ?? definition.className });
  }

  remove(key: string): void {
    this.byKey.delete(unshield(key));
  }
}

/** The keys that a text names: the one that it spells, or else all that it matches as a pattern. */
export function keysMatching(list: DefinitionList, pattern: string): string[] {
  if (list.has?.(pattern)) return [pattern];
  if (list.has && !hasWildcards(pattern)) return [];
  const keys = list.keys?.() ?? list.entries().map(({ args }) => args[0]!);
  const exact = keys.filter((key) => unshield(key) === unshield(pattern));
  // The keys are patterns themselves, so `^You%*` means those that start with a caret.
  const literalEnds = pattern.replace(/^\^|(?<!\\)\$$/g, '\\$&');
  return exact.length > 0 ? exact : keys.filter((key) => matchesWhole(key, literalEnds));
}

export const pluralOf = (list: string) => `${list.replace(/s$/, 'se').replace(/ry$/, 'rie')}s`;

/** TinTin++ has these too, but they hold no definitions. */
const OTHER_LISTS = ['button', 'class', 'command', 'history', 'path', 'pathdir'];

export const listNames = (tt: Tintin) => [...new Set([...tt.lists.keys(), ...OTHER_LISTS])].sort();

/** The lists that a word such as `act` or `aliases` stands for. `all` is every list. */
export function listsNamed(tt: Tintin, word: string): string[] {
  const wanted = word.toLowerCase();
  const names = listNames(tt).filter(
    (name) =>
      wanted === 'all' ||
      name === wanted ||
      pluralOf(name).startsWith(wanted) ||
      (name === 'substitute' && /^substitut/.test(wanted)),
  );
  if (names.length === 0)
    throw new ScriptError(`there is no list "${word}". The lists are ${listNames(tt).map(pluralOf).join(', ')}`);
  return wanted === 'all' ? names : [names.find((name) => name === wanted || pluralOf(name) === wanted) ?? names[0]!];
}
