// `store/fixtures/data-1` is a data folder of the first release. It must open in every later one, so it is never edited.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { newWorld } from '../../shared/world/world';
import { changeNetworkFile, readNetworkFile } from '../net/network-file';
import { scratchFolder, startEngine } from '../session/testing/play';
import { exportedMap, mapperOf } from '../session/world-map';

const FIXTURES = join(import.meta.dirname, '../store/fixtures');
const MAP = 'worlds/ash/kiln-map.json';

function dataFolder() {
  const dataDir = scratchFolder();
  cpSync(join(FIXTURES, 'data-1'), dataDir, { recursive: true });
  return dataDir;
}

async function playAsh(dataDir) {
  const { engine, call } = startEngine({ dataDir });
  const session = await engine.worlds.play('ash');
  return { engine, session, call: (name, params = {}) => call(name, { sessionId: session.id, ...params }) };
}

/** Reads every file, and changes what each holds. */
async function useEverything(dataDir) {
  const { engine, session, call } = await playAsh(dataDir);
  await call('preferences.patch', { patch: { volume: 1 } });
  await call('grants.set', { shell: false, folders: [] });
  await call('history.add', { command: 'look' });
  if (!mapperOf(session).map) await call('map.import', { path: join(FIXTURES, '../../mapper/fixtures/small.map') });
  mapperOf(session).edit({ type: 'describe', vnum: 1, fields: { name: 'Changed' } });
  engine.shutDown();
  return engine.notices;
}

const setAside = (path) =>
  readdirSync(dirname(path))
    .filter((name) => name.startsWith(`${basename(path)}.damaged-`))
    .map((name) => readFileSync(join(dirname(path), name), 'utf8'));

test('a data folder of format 1 opens whole', async () => {
  const { engine, session, call } = await playAsh(dataFolder());
  const { lines } = await call('output.lines', { count: 10 });
  expect(lines[1]).toEqual({ ansi: '\x1b[31mA dragon.', time: 1797847606260, kind: 'notice' });
  expect(await call('history.list')).toEqual(['flee']);
  expect(await call('grants.get')).toEqual({ shell: true, folders: ['/srv/sounds'] });
  expect(await call('preferences.get')).toMatchObject({ theme: 'light', volume: 35 });
  expect(await call('network.globalProxy')).toMatchObject({ type: 'socks5', host: '127.0.0.1', port: 1080 });
  expect(readNetworkFile(engine.dataDir)).toMatchObject({
    pins: { 'mud.example.org:4000': expect.stringMatching(/^(AB:){31}AB$/) },
    soundSites: { 'mud.example.org:4000': { 'sounds.example.org': false } },
  });
  session.perl.run('$world->setstatus("$gold @route $bag{food}{qq(caf\\x{e9})}")', {});
  expect(session.status).toBe('42 n e 2');
  expect(exportedMap(session)).toEqual(JSON.parse(readFileSync(join(FIXTURES, 'data-1', MAP), 'utf8')));
  expect(mapperOf(session).map.roomCount).toBe(12);
  expect(engine.notices).toEqual([]);
});

test('a recording of format 1 plays', async () => {
  const { session, call } = await playAsh(dataFolder());
  const received = [];
  session.on('received', ({ text }) => received.push(text));
  await call('network.replay', { file: join(FIXTURES, 'version-1.kilnrec'), speed: 0 });
  await expect.poll(() => received).toEqual(['A café.', 'hp> ', 'You rest.']);
});

describe.each([MAP, 'state/grants.json', 'state/preferences.json', 'state/output/ash.json'])('%s', (name) => {
  test('keeps the fields that this release does not know', async () => {
    const path = join(dataFolder(), name);
    const before = { ...JSON.parse(readFileSync(path, 'utf8')), later: [1] };
    writeFileSync(path, JSON.stringify(before));
    expect(await useEverything(path.slice(0, -name.length))).toEqual([]);
    const after = JSON.parse(readFileSync(path, 'utf8'));
    expect(after).toMatchObject({ formatVersion: 1, later: [1] });
    expect(after).not.toEqual(before);
  });

  test('is refused by its version if it is from a later release, and left alone', async () => {
    const dataDir = dataFolder();
    writeFileSync(join(dataDir, name), '{ "formatVersion": 2 }');
    expect((await useEverything(dataDir)).join()).toContain(`${name}: The file has format version 2`);
    expect(readFileSync(join(dataDir, name), 'utf8')).toBe('{ "formatVersion": 2 }');
  });

  test.each(['', '{\n"cut', '\0\0\0\0', '[]'])('is set aside if it holds %j', async (damage) => {
    const dataDir = dataFolder();
    writeFileSync(join(dataDir, name), damage);
    expect(await useEverything(dataDir)).toEqual([expect.stringMatching(new RegExp(`${name}.*set aside`, 's'))]);
    expect(setAside(join(dataDir, name))).toEqual([damage]);
    expect(JSON.parse(readFileSync(join(dataDir, name), 'utf8')).formatVersion).toBe(1);
  });
});

test('a damaged map gives way to its last good backup', async () => {
  const dataDir = dataFolder();
  await useEverything(dataDir);
  writeFileSync(join(dataDir, MAP), '{"rooms": [');
  for (const notices of [[expect.stringContaining('gone back to its backup')], []]) {
    const { engine, session } = await playAsh(dataDir);
    expect(mapperOf(session).map.roomCount).toBe(12);
    engine.shutDown();
    expect(engine.notices).toEqual(notices);
  }
  expect(setAside(join(dataDir, MAP))).toEqual(['{"rooms": [']);
});

test.each([
  ['{ "formatVersion": 2 }', 'format version 2'],
  ['{ "proxy', 'Mend the file'],
])('state/network.json stays in place, and is refused, if it holds %s', (text, words) => {
  const dataDir = dataFolder();
  writeFileSync(join(dataDir, 'state/network.json'), text);
  expect(() => changeNetworkFile(dataDir, () => {})).toThrow(words);
  expect(readFileSync(join(dataDir, 'state/network.json'), 'utf8')).toBe(text);
});

test('two processes on one data folder keep the grants and preferences that the other changes', async () => {
  const dataDir = dataFolder();
  const [first, second] = [await playAsh(dataDir), startEngine({ dataDir })];
  const other = second.engine.open({ world: newWorld(), folder: dataDir, key: 'other' });
  await second.call('grants.get', { sessionId: other.id });
  await second.call('preferences.get');
  await first.call('grants.set', { shell: false, folders: [] });
  await first.call('preferences.patch', { patch: { theme: 'dark' } });
  await second.call('grants.set', { sessionId: other.id, shell: true, folders: [] });
  await second.call('preferences.patch', { patch: { volume: 7 } });
  const stored = (name) => JSON.parse(readFileSync(join(dataDir, 'state', name), 'utf8'));
  expect(stored('grants.json').worlds).toMatchObject({ ash: { shell: false }, other: { shell: true } });
  expect(stored('preferences.json')).toMatchObject({ theme: 'dark', volume: 7 });
});
