// `npm run bench`: the race, with the figures that docs/performance.md holds Kiln to.
import { execFileSync } from 'node:child_process';
import { build, installPackages } from '../scripts/set-up.mjs';
import { ELECTRON_LIBRARIES, installSystemPackages } from '../scripts/system-packages.mjs';
import { appCommand } from './processes.mjs';

installPackages();
if (!installSystemPackages(['tintin++', 'tf5', 'xvfb', 'xdotool', ...ELECTRON_LIBRARIES])) process.exit(1);
build();

const env = { ...process.env, KILN_APP: appCommand() };

/** @param {string} flags @param {string} entrants */
function race(flags, entrants) {
  console.log(`\nrace ${flags}`);
  const command = [
    'bench/race/race.mjs',
    '--json',
    ...flags.split(' '),
    ...process.argv.slice(2),
    ...entrants.split(' '),
  ];
  const table = JSON.parse(
    execFileSync(process.execPath, command, { env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }),
  );
  console.table(table);
  if (Object.values(table).some(({ correct }) => !correct)) process.exitCode = 1;
  return table;
}

const thousand = race('--triggers 1000', 'floor tintin tinyfugue kiln kiln:tin kiln:perl kiln-app empty');
const hundred = race('--triggers 100', 'tintin tinyfugue kiln-app');
const few = race('--triggers 100 --lines 500000', 'kiln');
const many = race('--triggers 10000 --lines 500000', 'kiln');

/** @param {typeof thousand} table @param {string} entrant */
const timesThePeer = (table, entrant) =>
  table[entrant].linesPerSecond / Math.max(table.tintin.linesPerSecond, table.tinyfugue.linesPerSecond);
const peerReplyMs = Math.min(thousand.tintin.replyMs, thousand.tinyfugue.replyMs);

const ratios = {
  'kiln over the peer, 1,000 triggers': timesThePeer(thousand, 'kiln'),
  'kiln:tin over the peer': timesThePeer(thousand, 'kiln:tin'),
  'kiln:perl over the peer': timesThePeer(thousand, 'kiln:perl'),
  'kiln-app over the peer': timesThePeer(thousand, 'kiln-app'),
  'kiln-app over the peer, 100 triggers': timesThePeer(hundred, 'kiln-app'),
  'kiln at 10,000 triggers over kiln at 100': many.kiln.linesPerSecond / few.kiln.linesPerSecond,
  "kiln-app's reply time over the peer's": thousand['kiln-app'].replyMs / peerReplyMs,
  "kiln's start over the floor's": thousand.kiln.startMs / thousand.floor.startMs,
  "kiln-app's start over an empty window's": thousand['kiln-app'].startMs / thousand.empty.startMs,
  "kiln-app's memory less an empty window's, MB": thousand['kiln-app'].memoryMb - thousand.empty.memoryMb,
};
console.table(Object.fromEntries(Object.entries(ratios).map(([name, ratio]) => [name, Number(ratio.toPrecision(3))])));
