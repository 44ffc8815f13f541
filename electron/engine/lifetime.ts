// What the app's engine thread, `kiln run` and `kiln serve` do alike around their engine.
import { describeError } from './describe-error';
import type { Engine } from './engine';

/** The most time for last commands, such as a hook's `quit`, to leave their sockets. */
const LINGER_MS = 200;

/** A fault in one world's work must not end the play of the others. A terminal has room for its stack. */
export function surviveFaults(engine: Engine): void {
  process.on('uncaughtException', (error) => {
    engine.notify(`Kiln met a fault of its own: ${(!engine.hasWindow && error?.stack) || describeError(error)}`);
  });
}

/** For the command line: Ctrl-C, a closed terminal and `kill` all end Kiln in good order. */
export function onEndSignal(end: () => void): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => end());
}

/** Saves and closes every world, and sees that the process or thread ends. False if a world could not be saved. */
export function windDown(engine: Engine): boolean {
  try {
    return engine.shutDown();
  } finally {
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}
