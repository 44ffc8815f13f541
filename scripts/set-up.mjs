// What `npm start` and `npm test` need before they can begin. It imports no package, since there may be none yet.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';

/**
 * Runs a program in view, and ends this one if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  // On Windows, npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', shell, ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Set-up reports on standard error, since `npm pack` runs it too, and its standard output is the tarball's name.
 * @type {import('node:child_process').SpawnSyncOptions}
 */
const ASIDE = { stdio: ['inherit', process.stderr, 'inherit'] };

/** Vite and Electron's installer `require` ES modules. With an older Node they fail in ways that name no cause. */
function requireRecentNode() {
  if (process.features.require_module) return;
  console.error(`Building Kiln needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

/** Installs the npm packages, unless those of the lock file are there. */
export function installPackages() {
  requireRecentNode();
  const record = 'node_modules/.package-lock.json';
  if (existsSync(record) && statSync(record).mtimeMs >= statSync('package-lock.json').mtimeMs) return;
  if (existsSync(record) && sameVersions(record)) return;
  const flags = [
    '--include=dev',
    '--ignore-scripts',
    '--global=false',
    '--location=project',
    '--no-audit',
    '--no-fund',
  ];
  run('npm', ['ci', ...flags, '--loglevel=error', '--prefix', '.'], ASIDE);
}

/** @param {string} record */
function sameVersions(record) {
  /** @type {(path: string) => Record<string, { version?: string, optional?: boolean }>} */
  const packages = (path) => JSON.parse(readFileSync(path, 'utf8')).packages;
  const installed = packages(record);
  return Object.entries(packages('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

export function build() {
  run(process.execPath, ['scripts/build.mjs'], ASIDE);
}
