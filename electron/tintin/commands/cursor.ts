// #cursor edits the input line, as far as the window has told of it.

import type { InputKey } from '../../../shared/protocol/output';
import { shield, unshield } from '../../../shared/text/shield';
import type { Commands } from '../command';
import { indexIn } from '../data/lookup';
import { escapeShielded } from '../rules/script-text';
import { Args } from '../run/args';
import { setInput } from '../session/typing';
import { applyEscapes } from '../syntax/escapes';
import type { Tintin } from '../tintin';
import { chooseOption, type Option, switchedOn, withOptions, withoutEffect } from './options';

/** What "paste buffer" brings back. */
let deleted = '';

/** An edit gives the new text on each side of the cursor. */
function edit(help: string, change: (left: string, right: string, args: Args) => [string, string]): Option {
  return {
    help,
    run(tt, args) {
      const { text, cursor } = tt.session.input;
      const [left, right] = change(text.slice(0, cursor), text.slice(cursor), args);
      setInput(tt, left + right, left.length);
    },
  };
}

function cut(text: string, part: RegExp): string {
  deleted = part.exec(text)?.[0] ?? '';
  return text.replace(part, '');
}

const back =
  (part: RegExp) =>
  (left: string, right: string): [string, string] => [left.replace(part, ''), (part.exec(left)?.[0] ?? '') + right];
const forth =
  (part: RegExp) =>
  (left: string, right: string): [string, string] => [left + (part.exec(right)?.[0] ?? ''), right.replace(part, '')];
const press = (tt: Tintin, key: InputKey) => tt.session.request({ type: 'inputKey', key });
const key = (name: InputKey, help?: string): Option => ({ help, run: (tt) => press(tt, name) });
const clearLine = edit('| Empties the line.', (left, right) => [cut(left + right, /.*/s), '']);
const deleteNext = edit('| Deletes the next character.', (left, right) => [left, right.replace(/^./su, '')]);

const echo: Option = {
  run: ({ session }, args) => session.link.setMasked(!switchedOn(args.word(), !session.link.masked)),
};
const overtype = withoutEffect('cursor flag insert', 'typing always inserts');
const lineEnd: Option = {
  run({ input }, args) {
    input.lineEnd = chooseOption(args.word(), {
      cr: '\r',
      crlf: undefined,
      crnul: '\r\0',
      lf: '\n',
      off: '',
      on: undefined,
    });
  },
};

const macro = withoutEffect('cursor macro', 'a macro is one key, with no buffer to keep or reset');

/** What TinTin++ 2.01 called them. */
const OLD_OPTIONS: Record<string, Option> = {
  'auto tab backward': key('tab backward'),
  'auto tab forward': key('tab forward'),
  'mixed tab backward': key('tab backward'),
  'mixed tab forward': key('tab forward'),
  'preserve macro': macro,
  'reset macro': macro,
};

const OPTIONS: Record<string, Option> = {
  backspace: edit('| Deletes the character before the cursor.', (left, right) => [left.replace(/.$/su, ''), right]),
  backward: edit('| Moves back a character.', back(/.$/su)),
  brace: edit('{open|close} | Types a brace.', (left, right, args) => [
    left + chooseOption(args.word(), { open: '{', close: '}' }),
    right,
  ]),
  clear: clearLine,
  'clear left': edit('| Deletes up to the cursor.', (left, right) => [cut(left, /.*/s), right]),
  'clear line': { run: clearLine.run },
  'clear right': edit('| Deletes from the cursor on.', (left, right) => [left, cut(right, /.*/s)]),
  'convert meta': withoutEffect('cursor convert meta', 'the macro editor shows the name of a key'),
  'ctrl delete': { run: deleteNext.run },
  delete: deleteNext,
  'delete word left': edit('| Deletes the word before the cursor.', (left, right) => [cut(left, /\S*\s*$/), right]),
  'delete word right': edit('| Deletes the next word.', (left, right) => [left, cut(right, /^\s*\S*/)]),
  down: key('history next'),
  echo,
  end: edit('| Moves to the end.', forth(/.*/s)),
  enter: key('enter', '| Sends the line.'),
  flag: {
    help: '{echo|eol} {value} | Masks what is typed (echo off), or ends lines with cr, lf or crnul.',
    run: (tt, args) => chooseOption(args.word(), { echo, eol: lineEnd, insert: overtype, overtype }).run(tt, args),
  },
  forward: edit('| Moves on a character.', forth(/^./su)),
  get: {
    help: '{variable} | Stores the line.',
    run(tt, args) {
      const first = args.name();
      const { text, cursor } = tt.session.input;
      const word = /\S*$/.exec(text.slice(0, cursor))![0];
      if (args.done) tt.variables.set(first, shield(text));
      else tt.variables.set(args.lastName(), shield(chooseOption(first, { line: text, word })));
    },
  },
  'history next': key('history next', '| Goes to the next command.'),
  'history prev': key('history prev', '| Goes to the command before.'),
  'history search': key('history search', '| Searches the history.'),
  home: edit('| Moves to the start.', back(/.*/s)),
  insert: overtype,
  macro,
  'next word': edit('| Moves on a word.', forth(/^\S*\s*/)),
  page: {
    help: '{up|down|home|end|lock} | Scrolls the output.',
    run: (tt, args) =>
      tt.session.request({
        type: 'scroll',
        to: chooseOption(args.word(), { down: 'down', end: 'end', home: 'home', lock: 'lock', up: 'up' } as const),
      }),
  },
  'paste buffer': edit('| Brings back what was deleted last.', (left, right) => [left + deleted, right]),
  position: edit('{column} | Moves to a column.', (left, right, args) => {
    const text = left + right;
    const at = Math.max(0, indexIn(text.length + 1, args.number()));
    return [text.slice(0, at), text.slice(at)];
  }),
  'prev word': edit('| Moves back a word.', back(/\S*\s*$/)),
  'redraw input': edit('| Draws the line again.', (left, right) => [left, right]),
  set: edit('{text} | Types text at the cursor.', (left, right, args) => [left + asTyped(args.rest()), right]),
  'soft enter': edit('| Types a line break.', (left, right) => [`${left}\n`, right]),
  suspend: { help: '| Minimises the window.', run: ({ session }) => session.request({ type: 'minimize' }) },
  tab: {
    help: '{forward|backward} | Completes the word.',
    run: (tt, args) => press(tt, /\bb/i.test(args.all().join(' ')) ? 'tab backward' : 'tab forward'),
  },
  up: key('history prev'),
  ...OLD_OPTIONS,
};

/** The line will be read as commands, so the server's text in it is escaped. */
const asTyped = (text: string) => unshield(escapeShielded(applyEscapes(text)));

const cursor = withOptions('cursor', OPTIONS);

/** An option of several words needs no braces. */
function bracedOption(text: string): string {
  const words = text.toLowerCase().split(/\s+/);
  const whole = words.join(' ');
  return words.length > 1 && Object.keys(OPTIONS).some((name) => name.startsWith(whole))
    ? `{${whole}}`
    : text.replace(/^\{((?:echo|flag|tab) [^{}]*)\}/i, '$1');
}

export const cursorCommands: Commands = {
  cursor: {
    ...cursor,
    run: (tt, args) => cursor.run(tt, Args.of(tt, bracedOption(args.remaining))),
    check: (checker) => cursor.check?.(checker.reading(bracedOption(checker.remaining))),
  },
};
