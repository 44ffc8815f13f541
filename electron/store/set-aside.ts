// Content that Kiln cannot use, or did not write, gets a name of its own, since backups roll away in time.
import { existsSync, renameSync } from 'node:fs';
import { duplicate } from './backups';
import { systemFileError } from './file-error';

export type Reason = 'damaged' | 'changed';

/** Renames the file to `NAME.damaged-TIME`, and gives that path. Throws a `FileError`. */
export const moveAside = (path: string) => aside(path, 'damaged', renameSync);

/** The same, but the file also stays in place, so that there is one even if the save that follows fails. */
export const copyAside = (path: string, reason: Reason) => aside(path, reason, duplicate);

function aside(path: string, reason: Reason, put: (from: string, to: string) => void): string {
  let time = Date.now();
  while (existsSync(`${path}.${reason}-${time}`)) time++;
  try {
    put(path, `${path}.${reason}-${time}`);
  } catch (error) {
    throw systemFileError(path, 'save', error);
  }
  return `${path}.${reason}-${time}`;
}
