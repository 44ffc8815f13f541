// Earlier versions of a file, as `backups/NAME.TIME.bak` beside it.
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { FileError } from './file-error';

export interface Backup {
  path: string;
  /** When this version was replaced, in milliseconds since 1970. */
  time: number;
}

const backupFolder = (path: string) => join(dirname(path), 'backups');

/** The backups of a file, newest first. */
export function listBackups(path: string): Backup[] {
  const folder = backupFolder(path);
  if (!existsSync(folder)) return [];
  const prefix = `${basename(path)}.`;
  return readdirSync(folder)
    .flatMap((name) => {
      const stamp = name.startsWith(prefix) && /^(\d+)\.bak$/.exec(name.slice(prefix.length));
      return stamp ? [{ path: join(folder, name), time: Number(stamp[1]) }] : [];
    })
    .sort((a, b) => b.time - a.time);
}

/** Keeps the file's present content as a backup, and thins the backups out to `limit`. */
export function keepBackup(path: string, limit: number): void {
  const earlier = listBackups(path);
  const time = Math.max(Date.now(), (earlier[0]?.time ?? 0) + 1);
  const backup = join(backupFolder(path), `${basename(path)}.${time}.bak`);
  mkdirSync(backupFolder(path), { recursive: true });
  duplicate(path, backup);
  for (const surplus of surplusBackups([{ path: backup, time }, ...earlier], limit))
    rmSync(surplus.path, { force: true });
}

/** For a file that is about to be replaced. */
export function duplicate(path: string, copy: string): void {
  try {
    // A link appears whole or not at all, and needs no room on a full disk.
    linkSync(realpathSync(path), copy);
  } catch {
    copyFileSync(path, copy);
  }
}

/** The newest backup that `open` can read. */
export function lastGoodBackup<Value>(
  path: string,
  open: (path: string) => Value,
): (Backup & { value: Value }) | undefined {
  for (const backup of listBackups(path)) {
    try {
      return { ...backup, value: open(backup.path) };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
  return undefined;
}

/**
 * The editor saves at every change, so keeping the newest few would keep only the last minute. This drops the
 * backups whose neighbours are closest for their age, which leaves some from seconds, hours and weeks ago.
 */
export function surplusBackups(newestFirst: Backup[], limit: number): Backup[] {
  const kept = [...newestFirst];
  const surplus: Backup[] = [];
  const age = (index: number) => kept[0]!.time - kept[index]!.time + 1000;
  const gapWithout = (index: number) => age(index + 1) / age(index - 1);
  while (kept.length > limit) {
    let drop = 1;
    for (let index = 2; index < kept.length - 1; index++) if (gapWithout(index) < gapWithout(drop)) drop = index;
    surplus.push(...kept.splice(drop, 1));
  }
  return surplus;
}
