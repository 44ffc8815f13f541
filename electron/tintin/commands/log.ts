import { appendFileSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { unshield } from '../../../shared/text/shield';
import { stripAnsi } from '../../../shared/text/styled-line';
import type { LogFormat } from '../../../shared/world/play';
import { htmlLine } from '../../log/html';
import type { Commands } from '../command';
import { formatTime } from '../data/time';
import { exec } from '../run/execution';
import type { Tintin } from '../tintin';
import { writable } from './files';
import { type Option, withOptions } from './options';

const timestamps = new WeakMap<Tintin, string>();

function formatOf(tt: Tintin): LogFormat {
  const mode = exec.modes.logMode ?? tt.config.get('log mode');
  return mode === 'HTML' ? 'html' : mode === 'PLAIN' ? 'plain' : 'ansi';
}

/** Gives a function that appends text to the file, in the present log mode unless it is to go in `verbatim`. */
export function lineLogger(tt: Tintin, name: string, verbatim = false): (ansi: string, endsLine?: boolean) => void {
  const path = writable(tt, name);
  const format = verbatim ? 'ansi' : formatOf(tt);
  const stamp = verbatim ? undefined : timestamps.get(tt);
  return (ansi, endsLine = true) => {
    const text = format === 'html' ? htmlLine(ansi) : format === 'plain' ? stripAnsi(ansi) : ansi;
    tt.session.log.flush();
    appendFileSync(path, `${stamp ? formatTime(stamp, new Date()) : ''}${text}${endsLine ? '\n' : ''}`);
  };
}

function startLog(tt: Tintin, path: string, overwrite: boolean): void {
  const options = {
    file: path.replaceAll('%', '%%'),
    format: formatOf(tt),
    timestamp: timestamps.get(tt) ?? '',
    overwrite,
  };
  if (tt.session.log.start(options)) tt.messages.confirm('command', () => `Logging to ${path}.`);
}

const starter = (help: string, overwrite: boolean): Option => ({
  help: `{file} | ${help}`,
  run: (tt, args) => startLog(tt, writable(tt, args.lastName()), overwrite),
});

export const logCommands: Commands = {
  log: withOptions('log', {
    append: starter('Logs to the end of a file.', false),
    info: {
      help: '| Says where the log goes.',
      run: ({ messages, session }) =>
        messages.tell(session.log.path ? `Logging to ${session.log.path}.` : 'Not logging.'),
    },
    make: {
      help: '{folder} | Makes a folder.',
      run: (tt, args) => void mkdirSync(writable(tt, args.lastName()), { recursive: true }),
    },
    move: {
      help: '{file} {new name} | Renames any file.',
      run: (tt, args) => renameSync(writable(tt, args.word()), writable(tt, args.lastName())),
    },
    off: {
      help: '| Stops logging.',
      run(tt) {
        tt.session.log.stop();
        tt.messages.confirm('command', () => 'Not logging.');
      },
    },
    overwrite: starter('Logs to a file, emptying it first.', true),
    remove: { help: '{file} | Deletes any file.', run: (tt, args) => rmSync(writable(tt, args.lastName())) },
    timestamp: {
      help: '{format} | Starts each logged line with the time, by strftime codes.',
      run(tt, args) {
        timestamps.set(tt, unshield(args.rest()));
        if (tt.session.log.path) startLog(tt, tt.session.log.path, false);
      },
    },
  }),
};
