// What the commands that define, list and remove things have in common.
import { unshield } from '../../../shared/text/shield';
import type { Checker } from '../check/checker';
import type { Command } from '../command';
import { keysMatching, newDefinition, pluralOf } from '../rules/definitions';
import { definitionLine } from '../rules/script-text';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { expand } from '../run/template';
import type { Tintin } from '../tintin';

export function showDefinitions(tt: Tintin, name: string, pattern = ''): void {
  const list = tt.lists.get(name)!;
  const keys = pattern === '' ? undefined : new Set(keysMatching(list, pattern).map(unshield));
  const shown = list.entries().filter(({ args }) => keys?.has(unshield(args[0]!)) ?? true);
  if (shown.length > 0) tt.messages.tell(shown.map((definition) => definitionLine(name, definition)).join('\n'));
  else tt.messages.tell(pattern ? `No ${name} matches {${pattern}}.` : `There are no ${pluralOf(name)}.`);
}

export function define(tt: Tintin, name: string, args: string[]): void {
  tt.lists.get(name)!.add(newDefinition(tt, args));
  tt.messages.confirm(name, () => definitionLine(name, { args }));
}

/** Without its second argument such a command shows what is defined. */
export function definer(
  name: string,
  read: (args: Args, tt: Tintin) => string[],
  check: (checker: Checker) => void,
): Command {
  return {
    run(tt, args) {
      const parts = read(args, tt);
      if (parts[0] === '' || parts[1] === '') showDefinitions(tt, name, parts[0]);
      else define(tt, name, parts);
    },
    check,
  };
}

export function remover(name: string): Command {
  return {
    run(tt, args) {
      const list = tt.lists.get(name)!;
      if (args.done) throw new ScriptError(`it needs to be told which ${name}`);
      while (!args.done) {
        const written = args.raw('rest');
        const keys = list.has?.(written) ? [written] : keysMatching(list, expand(tt, written));
        for (const key of keys) list.remove(key);
        tt.messages.confirm(name, () =>
          keys.length > 0 ? `Removed {${keys.join('} {')}}.` : `No ${name} matches {${written}}.`,
        );
      }
    },
  };
}

export function checkNamed(checker: Checker): void {
  checker.word();
  checker.body();
}

/** A last argument such as a priority, which may be left out or be empty braces. */
export const resultOr = (args: Args, usual: string) =>
  args.done || args.remaining.startsWith('{}') ? usual : args.result('rest');
