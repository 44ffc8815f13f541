// #button: commands for a click in a square.
import { unshield } from '../../../shared/text/shield';
import type { Commands } from '../command';
import { numberOf } from '../math/evaluate';
import { type Definition, keysMatching, newDefinition, PlainList } from '../rules/definitions';
import { Body } from '../run/body';
import { ScriptError } from '../run/errors';
import type { Tintin } from '../tintin';
import { holds, type Square, squareOn, squareParts } from './geometry';
import { screenOf } from './screen';

const DEFAULT_PRESS = 'PRESSED MOUSE BUTTON ONE';
const DEFAULT_PRIORITY = '5';

const lists = new WeakMap<Tintin, PlainList>();

export function buttonsOf(tt: Tintin): PlainList {
  if (!lists.has(tt)) lists.set(tt, new PlainList());
  return lists.get(tt)!;
}

function readKey(key: string): { square: Square; press: string } {
  const { parts, rest } = squareParts(unshield(key));
  if (parts.length < 4) throw new ScriptError(`{${key}} is no square. It needs four numbers, as in {1;1;2;10}`);
  const [top = 0, left = 0, bottom = 0, right = 0] = parts.map((part) => Math.trunc(numberOf(part)));
  return { square: { top, left, bottom, right }, press: rest || DEFAULT_PRESS };
}

const priorityOf = ({ args }: Definition) => Number(args[2] ?? DEFAULT_PRIORITY);

/** Runs the first button at that cell which takes this kind of press. */
export function pressButton(tt: Tintin, press: string, row: number, column: number, values: string[]): void {
  if (tt.ignores('button')) return;
  const { size } = screenOf(tt.session);
  const list = buttonsOf(tt);
  const button = list
    .entries()
    .sort((a, b) => priorityOf(a) - priorityOf(b))
    .find(({ args }) => {
      const own = readKey(args[0]!);
      return own.press === press && holds(squareOn(size, own.square), row, column);
    });
  if (!button) return;
  if (button.shots === 1) list.remove(button.args[0]!);
  else if (button.shots > 1) button.shots -= 1;
  tt.enter(() => new Body(button.args[1]!, '%').run(values), button.origin);
}

export const buttonCommands: Commands = {
  button: {
    run(tt, args) {
      const list = buttonsOf(tt);
      const key = args.word();
      if (args.done) {
        const shown = key ? keysMatching(list, key).map((each) => list.get(unshield(each))!) : list.entries();
        return tt.messages.tell(
          shown.map((entry) => `#button {${entry.args.join('} {')}}`).join('\n') || 'There are no buttons.',
        );
      }
      readKey(key);
      const commands = args.raw('rest');
      const priority = args.done ? [] : [args.result('rest')];
      list.add(newDefinition(tt, [key, commands, ...priority.filter((value) => value !== DEFAULT_PRIORITY)]));
      tt.messages.confirm('button', () => `The button {${key}} now runs {${commands}}.`);
    },
    check(checker) {
      checker.literal(checker.word(), readKey);
      if (!checker.done) checker.body();
    },
  },
  unbutton: {
    run(tt, args) {
      for (const key of keysMatching(buttonsOf(tt), args.rest())) buttonsOf(tt).remove(key);
    },
  },
};
