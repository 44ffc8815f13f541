import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { newWorld } from '../../shared/world/world';
import { writeAtomically } from './atomic-write';
import { listBackups, surplusBackups } from './backups';
import { WORLD_BACKUPS } from './held-world';
import { Library } from './library';
import { loadOrRecover } from './recovery';

let dataDir: string;
let library: Library;
beforeEach(() => {
  dataDir = mkdtempSync(join(tmpdir(), 'kiln-library-'));
  library = new Library(dataDir);
});
afterEach(() => rmSync(dataDir, { recursive: true }));

/** A world named Second, whose backup is named First. */
function savedTwice() {
  const { id } = library.create(newWorld({ name: 'First' }));
  const held = library.hold(id);
  held.save({ ...held.load(), name: 'Second' });
  return held;
}

const setAsideFiles = () => readdirSync(library.folder).filter((name) => name.includes('.damaged-'));

test('worlds are created under new ids, listed by name, and deleted into a folder of their own', () => {
  const zed = library.create(newWorld({ id: 'chosen-by-a-stranger', name: 'Zé / ..' }));
  library.create(newWorld({ name: '侠客行' }));
  expect(zed.id).toMatch(/^ze-[\w-]+$/);
  expect(library.list().map(({ name }) => name)).toEqual(['Zé / ..', '侠客行']);
  library.delete(zed.id);
  expect(library.list()).toHaveLength(1);
  expect(existsSync(join(library.folder, 'deleted', `${zed.id}.kiln`))).toBe(true);
});

test('a damaged world is listed with its fault, and is restored only on a yes', async () => {
  const held = savedTwice();
  writeFileSync(held.path, '{\n"name": "Sec');
  expect(library.list()[0].problem).toContain('.kiln:2: This is not valid JSON');
  await expect(loadOrRecover(held, async () => 0)).rejects.toThrow('not valid JSON');
  expect(setAsideFiles()).toEqual([]);
  expect((await loadOrRecover(held, async () => 1)).name).toBe('First');
  expect(readFileSync(join(library.folder, setAsideFiles()[0]), 'utf8')).toBe('{\n"name": "Sec');
});

test('a file that is damaged while its world is open is set aside by the next save', () => {
  const held = savedTwice();
  const world = held.load();
  writeFileSync(held.path, 'half an edit');
  held.save(world);
  expect(setAsideFiles()).toHaveLength(1);
});

test("a later release's file is neither replaced by a backup nor overwritten", async () => {
  const held = savedTwice();
  const world = held.load();
  writeFileSync(held.path, '{ "formatVersion": 99 }');
  await expect(loadOrRecover(held, async () => 1)).rejects.toThrow('format version 99');
  expect(() => held.save(world)).toThrow('format version 99');
  expect(readFileSync(held.path, 'utf8')).toBe('{ "formatVersion": 99 }');
});

test('backups roll, and a save that changes nothing makes none', () => {
  const held = savedTwice();
  held.save(held.load());
  expect(listBackups(held.path)).toHaveLength(1);
  for (let save = 0; save < 20; save++) held.save({ ...held.load(), name: `Save ${save}` });
  expect(listBackups(held.path)).toHaveLength(WORLD_BACKUPS);
  expect(held.lastGoodBackup().value.name).toBe('Save 18');
});

test('an hour of edits does not push out the backups of earlier days', () => {
  const [minute, day] = [60_000, 86_400_000];
  const days = Array.from({ length: 30 }, (_, index) => index * day);
  const edits = Array.from({ length: 3600 }, (_, index) => 30 * day + index * 1000);
  let kept = [];
  for (const time of [...days, ...edits]) {
    kept.unshift({ path: '', time });
    const surplus = surplusBackups(kept, WORLD_BACKUPS);
    kept = kept.filter((backup) => !surplus.includes(backup));
  }
  const ages = kept.map(({ time }) => edits.at(-1) - time);
  for (const [least, most] of [
    [1, minute],
    [minute, 60 * minute],
    [60 * minute, 7 * day],
    [7 * day, 31 * day],
  ]) {
    expect(
      ages.some((age) => age >= least && age <= most),
      `${least} to ${most} ms in ${ages}`,
    ).toBe(true);
  }
});

test('a save goes through a symbolic link, and keeps the permissions', () => {
  writeFileSync(join(dataDir, 'real'), 'old', { mode: 0o600 });
  symlinkSync('real', join(dataDir, 'link'));
  writeAtomically(join(dataDir, 'link'), 'new');
  expect(lstatSync(join(dataDir, 'link')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(dataDir, 'real'), 'utf8')).toBe('new');
  expect(statSync(join(dataDir, 'real')).mode & 0o777).toBe(0o600);
});
