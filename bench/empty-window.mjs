// An Electron window with nothing in it, which the app's start and memory are measured against. Linux only.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { electronRuntime, ROOT_FLAGS } from '../scripts/electron-runtime.mjs';

const MAIN = `
  const { app, BrowserWindow } = require('electron');
  app.setPath('userData', process.env.PROFILE);
  app.whenReady().then(async () => {
    await new BrowserWindow({ width: 1200, height: 800, webPreferences: { spellcheck: false } }).loadURL('data:text/html,');
    console.log('ready');
  });`;

let executable;

function makeApp() {
  const { folder } = electronRuntime();
  // Beside Electron, so that its files can be linked and their pages are shared as the app's are.
  const copy = mkdtempSync(join(dirname(folder), 'empty-'));
  process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
  execFileSync('cp', ['-al', `${folder}/.`, copy]);
  const app = join(copy, 'resources', 'app');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{"name":"empty","main":"main.js"}');
  writeFileSync(join(app, 'main.js'), MAIN);
  return join(copy, 'electron');
}

/** It has started when its page has loaded. */
export async function startEmptyWindow(profile, display = process.env.DISPLAY) {
  executable ??= makeApp();
  const began = performance.now();
  const env = { ...process.env, DISPLAY: display, PROFILE: profile };
  const child = spawn(executable, ROOT_FLAGS, { env, stdio: ['ignore', 'pipe', 'ignore'] });
  await once(child.stdout, 'data');
  return { child, startMs: performance.now() - began };
}
