// #scan reads files as data. What is in them is shielded, like the server's text: a log holds the server's text.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { shield, unshield } from '../../../shared/text/shield';
import { cleanAnsi, stripAnsi } from '../../../shared/text/styled-line';
import type { Commands } from '../command';
import { Table } from '../data/table';
import { jsonToTable } from '../data/wire-formats';
import { ScriptError } from '../run/errors';
import { exec } from '../run/execution';
import type { Tintin } from '../tintin';
import { linesOf, readText, sendFile } from './files';
import { type Option, withOptions } from './options';

const scans: { aborted: boolean }[] = [];

function eachLine(tt: Tintin, name: string, take: (line: string, index: number) => void): void {
  const lines = linesOf(readText(tt, name));
  const scan = { aborted: false };
  scans.push(scan);
  try {
    for (let index = 0; index < lines.length && !scan.aborted; index++) {
      exec.step();
      take(lines[index]!, index);
    }
  } finally {
    scans.pop();
  }
}

function csvFields(line: string): string[] {
  const fields = `,${line}`.matchAll(/,(?: *"((?:[^"]|"")*)"?[^,]*|([^,]*))/g);
  return Array.from(fields, ([, quoted, plain = '']) => quoted?.replaceAll('""', '"') ?? plain);
}

function table(kind: string, fieldsOf: (line: string) => string[]): Option {
  return {
    help: `{file} | Raises SCAN ${kind} HEADER for the first line and SCAN ${kind} LINE for the others.`,
    run(tt, args) {
      eachLine(tt, args.lastName(), (line, index) => {
        if (line !== '')
          tt.events.raise(`SCAN ${kind} ${index === 0 ? 'HEADER' : 'LINE'}`, ...[line, ...fieldsOf(line)].map(shield));
      });
    },
  };
}

function describeFolder({ session }: Tintin, name: string): Table {
  const path = session.sandbox.resolve(name, 'read');
  const entries = statSync(path).isDirectory()
    ? readdirSync(path).map((entry) => [entry, join(path, entry)])
    : [[unshield(name), path]];
  const found = new Table();
  for (const [entry = '', full = ''] of entries) {
    const stats = session.sandbox.tryResolve(full, 'read') && statSync(full, { throwIfNoEntry: false });
    if (!stats) continue;
    const facts = {
      FILE: stats.isDirectory() ? 0 : 1,
      MODE: stats.mode,
      SIZE: stats.size,
      TIME: Math.floor(stats.mtimeMs / 1000),
    };
    found.set(shield(entry), Table.from(facts));
  }
  return found;
}

export const scanCommands: Commands = {
  scan: withOptions('scan', {
    abort: {
      help: '| Stops the scan that is under way.',
      run() {
        const scan = scans.at(-1);
        if (!scan) throw new ScriptError('no file is being scanned');
        scan.aborted = true;
      },
    },
    csv: table('CSV', csvFields),
    dir: {
      help: '{folder} {variable} | Stores the size and the time of each file.',
      run(tt, args) {
        const found = describeFolder(tt, args.word());
        tt.variables.set(args.lastName(), found);
      },
    },
    file: {
      help: '{file} {commands} | &0 is its text, &1 that without colours, &2 and &3 their sizes, &4 its lines.',
      run(tt, args) {
        const text = readText(tt, args.word());
        const plain = stripAnsi(text);
        const lines = linesOf(text).length;
        const sizes = [Buffer.byteLength(text), Buffer.byteLength(plain), lines, lines].map(String);
        exec.withoutWaiting(() => args.captureBody().run([shield(text), shield(plain), ...sizes]));
      },
      check(checker) {
        checker.word();
        checker.body();
      },
    },
    forward: {
      help: '{file} {delay} | Sends each line.',
      run: (tt, args) => sendFile(tt, args.word(), args.number('rest')),
    },
    json: {
      help: '{file} {variable} | Stores a JSON file as a table.',
      run(tt, args) {
        const text = jsonToTable(readText(tt, args.word()));
        tt.variables.set(args.lastName(), text);
      },
    },
    tsv: table('TSV', (line) => line.split('\t')),
    txt: {
      help: '{file} | Shows each line, and sets off triggers.',
      run(tt, args) {
        eachLine(tt, args.lastName(), (line) => {
          const ansi = cleanAnsi(line);
          const shown = tt.events.caught('RECEIVED LINE', shield(ansi), shield(stripAnsi(ansi)))
            ? undefined
            : tt.lines.offer(ansi);
          if (shown !== undefined) tt.messages.show(shown);
        });
      },
    },
  }),
};
