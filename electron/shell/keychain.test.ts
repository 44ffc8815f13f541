import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { Keychain } from './keychain';

const flip = (data) => Buffer.from(data.map((byte) => byte ^ 0xff));
const cipher = (available) => ({
  available: async () => available,
  encrypt: async (text) => flip(Buffer.from(text)),
  decrypt: async (data) => flip(data).toString(),
});

let folder = '';
let file = '';
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'kiln-keychain-'));
  file = join(folder, 'state', 'passwords.json');
  mkdirSync(join(folder, 'state'));
  return () => rmSync(folder, { recursive: true });
});

const reopened = () => new Keychain(folder, cipher(true), vi.fn());

test('with a keychain, a password is stored encrypted and nothing is asked', async () => {
  const ask = vi.fn();
  await new Keychain(folder, cipher(true), ask).set('a', 'sésame');
  expect(ask).not.toHaveBeenCalled();
  expect(readFileSync(file, 'utf8')).not.toContain('same');
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(await reopened().get('a')).toBe('sésame');
  await reopened().set('a', '');
  expect(await reopened().get('a')).toBeUndefined();
});

test('with none, the safe answer keeps passwords off the disk, and it is asked once', async () => {
  const ask = vi.fn(async () => 0);
  const keychain = new Keychain(folder, cipher(false), ask);
  await Promise.all([keychain.set('a', 'one'), keychain.set('b', 'two')]);
  expect(ask).toHaveBeenCalledOnce();
  expect(await keychain.get('b')).toBe('two');
  expect(existsSync(file)).toBe(false);
});

test('a password that is only remembered does not leave its predecessor stored', async () => {
  await new Keychain(folder, cipher(false), async () => 1).set('a', 'old');
  expect(await reopened().get('a')).toBe('old');
  await new Keychain(folder, cipher(false), async () => 0).set('a', 'new');
  expect(await reopened().get('a')).toBeUndefined();
});

test('a password deleted while the question is open is not stored', async () => {
  const keychain = new Keychain(folder, cipher(false), () => keychain.set('a', '').then(() => 1));
  await keychain.set('a', 'one');
  expect(existsSync(file)).toBe(false);
});

test('a damaged file is set aside, and a newer one is left alone', async () => {
  writeFileSync(file, '{"formatVersion":2}');
  await expect(reopened().set('a', 'one')).rejects.toThrow(/format version 2/);
  writeFileSync(file, '{"passw');
  await expect(reopened().get('a')).rejects.toThrow(/set aside/);
  expect(readdirSync(join(folder, 'state'))).toEqual([expect.stringContaining('damaged')]);
});

test('format 1 opens', async () => {
  cpSync(join(import.meta.dirname, '../store/fixtures/data-1/state/passwords.json'), file);
  expect(await reopened().get('w1/character/Ada')).toBe('abc');
  expect(await reopened().get('w1/proxy')).toBe('plain one');
});
