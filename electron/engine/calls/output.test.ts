import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { stripAnsi } from '../../../shared/text/styled-line';
import { newWorld } from '../../../shared/world/world';
import { createDispatch } from '../dispatch';
import { Engine } from '../engine';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'kiln-output-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function play(root, fields = {}) {
  const engine = new Engine({ dataDir: join(root, 'data') });
  const dispatch = createDispatch(engine);
  const folder = join(root, 'world');
  mkdirSync(folder, { recursive: true });
  const session = engine.open({ world: newWorld({ name: 'Inn', ...fields }), folder, key: 'inn' });
  onTestFinished(() => engine.shutDown());
  const call = async (name, params = {}) => {
    const reply = await dispatch({ id: 1, call: name, params: { sessionId: session.id, ...params } });
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  };
  const texts = async (params = {}) =>
    (await call('output.lines', { count: 100, ...params })).lines.map(({ ansi }) => stripAnsi(ansi));
  return { engine, session, folder, call, texts };
}

const query = (text) => ({ text, pattern: false, matchCase: false });

test('a flood reaches the window as one screenful, and the rest can be asked for', async () => {
  const { engine, session, texts } = play(scratch());
  const batches = [];
  engine.on('message', ({ event, data }) => event === 'output.batch' && batches.push(data));
  for (let i = 0; i < 5000; i++) session.output.print(`line ${i}`);
  session.output.write('hp>');
  await expect.poll(() => batches.length).toBe(1);
  expect(batches[0]).toMatchObject({ added: 5000, start: 4976, end: 5000, tail: 'hp>', lines: { length: 24 } });
  expect(await texts({ start: 700, count: 2 })).toEqual(['line 700', 'line 701']);
});

test('the history and the last screens come back, unless they are switched off', async () => {
  const root = scratch();
  const first = play(root);
  first.session.output.print('\x1b[31mA dragon.');
  await first.call('history.add', { command: 'flee' });
  first.engine.shutDown();

  const second = play(root);
  expect(await second.texts()).toEqual(['A dragon.', expect.stringContaining('The last session ended here')]);
  expect(await second.call('history.list')).toEqual(['flee']);
  second.session.configure({ input: { saveHistory: false }, display: { restoreScreens: false } });
  second.engine.shutDown();

  const third = play(root);
  expect([await third.texts(), await third.call('history.list')]).toEqual([[], []]);
});

test('logs of every format read back as their lines', async () => {
  const { session, call, texts, folder } = play(scratch());
  for (const format of ['plain', 'ansi', 'html']) {
    session.log.start({ format });
    session.log.write('\x1b[31m<orc> & "elf"\x1b[0m\n\nend');
    session.log.stop();
  }
  const logs = await call('logs.list');
  expect(logs.map(({ name }) => name).sort()).toEqual(
    readdirSync(join(folder, 'logs'))
      .map((name) => join('logs', name))
      .sort(),
  );
  for (const { name } of logs) expect(await texts({ log: name })).toEqual(['<orc> & "elf"', '', 'end']);
  expect((await call('logs.search', { query: query('<orc> &') })).count).toBe(3);
});

test("a search crosses the days that the world's own pattern names, the latest first", async () => {
  const { call, folder } = play(scratch(), { logging: { file: '%Y/%Kw-%m-%d.txt' } });
  const files = {
    '2025/Inn-12-31.txt': `${'filler\r\n'.repeat(20_000)}an old dragon\r\n`,
    '2026/Inn-01-01.txt': '\ufeffa dragon\nanother Dragon flies',
    '2026/notes.txt': 'dragon',
  };
  for (const [day, [name, text]] of Object.entries(files).entries()) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
    utimesSync(join(folder, name), day + 1, day + 1);
  }
  expect(await call('logs.search', { query: query('dragon') })).toEqual({
    count: 3,
    hits: [
      { log: '2026/Inn-01-01.txt', line: 1, before: 'another ', match: 'Dragon', after: ' flies' },
      { log: '2026/Inn-01-01.txt', line: 0, before: 'a ', match: 'dragon', after: '' },
      { log: '2025/Inn-12-31.txt', line: 20_000, before: 'an old ', match: 'dragon', after: '' },
    ],
  });
});

test("the viewer reads nothing outside the world's reach", async () => {
  const root = scratch();
  const { call, folder, texts } = play(root, { logging: { file: '../%Y.txt' } });
  writeFileSync(join(root, 'private.txt'), 'private');
  mkdirSync(join(folder, 'logs'));
  symlinkSync(join(root, 'private.txt'), join(folder, 'logs/link.log'));
  expect(await call('logs.list')).toEqual([]);
  await expect(texts({ log: '../private.txt' })).rejects.toThrow('no longer there');
});
