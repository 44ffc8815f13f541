import { existsSync } from 'node:fs';
import type { World } from '../../shared/world/world';
import { type WriteOptions, writeAtomically } from './atomic-write';
import { FileError } from './file-error';
import { parseWrl } from './kildclient/read';
import { decodeValues } from './kildclient/values-file';
import { formatKilnWorld, parseKilnOutline, parseKilnWorld } from './kiln-format';
import type { LoadedWorld } from './loaded-world';
import { readBytes, readTextFile } from './text-file';

export { FileError } from './file-error';

/** Reads a Kiln world, a `.wrl` with its `.wrl.var`, or a selection of rules from either. Throws a `FileError`. */
export function readWorldFile(path: string, charset?: string): LoadedWorld {
  const loaded = parseWorld(readTextFile(path, charset), path);
  const valuesFile = /\.wrl$/i.test(path) && [`${path}.var`, `${path}.VAR`].find(existsSync);
  if (valuesFile) loaded.world.scripts.permanentValues = decodeValues(readBytes(valuesFile), valuesFile);
  return loaded;
}

/** For lists of Kiln worlds. Throws a `FileError`. */
export const readWorldOutline = (path: string) => parseKilnOutline(readTextFile(path), path);

/** The content decides the format, since KildClient's exports have no extension of their own. */
export function parseWorld(text: string, path: string): LoadedWorld {
  if (/^\s*</.test(text)) return parseWrl(text, path);
  if (/^\s*(?:\{|$)/.test(text) || /\.kiln$/i.test(path)) return parseKilnWorld(text, path);
  throw new FileError(path, 1, 'This is not a world: a Kiln world begins with "{", and a KildClient world with "<".');
}

/** Saves in Kiln's format, without passwords. Throws a `FileError`. */
export function writeWorldFile(path: string, world: World, options?: WriteOptions): void {
  writeAtomically(path, formatKilnWorld(world), options);
}
