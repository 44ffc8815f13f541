// Installs Kiln as a player would, outside the checkout, and plays with it.
import { execFile, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { listen, scratchFolder } from '../electron/session/testing/play';

const LIMIT_MS = 600_000;
/** The npm that runs the tests hands its own settings down, the project's folder among them. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:config_(?:local_)?prefix|package_|lifecycle_)/.test(name)),
);
const run = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 26 })).stdout.trim();

async function installAndPlay(folder, source) {
  await run(
    folder,
    'npm',
    'install',
    '--global',
    '--prefix',
    join(folder, 'global'),
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    source,
  );
  const game = await listen();
  const rules = { trigger: [{ pattern: '^(\\d+) gold', action: '/$world->send(sprintf "take %03d", $1 * 2)' }] };
  mkdirSync(join(folder, 'mud'));
  writeFileSync(
    join(folder, 'mud/my.kiln'),
    JSON.stringify({ formatVersion: 1, connection: { host: '127.0.0.1', port: game.port }, rules }),
  );
  const kiln = spawn(join(folder, 'global/bin/kiln'), ['run', '--config', join(folder, 'data'), 'mud/my.kiln'], {
    cwd: folder,
  });
  onTestFinished(() => kiln.kill('SIGKILL'));
  await expect.poll(() => game.socket).toBeDefined();
  game.socket.write('21 gold\r\n');
  await expect.poll(game.sent).toEqual(['take 042']);
}

/** A copy, since packing builds, and other tests are using this checkout's build. */
async function copyOfSource(folder) {
  const copy = join(folder, 'source');
  const files = (await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files.filter((each) => each && existsSync(each))) cpSync(file, join(copy, file));
  return copy;
}

it('the packed tarball installs a kiln that plays, with Perl', { timeout: LIMIT_MS }, async () => {
  const folder = scratchFolder();
  const copy = await copyOfSource(folder);
  symlinkSync(realpathSync('node_modules'), join(copy, 'node_modules'));
  const tarball = await run(copy, 'npm', 'pack', '--silent');
  await installAndPlay(folder, join(copy, tarball));
});

it('a git address installs a kiln that plays, with Perl', { timeout: LIMIT_MS }, async () => {
  const folder = scratchFolder();
  const copy = await copyOfSource(folder);
  await run(copy, 'git', 'init', '--quiet');
  await run(copy, 'git', 'add', '--all');
  await run(
    copy,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message=Copy',
  );
  await installAndPlay(folder, `git+file://${copy}`);
});
