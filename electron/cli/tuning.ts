// V8's defaults suit a server that runs hot for hours. A game comes in short bursts, which they slow by a sixth.
import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // Nearly all that a line allocates dies at once. A small young generation stays in the cache and needs no new pages.
  '--semi-space-growth-factor=1',
  // With less inlining, optimised code is ready sooner, while the burst lasts.
  '--max-inlined-bytecode-size-cumulative=300',
];

/** V8 complains of a flag that it does not know, so only the version that these were measured on gets them. */
export function tuneV8(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(FLAGS.join(' '));
}
