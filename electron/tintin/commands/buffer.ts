// #buffer and #grep read the line store. TinTin++ keeps no sent commands in its scrollback, so they are skipped.
import { shield } from '../../../shared/text/shield';
import type { StoredLine } from '../../session/line-store';
import { writeAtomically } from '../../store/atomic-write';
import type { Commands } from '../command';
import { Table } from '../data/table';
import { isMath, numberOf } from '../math/evaluate';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { exec } from '../run/execution';
import { patternOf } from '../syntax/pattern';
import type { Tintin } from '../tintin';
import { writable } from './files';
import { type Option, switchedOn, withOptions } from './options';

/** The lines with their numbers in the store, from the oldest or from the newest. */
function* linesFrom({ session }: Tintin, newest: boolean): Generator<[number, StoredLine]> {
  const { store } = session.output;
  const { first, end } = store;
  for (let number = newest ? end - 1 : first; number >= first && number < end; number += newest ? -1 : 1) {
    const line = store.get(number);
    exec.step();
    if (line && line.kind !== 'echo') yield [number, line];
  }
}

/** The store's number for line 1, 2 and on, or -1, -2 and back, of those that pass. The last one, if there are too few. */
function locate(tt: Tintin, position: number, passes = (_line: StoredLine) => true): number | undefined {
  let left = Math.abs(position);
  let found: number | undefined;
  for (const [number, line] of linesFrom(tt, position < 0)) {
    if (!passes(line)) continue;
    found = number;
    if (--left <= 0) break;
  }
  return found;
}

function get(tt: Tintin, args: Args): void {
  const { store } = tt.session.output;
  const name = args.name();
  const from = locate(tt, args.number());
  if (args.done) {
    tt.variables.set(name, shield(store.get(from ?? -1)?.ansi ?? ''));
    return;
  }
  const to = locate(tt, args.number()) ?? -1;
  const lines: string[] = [];
  for (let number = from ?? 0; number <= to; number++) {
    const line = store.get(number)!;
    if (line.kind !== 'echo') lines.push(shield(line.ansi));
  }
  tt.variables.set(name, new Table(lines));
}

/** An optional count, and then a pattern. */
function readSearch(args: Args): { count: number | undefined; matches(line: StoredLine): boolean } {
  const whole = args.remaining;
  const first = args.word();
  const counted = !args.done && isMath(first) && /^[-+]?\d/.test(first);
  const text = counted ? args.rest() : args.braced || args.done ? first : whole;
  if (text === '') throw new ScriptError('it needs a pattern');
  return { count: counted ? numberOf(first) : undefined, matches: (line) => patternOf(text).pcre.test(line.text) };
}

function find(tt: Tintin, args: Args): void {
  const { count = -1, matches } = readSearch(args);
  const line = locate(tt, count, matches);
  if (args.braced && !args.done) {
    const lines = line === undefined ? [] : [...linesFrom(tt, false)].filter(([number]) => number <= line);
    tt.variables.set(args.lastName(), String(lines.length));
  } else if (line === undefined) tt.messages.tell('No line matches.');
  else tt.session.request({ type: 'scroll', to: 'line', line });
}

const scroll = (to: 'up' | 'down' | 'home' | 'end', help: string): Option => ({
  help,
  run: (tt, args) => tt.session.request({ type: 'scroll', to, lines: args.done ? undefined : args.number('rest') }),
});

const NO_RANGE = 'clearing a range is not supported: Kiln clears only the whole scrollback';
const locked = new WeakSet<Tintin>();

export const bufferCommands: Commands = {
  buffer: withOptions('buffer', {
    clear: {
      help: '| Empties the scrollback.',
      run(tt, args) {
        if (!args.done) throw new ScriptError(NO_RANGE);
        tt.session.output.clear();
      },
      check: (checker) => checker.done || checker.complain(NO_RANGE),
    },
    down: scroll('down', '{lines} | Scrolls down, by a page if no number is given.'),
    end: scroll('end', '| Scrolls to the newest line.'),
    find: { help: '{number} {pattern} {variable} | Scrolls to a match, or stores its line.', run: find },
    get: { help: '{variable} {from} {to} | Stores a line or a list of lines. -1 is the newest.', run: get },
    home: scroll('home', '| Scrolls to the oldest line.'),
    info: {
      help: '{save} {variable} | Shows or stores its size.',
      run(tt, args) {
        const { output, settings, size } = tt.session;
        const used = output.store.end - output.store.first;
        const facts = Table.from({
          BASE: 0,
          LINE: -1,
          SIZE: settings.display.scrollback,
          USED: used,
          WRAP: size.columns,
        });
        if (args.word() === '')
          tt.messages.tell(`The scrollback holds ${used} of ${settings.display.scrollback} lines.`);
        else tt.variables.set(args.lastName() || 'info[BUFFER]', facts);
      },
    },
    jump: {
      help: '{line} | Scrolls to a line.',
      run: (tt, args) => tt.session.request({ type: 'scroll', to: 'line', line: locate(tt, args.number('rest')) ?? 0 }),
    },
    lock: {
      help: '{on|off} | Holds the view still, or lets it follow again.',
      run(tt, args) {
        const on = switchedOn(args.word(), locked.has(tt));
        locked[on ? 'add' : 'delete'](tt);
        tt.session.request({ type: 'scroll', to: on ? 'lock' : 'end' });
      },
    },
    refresh: { help: '| Draws the output again.', run: (tt) => void tt.session.emit('output') },
    up: scroll('up', '{lines} | Scrolls up, by a page if no number is given.'),
    write: {
      help: '{file} | Saves the scrollback.',
      run(tt, args) {
        const plain = tt.config.get('log mode') === 'PLAIN';
        const lines = Array.from(linesFrom(tt, false), ([, line]) => `${plain ? line.text : line.ansi}\n`);
        writeAtomically(writable(tt, args.lastName()), lines.join(''));
      },
    },
  }),
  grep: {
    run(tt, args) {
      const { count: page = 1, matches } = readSearch(args);
      const perPage = Math.max(1, tt.session.size.rows - 2);
      const wanted = Math.max(1, Math.abs(page)) * perPage;
      const found: string[] = [];
      for (const [, line] of linesFrom(tt, page >= 0)) {
        if (line.kind === 'server' && matches(line) && found.push(line.ansi) === wanted) break;
      }
      const shown = found.slice(wanted - perPage);
      if (shown.length === 0) tt.messages.tell('No line matches.');
      for (const ansi of page >= 0 ? shown.reverse() : shown) tt.messages.show(ansi);
    },
  },
};
