import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readArguments } from './arguments';

test("reads Kiln's flags and targets from among Chromium's", () => {
  const args = ['--inspect=0', '--no-sandbox', 'a.wrl', '--config', 'data', '--allow-dir', 'x', '--allow-dir=y'];
  expect(readArguments([...args, 'TELNET://localhost:23', 'file:///tmp/caf%C3%A9%20b.tin'])).toEqual({
    dataDir: resolve('data'),
    grants: { shell: false, folders: [resolve('x'), resolve('y')] },
    targets: [resolve('a.wrl'), 'TELNET://localhost:23', '/tmp/café b.tin'],
  });
});

test('a file address that cannot be decoded does not stop the launch', () => {
  expect(readArguments(['file:///100%.kiln']).targets).toEqual(['file:///100%.kiln']);
});

test('the path of the app is no target', () => {
  expect(readArguments(['--inspect=0', '.', 'a.tin'], { hasAppPath: true }).targets).toEqual([resolve('a.tin')]);
});

test('a flag with its value missing or misplaced grants nothing', () => {
  expect(readArguments(['--allow-shell=no', '--allow-dir']).grants).toEqual({ shell: false, folders: [] });
});

test('on Windows, nothing behind a link is obeyed', () => {
  const launch = readArguments(['telnet://localhost', '--allow-shell', 'other.tin'], { platform: 'win32' });
  expect(launch).toMatchObject({ grants: { shell: false }, targets: ['telnet://localhost'] });
});
