// A lock is a file that holds its owner's process id. One whose owner has died is taken over.
import { linkSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { errorCode } from './file-error';

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Takes the lock, or returns the id of the other process that holds it. */
export function takeLock(path: string): number | undefined {
  if (ownerOf(path) === process.pid) return undefined;
  for (;;) {
    if (create(path)) return undefined;
    const owner = ownerOf(path);
    if (owner === process.pid) return undefined;
    if (owner !== undefined) return owner;
    breakStaleLock(path);
  }
}

export function releaseLock(path: string): void {
  if (ownerOf(path) === process.pid) rmSync(path, { force: true });
}

/** The living process that holds the lock. */
export function ownerOf(path: string): number | undefined {
  try {
    // Process ids start again at each boot, so an older lock may name a stranger.
    if (statSync(path).mtimeMs < Date.now() - (uptime() + 5) * 1000) return undefined;
    const pid = Number(readFileSync(path, 'utf8'));
    return Number.isInteger(pid) && pid > 0 && isRunning(pid) ? pid : undefined;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Links a finished file into place, so that nobody sees a lock that is still empty and takes it for stale. */
function create(path: string): boolean {
  const draft = `${path}.${process.pid}`;
  try {
    writeFileSync(draft, String(process.pid));
    return linkUnlessPresent(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function linkUnlessPresent(from: string, to: string): boolean {
  try {
    try {
      linkSync(from, to);
    } catch (error) {
      if (errorCode(error) === 'EEXIST') throw error;
      // FAT and some network disks have no links.
      writeFileSync(to, readFileSync(from), { flag: 'wx' });
    }
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

/** Moves the lock aside before looking again, since another process may have just replaced it with a live one. */
function breakStaleLock(path: string): void {
  const aside = `${path}.${process.pid}.stale`;
  try {
    renameSync(path, aside);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return;
    throw error;
  }
  if (ownerOf(aside) !== undefined) linkUnlessPresent(aside, path);
  rmSync(aside, { force: true });
}
