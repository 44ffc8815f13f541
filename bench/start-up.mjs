// The desktop app beside an empty Electron window: time to start, memory, and processor use when idle. Linux only.
// Usage, after a build: node bench/start-up.mjs [RUNS]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { electronRuntime } from '../scripts/electron-runtime.mjs';
import { startVirtualDisplay } from '../scripts/virtual-display.mjs';
import { startEmptyWindow } from './empty-window.mjs';
import { family, treeMemoryMb } from './processes.mjs';

const RUNS = Number(process.argv[2] ?? 5);
const TRIGGERS = 1000;
const SETTLE_MS = 12_000;
const IDLE_MS = 10_000;

const runtime = electronRuntime();
const scratch = mkdtempSync(join(tmpdir(), 'kiln-start-up-'));

async function startKiln(folder) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const trigger = Array.from({ length: TRIGGERS }, (_, n) => ({
    pattern: `^(\\w+) rings bell ${n}\\.$`,
    action: 'wave $1',
  }));
  const connection = { host: '127.0.0.1', port: server.address().port };
  const file = join(folder, 'world.kiln');
  writeFileSync(file, JSON.stringify({ formatVersion: 1, connection, rules: { trigger } }));
  const began = performance.now();
  const child = spawn(runtime.executablePath, [...runtime.args, '--config', folder, file], { stdio: 'ignore' });
  const [socket] = await once(server, 'connection');
  server.close();
  socket.on('error', () => {}).write('Ada rings bell 7.\r\n');
  await new Promise((replied) => socket.on('data', (data) => data.includes('wave Ada') && replied()));
  return { child, startMs: performance.now() - began };
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** User and system time, which the kernel counts in hundredths of a second. */
function cpuMs(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

async function measure(start) {
  const { child, startMs } = await start(mkdtempSync(join(scratch, 'run-')));
  try {
    await sleep(SETTLE_MS);
    const pids = family(child.pid);
    const startCpuMs = sum(pids.map(cpuMs));
    await sleep(IDLE_MS);
    const idlePercent = (100 * (sum(pids.map(cpuMs)) - startCpuMs)) / IDLE_MS;
    return { startMs, startCpuMs, idlePercent, memoryMb: treeMemoryMb(child.pid) };
  } finally {
    child.kill();
    await once(child, 'exit');
  }
}

const stopDisplay = await startVirtualDisplay();
try {
  const runs = { empty: [], kiln: [] };
  for (let run = 0; run < RUNS; run++) {
    runs.empty.push(await measure(startEmptyWindow));
    runs.kiln.push(await measure(startKiln));
  }
  const medians = (results) =>
    Object.fromEntries(
      Object.keys(results[0]).map((key) => [key, Number(median(results.map((r) => r[key])).toFixed(1))]),
    );
  console.log(`Electron ${runtime.version}, medians of ${RUNS} runs`);
  console.table({ empty: medians(runs.empty), kiln: medians(runs.kiln) });
} finally {
  stopDisplay();
  rmSync(scratch, { recursive: true, force: true });
}
