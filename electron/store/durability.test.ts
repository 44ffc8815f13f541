import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { HeldWorld } from './held-world';
import { bundle } from './testing/bundle';
import { readWorldFile } from './world-file';

const root = mkdtempSync(join(tmpdir(), 'kiln-durability-'));
const script = join(root, 'failing-disk.js');
beforeAll(async () => {
  chmodSync(root, 0o755);
  await bundle('failing-disk.ts', script);
});
afterAll(() => rmSync(root, { recursive: true }));

function newFolder(name) {
  mkdirSync(join(root, name));
  return join(root, name);
}

test("a second process cannot take a world, until the first one's death frees it", async () => {
  const folder = newFolder('locked');
  writeFileSync(join(folder, 'world.kiln'), '{ "formatVersion": 1 }');
  const first = spawn(process.execPath, ['dist/kiln.js', 'run', '--config', folder, join(folder, 'world.kiln')]);
  const closed = once(first, 'close');
  try {
    await expect.poll(() => readdirSync(folder)).toContain('.world.kiln.lock');
    expect(() => new HeldWorld(join(folder, 'world.kiln'))).toThrow(`open in another Kiln (process ${first.pid})`);
  } finally {
    first.kill('SIGKILL');
    await closed;
  }
  const held = new HeldWorld(join(folder, 'world.kiln'));
  held.save({ ...held.load(), name: 'Mine now' });
  expect(held.load().name).toBe('Mine now');
});

const NOBODY = 65534;

// The shell's limit on the size of a file makes the kernel refuse a write halfway, as a full disk does.
test.each([
  ['full', 'ulimit -f 64', 'no room'],
  ['read-only', 'true', 'permission is denied'],
])('a %s disk gives a notice, leaves the file alone, and keeps the edits for the next save', (cause, limit, words) => {
  const folder = newFolder(cause);
  const before = '{ "formatVersion": 1, "name": "Old" }';
  writeFileSync(join(folder, 'world.kiln'), before);
  // Permissions do not bind root.
  const uid = process.getuid() === 0 ? NOBODY : undefined;
  if (uid) for (const path of [folder, join(folder, 'world.kiln')]) chownSync(path, uid, uid);
  const command = [`${limit}; exec "$@"`, 'sh', process.execPath, script, folder, cause];
  const report = JSON.parse(execFileSync('sh', ['-c', ...command], { uid, cwd: root, encoding: 'utf8' }));
  expect(report).toEqual({
    saved: false,
    meanwhile: before,
    notices: [expect.stringContaining(words), 'Old is saved again.'],
  });
  expect(readWorldFile(join(folder, 'world.kiln')).world.rules.trigger).toMatchObject([{ pattern: 'the edit' }]);
  expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([]);
});
