import { writeAtomically } from '../../store/atomic-write';
import type { Commands } from '../command';
import { indexIn } from '../data/lookup';
import { Table } from '../data/table';
import { escapeShielded } from '../rules/script-text';
import type { Tintin } from '../tintin';
import { linesOf, readText, writable } from './files';
import { withOptions } from './options';

const remember = ({ sessions, config }: Tintin, line: string) =>
  sessions.remember(line, Number(config.get('history size')));

export const historyCommands: Commands = {
  history: withOptions('history', {
    delete: { help: '| Forgets the latest command.', run: ({ sessions }) => void sessions.history.pop() },
    get: {
      help: '{variable} {from} {to} | Stores a command or a list of them. -1 is the latest.',
      run({ sessions: { history }, variables }, args) {
        const name = args.name();
        const from = indexIn(history.length, args.number());
        if (args.done) variables.set(name, history[from] ?? '');
        else
          variables.set(name, new Table(history.slice(Math.max(0, from), indexIn(history.length, args.number()) + 1)));
      },
    },
    insert: { help: '{command} | Adds a command.', run: (tt, args) => remember(tt, args.rest()) },
    list: {
      help: '| Shows the commands.',
      run: ({ sessions, messages }) =>
        messages.tell(sessions.history.map((line, index) => `${index + 1} ${line}`).join('\n')),
    },
    read: {
      help: '{file} | Takes the history from a file.',
      run(tt, args) {
        const lines = linesOf(readText(tt, args.lastName()));
        tt.sessions.history = [];
        for (const line of lines) remember(tt, line);
      },
    },
    write: {
      help: '{file} | Saves the history.',
      run: (tt, args) =>
        writeAtomically(
          writable(tt, args.lastName()),
          tt.sessions.history.map((line) => `${escapeShielded(line)}\n`).join(''),
        ),
    },
  }),
};
