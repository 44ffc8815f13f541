// The set-up that `npm start`, `npm test` and `npm pack` share, run in a folder of its own.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../electron/session/testing/play';
import { VERSION } from '../shared/version';

function runWith(script, code, options) {
  const source = `import * as script from ${JSON.stringify(resolve('scripts', script))}; ${code}`;
  return spawnSync(process.execPath, ['--input-type=module', '--eval', source], { encoding: 'utf8', ...options });
}

test('installing leaves standard output to `npm pack`', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "name": "empty" }');
  writeFileSync(join(cwd, 'package-lock.json'), '{ "name": "empty", "lockfileVersion": 3, "packages": { "": {} } }');
  const env = { ...process.env, npm_config_update_notifier: 'false' };
  const result = runWith('set-up.mjs', 'script.installPackages()', { cwd, env });
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('up to date') });
});

test('a Node that is too old to build with is named', () => {
  const code = "Object.defineProperty(process.features, 'require_module', { value: false }); script.installPackages()";
  const result = runWith('set-up.mjs', code, { cwd: scratchFolder() });
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`This is Node ${process.versions.node}.`),
  });
});

test('Kiln reports the version of its package', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

/** Stand-ins for dpkg and apt are all that is on the path, so nothing is really installed. */
function installAs(uid, wanted) {
  const bin = scratchFolder();
  const program = (name, text) => writeFileSync(join(bin, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  program('dpkg-query', "printf 'installed old-name\\nconfig-files removed\\ninstalled there\\n'");
  program('apt-get', 'echo "$@" >> apt.log; [ "$1" != update ]');
  const code = `process.getuid = () => ${uid}; console.log(script.installSystemPackages(${JSON.stringify(wanted)}))`;
  const { stdout, stderr } = runWith('system-packages.mjs', code, { cwd: bin, env: { PATH: bin } });
  const log = join(bin, 'apt.log');
  return { ready: stdout.trim(), stderr, apt: existsSync(log) ? readFileSync(log, 'utf8') : '' };
}

test('root gets the missing system packages, even if an update fails, and others get the command', () => {
  const there = ['there', 'new-name | old-name'];
  const wanted = [...there, 'removed', 'a | b'];
  expect(installAs(0, there)).toEqual({ ready: 'true', stderr: '', apt: '' });
  expect(installAs(0, wanted)).toMatchObject({
    ready: 'true',
    apt: expect.stringMatching(/satisfy .* removed, a \| b\n$/),
  });
  expect(installAs(1000, wanted)).toEqual({
    ready: 'false',
    stderr: expect.stringContaining("'removed, a | b'"),
    apt: '',
  });
});
