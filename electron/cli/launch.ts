#!/usr/bin/env node
// Starts the command line from V8's compiled form of it, which saves most of the time that loading would take.
// V8 refuses a cache from another version of itself, and then compiles the source as usual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { tuneV8 } from '../engine/tuning';

const filename = join(__dirname, 'cli.js');

function readCache(): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, 'cli.cache'));
  } catch {
    return undefined;
  }
}

/** The build has made the bundle one function, which takes what a module gets. */
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: readCache() });
// Not earlier: V8 also refuses a cache that was made under other flags.
tuneV8();
script.runInThisContext()(require, __dirname, { exports: {} });
