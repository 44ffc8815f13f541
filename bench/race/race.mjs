#!/usr/bin/env node
// Races clients, one after another, on the same stream and triggers over loopback. See docs/performance.md.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { clients, display } from '../../e2e/peers/clients.mjs';
import { startEmptyWindow } from '../empty-window.mjs';
import { treeMemoryMb } from '../processes.mjs';
import { syntaxes, workload } from './workload.mjs';

const { values: options, positionals: entrants } = parseArgs({
  allowPositionals: true,
  options: {
    triggers: { type: 'string', default: '1000' },
    lines: { type: 'string', default: '100000' },
    seed: { type: 'string', default: '1' },
    runs: { type: 'string', default: '3' },
    timeout: { type: 'string', default: '300' },
    json: { type: 'boolean', default: false },
  },
});

// The floor only decodes the stream, strips its colours and cuts it into lines.
const FLOOR = `const s = require('net').connect(process.argv[1], '127.0.0.1').setNoDelay().setEncoding('utf8'); let rest = '';
s.on('data', (d) => { const lines = (rest + d).split('\\r\\n'); rest = lines.pop();
for (const l of lines) { const t = l.replace(/\\x1b\\[[0-9;]*m/g, ''); if (t.startsWith('ping ')) s.write('pong ' + t.slice(5) + '\\r\\n'); } });`;
const DEFAULT_SYNTAX = { tintin: 'tin', tinyfugue: 'tf' };

function start(entrant, dir, port, rules) {
  const [client, syntax = DEFAULT_SYNTAX[client] ?? 'wrl'] = entrant.split(':');
  if (client === 'floor') {
    const child = spawn(process.execPath, ['-e', FLOOR, port], { stdio: 'ignore' });
    return { pid: child.pid, stop: () => child.kill(), stderr: () => '' };
  }
  const [file, text] = syntaxes[syntax](rules, port);
  writeFileSync(join(dir, file), text);
  return clients[client](dir, file);
}

const quantile = (values, q) => [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) * q)];

/** It plays no game, so it has only a start, and its memory after as long as the app's run takes. */
async function runEmptyWindow() {
  const dir = mkdtempSync(join(tmpdir(), 'race-'));
  const { child, startMs } = await startEmptyWindow(dir, await display());
  await sleep(3500);
  const memoryMb = treeMemoryMb(child.pid);
  child.kill();
  await once(child, 'exit');
  rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  return { startMs, memoryMb, correct: true };
}

async function run(entrant, { rules, stream, replies }) {
  const dir = mkdtempSync(join(tmpdir(), 'race-'));
  const server = createServer({ noDelay: true }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const signal = AbortSignal.timeout(Number(options.timeout) * 1000);
  const began = performance.now();
  const connection = once(server, 'connection', { signal });
  const client = await start(entrant, dir, server.address().port, rules);
  try {
    const [socket] = await connection;
    socket.on('error', () => {});
    const reader = createInterface({ input: socket, crlfDelay: Number.POSITIVE_INFINITY }).on('error', () => {});
    const got = [];
    reader.on('line', (line) =>
      line.includes('pong ') ? reader.emit(`pong ${line.split('pong ')[1]}`) : got.push(line),
    );
    let pings = 0;
    const roundTrip = async (before = '') => {
      pings += 1;
      const answered = once(reader, `pong ${pings}`, { signal });
      const sentAt = performance.now();
      if (before) socket.write(before);
      socket.write(`ping ${pings}\r\n`);
      await answered;
      return performance.now() - sentAt;
    };
    // A client may drop what arrives while it starts, so the first ping is repeated.
    const repeat = setInterval(() => socket.write('ping 1\r\n'), 250);
    await roundTrip().finally(() => clearInterval(repeat));
    const startMs = performance.now() - began;
    await sleep(1500);
    const latencies = [];
    while (latencies.length < 200) latencies.push(await sleep(3 + Math.random() * 7).then(() => roundTrip()));
    const floodMs = await roundTrip(stream);
    const correct = entrant === 'floor' || JSON.stringify(got) === JSON.stringify(replies);
    return {
      correct,
      linesPerSecond: (Number(options.lines) / floodMs) * 1000,
      replyMs: quantile(latencies, 0.5),
      replyP99Ms: quantile(latencies, 0.99),
      startMs,
      memoryMb: treeMemoryMb(client.pid),
      replies: `${got.length}/${replies.length}`,
    };
  } catch (error) {
    throw new Error(`${entrant}: ${error.message} ${client.stderr()}`);
  } finally {
    client.stop();
    server.close();
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

const work = workload({ triggers: Number(options.triggers), lines: Number(options.lines), seed: Number(options.seed) });
const results = new Map(entrants.map((entrant) => [entrant, []]));
for (let round = 0; round < Number(options.runs); round += 1) {
  for (const entrant of entrants) {
    results.get(entrant).push(await (entrant === 'empty' ? runEmptyWindow() : run(entrant, work)));
  }
}
const table = Object.fromEntries(
  [...results].map(([entrant, runs]) => {
    const median = (key) =>
      Number(
        quantile(
          runs.map((result) => result[key]),
          0.5,
        ).toPrecision(3),
      );
    const figures = ['linesPerSecond', 'replyMs', 'replyP99Ms', 'startMs', 'memoryMb']
      .filter((key) => key in runs[0])
      .map((key) => [key, median(key)]);
    return [
      entrant,
      { ...Object.fromEntries(figures), replies: runs[0].replies, correct: runs.every((result) => result.correct) },
    ];
  }),
);
if (options.json) console.log(JSON.stringify(table));
else console.table(table);
process.exit(0);
