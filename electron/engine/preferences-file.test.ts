import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { PreferencesFile } from './preferences-file';

let folder = '';
let file = '';
const notify = vi.fn();
const open = () => new PreferencesFile(folder, notify);

beforeEach(() => {
  notify.mockClear();
  folder = mkdtempSync(join(tmpdir(), 'kiln-preferences-'));
  file = join(folder, 'state', 'preferences.json');
  mkdirSync(join(folder, 'state'));
  return () => rmSync(folder, { recursive: true });
});

test('fields and values that this version does not know survive a change', () => {
  writeFileSync(file, '\ufeff{"theme":"sepia","volume":10,"later":[1]}');
  expect(open().change({ sounds: false })).toMatchObject({ theme: 'system', volume: 10, sounds: false });
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual({
    formatVersion: 1,
    theme: 'sepia',
    volume: 10,
    later: [1],
    sounds: false,
  });
});

test('a change that is not valid changes nothing', () => {
  const preferences = open();
  expect(() => preferences.change({ theme: 'dark', volume: 101 })).toThrow();
  expect(preferences.get().theme).toBe('system');
});

test('a damaged file is named with its line, and set aside', () => {
  writeFileSync(file, '{\n"theme": dark}');
  expect(open().get().theme).toBe('system');
  expect(notify).toHaveBeenCalledWith(expect.stringContaining('preferences.json:2:'));
  expect(readdirSync(join(folder, 'state'))).toEqual([expect.stringContaining('damaged')]);
});

test('a change that cannot be saved is reported, and holds', () => {
  const preferences = open();
  preferences.get();
  mkdirSync(file);
  preferences.change({ theme: 'dark' });
  expect(notify).toHaveBeenCalledWith(expect.stringContaining('hold until Kiln closes'));
  expect(preferences.get().theme).toBe('dark');
});
