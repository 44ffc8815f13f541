// V8's defaults suit a server that runs hot for hours. A game comes in short bursts, which they slow by a sixth.
import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // Nearly all that a line allocates dies at once. A small young generation stays in the cache and needs no new pages.
  '--semi-space-growth-factor=1',
  // With less inlining, optimised code is ready sooner, while the burst lasts.
  '--max-inlined-bytecode-size-cumulative=300',
];

/** V8 complains of a flag that it does not know, so these go only where they were measured: Node 20 and Electron 25. */
export function tuneV8(): void {
  if (/^11\.[34]\./.test(process.versions.v8)) setFlagsFromString(FLAGS.join(' '));
}
