import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { listen, scratchFolder } from '../session/testing/play';

const LINES = 200_000;
const wordsOf = (number) => `line ${number} ${number % 1000 ? 'passes' : 'rings'} ${'é'.repeat(number % 50)}`;

test('a flood reaches a slow reader whole and in order, and the server waits meanwhile', async () => {
  const game = await listen();
  const folder = scratchFolder();
  const world = {
    formatVersion: 1,
    connection: { host: '127.0.0.1', port: game.port },
    commands: { echo: false },
    rules: { trigger: [{ pattern: '^line (\\d+) rings', action: 'heard $1' }] },
  };
  writeFileSync(join(folder, 'world.kiln'), JSON.stringify(world));
  const child = spawn(process.execPath, ['dist/kiln.js', 'run', '--config', folder, join(folder, 'world.kiln')]);
  onTestFinished(() => child.kill('SIGKILL'));
  await expect.poll(() => game.socket).toBeDefined();

  const lines = Array.from({ length: LINES }, (_, number) => wordsOf(number));
  game.socket.write(lines.map((line) => `\x1b[32m${line}\x1b[0m\r\n`).join(''));
  let heard = 0;
  const standsStill = () => {
    const before = heard;
    heard = game.sent().length;
    return heard > 0 && heard === before;
  };
  await expect.poll(standsStill, { interval: 500 }).toBe(true);
  expect(heard).toBeLessThan(LINES / 1000);

  const chunks = [];
  child.stdout.on('data', (chunk) => chunks.push(chunk));
  await expect.poll(() => game.sent().length).toBe(LINES / 1000);
  expect(game.sent()).toEqual(Array.from({ length: LINES / 1000 }, (_, index) => `heard ${index * 1000}`));
  game.socket.end();
  child.stdin.end();
  await once(child, 'close');
  const printed = Buffer.concat(chunks).toString().split('\n').slice(1, -2);
  expect(printed.length).toBe(LINES);
  expect(printed.findIndex((line, number) => line !== lines[number])).toBe(-1);
});
