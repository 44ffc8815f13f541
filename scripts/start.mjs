// `npm start`: sets up, builds and opens Kiln. Arguments after `--` go to the app.
import { spawnSync } from 'node:child_process';
import { officialElectron, ROOT_FLAGS } from './electron-runtime.mjs';
import { build, installPackages, run } from './set-up.mjs';
import { ELECTRON_LIBRARIES, installSystemPackages } from './system-packages.mjs';

/** Chromium gives up with one of these, at once, where the system allows it no sandbox. */
const GIVING_UP = ['SIGTRAP', 'SIGABRT'];
const START_MS = 10_000;
const LOADER_FAILED = 127;

const isLinux = process.platform === 'linux';
const args = process.argv.slice(2);

/** @param {string} program */
const lacksLibraries = (program) => isLinux && /not found/.test(String(spawnSync('ldd', [program]).stdout));

/** Runs the app to its end, or says why it cannot be run. */
function openWindow() {
  if (isLinux && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return 'There is no display for a window';
  console.log('Starting Electron. The first time, it is downloaded.');
  const electron = officialElectron();
  if (!electron) return 'Electron could not be downloaded';
  if (lacksLibraries(electron)) installSystemPackages(ELECTRON_LIBRARIES);

  const began = Date.now();
  const { status, signal, error } = spawnSync(electron, ['.', ...ROOT_FLAGS, ...args], { stdio: 'inherit' });
  if (status === LOADER_FAILED) return 'Electron lacks some system libraries';
  if (error || (signal && GIVING_UP.includes(signal) && Date.now() - began < START_MS)) {
    return `Electron could not start (${error?.message ?? signal})`;
  }
  process.exit(status ?? 1);
}

installPackages();
build();
console.log(`${openWindow()}, so Kiln serves the same interface to your browser.`);
run(process.execPath, ['dist/kiln.js', 'serve', ...args]);
