// The commands that define and remove triggers, aliases, functions, timers and the like.
import { unshield } from '../../../shared/text/shield';
import { isEventName, tintinEvents } from '../../../shared/tintin/events';
import type { Checker } from '../check/checker';
import type { Command, Commands } from '../command';
import { numberOf } from '../math/evaluate';
import { keysMatching, newDefinition, pluralOf } from '../rules/definitions';
import { keyOfSequence } from '../rules/rule-form';
import { definitionLine } from '../rules/script-text';
import { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { expand } from '../run/template';
import { coloursByName } from '../syntax/colours';
import { applyEscapes } from '../syntax/escapes';
import type { Tintin } from '../tintin';

export function showDefinitions(tt: Tintin, name: string, pattern = ''): void {
  const list = tt.lists.get(name)!;
  const keys = pattern === '' ? undefined : new Set(keysMatching(list, pattern).map(unshield));
  const shown = list.entries().filter(({ args }) => keys?.has(unshield(args[0]!)) ?? true);
  if (shown.length > 0) tt.messages.tell(shown.map((definition) => definitionLine(name, definition)).join('\n'));
  else tt.messages.tell(pattern ? `No ${name} matches {${pattern}}.` : `There are no ${pluralOf(name)}.`);
}

function define(tt: Tintin, name: string, args: string[]): void {
  tt.lists.get(name)!.add(newDefinition(tt, args));
  tt.messages.confirm(name, () => definitionLine(name, { args }));
}

/** Without its second argument such a command shows what is defined. */
function definer(name: string, read: (args: Args, tt: Tintin) => string[], check: (checker: Checker) => void): Command {
  return {
    run(tt, args) {
      const parts = read(args, tt);
      if (parts[0] === '' || parts[1] === '') showDefinitions(tt, name, parts[0]);
      else define(tt, name, parts);
    },
    check,
  };
}

function remover(name: string): Command {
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

const priority = (args: Args) => (args.done ? '5' : args.result('rest'));
// Only an action's and a prompt's pattern keep their variables. In any other, one that is defined is put in at once.
const withBody = (args: Args) => [args.word(), args.raw('rest')];
const withPriority = (args: Args) => [...withBody(args), priority(args)];

function checkMatching(checker: Checker): void {
  checker.pattern();
  checker.body();
}

function checkNamed(checker: Checker): void {
  checker.word();
  checker.body();
}

function colourNames(names: string): string {
  if (names !== '' && coloursByName(names) === undefined)
    throw new ScriptError(`{${names}} is not a colour. #help highlight names them`);
  return names;
}

function eventName(name: string): string {
  if (!isEventName(name)) throw new ScriptError(`there is no event {${name}}. #event lists them`);
  return name;
}

/** Scripts bind a key's sequences for several terminals, so one that Kiln does not know is only a notice. */
function readMacro(args: Args, tt: Tintin): string[] {
  const [sequence = '', body = ''] = withBody(args);
  if (body !== '' && keyOfSequence(sequence) === '' && /[\x00-\x1f]/.test(applyEscapes(sequence))) {
    tt.messages.tell(`#macro: Kiln knows no key that sends {${sequence}}. Choose its key in the macro editor.`);
  }
  return [sequence, body];
}

let lastDelay = 0;

export const triggerCommands: Commands = {
  action: definer('action', (args) => [args.raw('word'), args.raw('rest'), priority(args)], checkMatching),
  alias: definer('alias', withPriority, checkMatching),
  substitute: {
    run(tt, args) {
      const pattern = args.word();
      // Empty braces take the text out of the line.
      if (pattern === '' || args.done) showDefinitions(tt, 'substitute', pattern);
      else define(tt, 'substitute', [pattern, args.raw('rest'), priority(args)]);
    },
    check: (checker) => checker.pattern(),
  },
  function: definer('function', withBody, checkNamed),
  macro: definer('macro', readMacro, checkNamed),
  gag: definer(
    'gag',
    (args) => [args.rest()],
    (checker) => checker.pattern('rest'),
  ),
  tab: definer(
    'tab',
    (args) => [args.rest()],
    () => {},
  ),
  highlight: {
    ...definer(
      'highlight',
      (args) => [args.word(), colourNames(unshield(args.rest())), priority(args)],
      (checker) => {
        checker.pattern();
        checker.literal(checker.rest(), colourNames);
      },
    ),
    help: () => [
      'Colours: azure, blue, cyan, ebony, green, jade, lime, magenta, orange, pink, red, silver, tan, violet, white, yellow.',
      'A capital makes one bright, and "b" before it makes it the background. Codes such as <118> work too.',
      'Styles: reset, light, dark, italic, underscore, blink, reverse.',
    ],
  },
  prompt: {
    run(tt, args) {
      const pattern = args.raw('word');
      if (args.done) showDefinitions(tt, 'prompt', pattern);
      else define(tt, 'prompt', [pattern, args.raw('rest'), args.raw('word'), args.raw('word')]);
    },
    check: (checker) => checker.pattern(),
  },
  ticker: definer(
    'ticker',
    (args) => [args.word(), args.raw('rest'), args.done ? '60' : args.result('rest')],
    checkNamed,
  ),
  delay: {
    run(tt, args) {
      const first = args.word();
      const body = args.raw('rest');
      if (body === '') showDefinitions(tt, 'delay', first);
      else {
        const named = !args.done;
        // Delays that are named by a number never replace each other.
        const name = named && !/^[\d.]+$/.test(first) ? first : `${named ? first : 'delay'} (${++lastDelay})`;
        const definition = newDefinition(tt, [name, body, named ? args.result('rest') : String(numberOf(first))]);
        tt.lists.get('delay')!.add(named ? definition : { ...definition, className: '' });
      }
    },
    check: checkNamed,
  },
  event: {
    run(tt, args) {
      const [name, body] = [unshield(args.word()), args.raw('rest')];
      if (name === '')
        tt.messages.tell(
          tintinEvents()
            .map((event) => `${event.name.padEnd(28)} ${event.summary}`)
            .join('\n'),
        );
      else if (body === '') showDefinitions(tt, 'event', name);
      else define(tt, 'event', [eventName(name), body]);
    },
    check(checker) {
      const name = checker.word();
      if (!checker.done) checker.literal(name, (text) => checker.event(eventName(text)));
      checker.body();
    },
  },
  undelay: {
    run(tt, args) {
      const list = tt.lists.get('delay')!;
      for (const name of args.all('rest')) {
        for (const key of keysMatching(list, /^[\d.]+$/.test(name) ? `${name} (%d)` : name)) list.remove(key);
      }
    },
  },
  unticker: {
    run(tt, args) {
      // TinTin++ keeps named delays among its tickers.
      const name = args.remaining;
      remover('ticker').run(tt, args);
      const delays = tt.lists.get('delay')!;
      for (const key of keysMatching(delays, Args.of(tt, name).rest())) if (!/ \(\d+\)$/.test(key)) delays.remove(key);
    },
  },
  ...Object.fromEntries(
    ['action', 'alias', 'event', 'function', 'gag', 'highlight', 'macro', 'prompt', 'substitute', 'tab'].map((name) => [
      `un${name}`,
      remover(name),
    ]),
  ),
};
