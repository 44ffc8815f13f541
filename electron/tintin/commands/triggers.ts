// The commands that define and remove triggers, aliases, functions, macros and events.
import { unshield } from '../../../shared/text/shield';
import { isEventName, tintinEvents } from '../../../shared/tintin/events';
import type { Checker } from '../check/checker';
import type { Commands } from '../command';
import { DEFAULT_PRIORITY, keyOfSequence } from '../rules/rule-form';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { coloursByName } from '../syntax/colours';
import { applyEscapes } from '../syntax/escapes';
import type { Tintin } from '../tintin';
import { checkNamed, define, definer, remover, resultOr, showDefinitions } from './defining';

const priority = (args: Args) => resultOr(args, String(DEFAULT_PRIORITY));
// Only an action's and a prompt's pattern keep their variables. In any other, one that is defined is put in at once.
const withBody = (args: Args) => [args.word(), args.raw('rest')];
const withPriority = (args: Args) => [...withBody(args), priority(args)];

function checkMatching(checker: Checker): void {
  checker.pattern();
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
  ...Object.fromEntries(
    ['action', 'alias', 'event', 'function', 'gag', 'highlight', 'macro', 'prompt', 'substitute', 'tab'].map((name) => [
      `un${name}`,
      remover(name),
    ]),
  ),
};
