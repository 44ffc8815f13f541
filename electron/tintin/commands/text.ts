// Commands that show or send text.

import type { Commands } from '../command';
import { families } from '../command-table';
import { formatText } from '../data/format';
import { splitWords } from '../syntax/arguments';
import { forDisplay } from '../syntax/colours';
import { holdsLineEnd } from '../syntax/escapes';
import type { Tintin } from '../tintin';
import { withOptions, withoutEffect } from './options';

function show(tt: Tintin, text: string, triggers: boolean, row = '', column = ''): void {
  const ansi = triggers ? tt.lines.offer(forDisplay(text)) : forDisplay(text);
  if (ansi === undefined) return;
  const screen = row === '' ? undefined : families().find((family) => family.place);
  if (screen) screen.place?.(tt, ansi, row, column);
  else tt.messages.show(ansi, !holdsLineEnd(text));
}

const ring = { help: '| Rings the bell.', run: (tt: Tintin) => tt.session.request({ type: 'bell' }) };
const flash = {
  help: '{on|off} | Asks for attention in the task bar.',
  run: (tt: Tintin, args: { word(): string }) => tt.session.request({ type: 'urgent', on: !/^of/i.test(args.word()) }),
};
const [margin, volume] = ['margin', 'volume'].map((name) => withoutEffect(`bell ${name}`, 'the system sets it'));
const bell = withOptions('bell', { flash, focus: flash, margin: margin!, ring, volume: volume! });

export const textCommands: Commands = {
  showme: { run: (tt, args) => show(tt, args.rest(), true, args.word(), args.word()) },
  echo: {
    run(tt, args) {
      const format = args.word();
      const text = formatText(format, args.all(), tt.session.size);
      const [placed = '', row, column] = format.startsWith('{') ? splitWords(text) : [text];
      show(tt, placed, false, row, column);
    },
  },
  send: { run: (tt, args) => tt.input.toServer(args.rest()) },
  cr: { run: (tt) => tt.input.send('') },
  bell: { ...bell, run: (tt, args) => (args.done ? ring.run(tt) : bell.run(tt, args)) },
};
