// What Linux says about who is using the processor. On other systems both answers are no.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

function readProc(name) {
  try {
    return readFileSync(`/proc/${name}`, 'latin1');
  } catch {
    return '';
  }
}

/** Whether a process is running, or waiting for a core or a disk. */
export const isWorking = (pid) => /\) [RD] /.test(readProc(`${pid}/stat`));

/** The count of runnable threads includes the one that asks, which is about to sleep again. */
export function hasIdleCore() {
  const runnable = / (\d+)\//.exec(readProc('loadavg'))?.[1];
  return Number(runnable) <= availableParallelism();
}
