// Pours the same lines into the desktop app ten times over, with its scrollback already full: each round should take
// the same time and leave the same memory. Linux only; build first.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { clients } from '../e2e/peers/clients.mjs';
import { appCommand, treeMemoryMb } from './processes.mjs';
import { syntaxes, workload } from './race/workload.mjs';

const LINES = 200_000;
const ROUNDS = Number(process.argv[2] ?? 10);

const { rules, stream, replies } = workload({ triggers: 1000, lines: LINES, seed: 1 });
const folder = mkdtempSync(join(tmpdir(), 'kiln-scaling-'));
const server = createServer({ noDelay: true }).listen(0, '127.0.0.1');
await once(server, 'listening');
const [file, text] = syntaxes.wrl(rules, server.address().port);
writeFileSync(join(folder, file), text);
process.env.KILN_APP = appCommand();
const connection = once(server, 'connection');
const app = await clients['kiln-app'](folder, file);
try {
  const [socket] = await connection;
  const reader = createInterface({ input: socket.on('error', () => {}) }).on('error', () => {});
  let answered = 0;
  reader.on('line', (line) => {
    if (line === 'pong 1') reader.emit('pong');
    else answered += 1;
  });
  const pour = async () => {
    const began = performance.now();
    answered = 0;
    socket.write(stream);
    socket.write('ping 1\r\n');
    await once(reader, 'pong');
    if (answered !== replies.length) throw new Error(`${answered} replies of ${replies.length}`);
    return { ms: Math.round(performance.now() - began), memoryMb: Math.round(treeMemoryMb(app.pid)) };
  };
  await sleep(3000);
  await pour();
  const rounds = [];
  while (rounds.length < ROUNDS) rounds.push(await pour());
  console.table(rounds);
  const total = rounds.reduce((sum, { ms }) => sum + ms, 0);
  console.log(`${ROUNDS} times the lines took ${(total / rounds[0].ms).toFixed(1)} times as long.`);
} finally {
  app.stop();
  server.close();
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
