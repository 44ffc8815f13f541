// Reads and writes a world in any of the formats, chosen by the file's extension.
import { extname } from 'node:path';
import type { World } from '../../../shared/world/world';
import { writeAtomically } from '../../store/atomic-write';
import { FileError } from '../../store/file-error';
import { refuseIfHeldElsewhere } from '../../store/held-file';
import { formatWrl, formatWrlExport, type WrittenWorld } from '../../store/kildclient/write';
import { formatKilnRules, formatKilnWorld, hasPasswords, withoutPasswords } from '../../store/kiln-format';
import type { LoadedWorld } from '../../store/loaded-world';
import { readWorldFile } from '../../store/world-file';
import { worldToTintin } from '../../tintin/convert/from-world';
import { readTintinWorld } from '../../tintin/convert/to-world';

export const isTintinFile = (path: string) => /\.(?:tin|tt|tintinrc)$/i.test(path);

export function readAnyWorld(path: string, charset?: string): LoadedWorld {
  return isTintinFile(path) ? readTintinWorld(path, charset) : readWorldFile(path, charset);
}

/** The number of rooms in the map that travels with an exported world. */
export const roomCount = (world: World) => (world as { mapData?: { rooms?: unknown[] } }).mapData?.rooms?.length ?? 0;

function format(path: string, world: World, rulesOnly: boolean): WrittenWorld {
  const extension = extname(path).toLowerCase();
  if (extension === '.kiln' || extension === '.json') {
    return { text: rulesOnly ? formatKilnRules(world) : formatKilnWorld(world), lost: [] };
  }
  const lostMap = roomCount(world) > 0 ? ['The map is left out.'] : [];
  if (extension === '.wrl') {
    const { text, lost } = rulesOnly ? formatWrlExport(world) : formatWrl(world);
    return { text, lost: [...lost, ...lostMap] };
  }
  if (isTintinFile(path)) {
    const { text, lost } = worldToTintin(world, rulesOnly);
    return { text, lost: [...lost, ...lostMap] };
  }
  throw new FileError(path, undefined, 'The name must end in .kiln, .wrl or .tin, which chooses the format.');
}

/** Writes the world, or only its rules, and names what the file does not hold. Throws a `FileError`. */
export function writeAnyWorld(path: string, world: World, rulesOnly: boolean): string[] {
  const { text, lost } = format(path, withoutPasswords(world), rulesOnly);
  refuseIfHeldElsewhere(path);
  const values = /\.wrl$/i.test(path) && !rulesOnly && world.scripts.permanentValues;
  if (values) writeAtomically(`${path}.var`, values);
  writeAtomically(path, text);
  return [...(hasPasswords(world) ? ['Passwords are left out, as from every export.'] : []), ...lost];
}
