// The options that make, read and write whole maps.
import { unshield } from '../../../shared/text/shield';
import { ROOM_FLAGS, Room } from '../../mapper/room';
import { DEFAULT_SIZE, RoomMap } from '../../mapper/room-map';
import { MAX_VNUM, mergeMaps, readTintinMap } from '../../mapper/tintin-read';
import { writeTintinMap } from '../../mapper/tintin-write';
import { mapperOf } from '../../session/world-map';
import { writeAtomically } from '../../store/atomic-write';
import { FileError } from '../../store/file-error';
import { readText, writable } from '../commands/files';
import type { Option } from '../commands/options';
import { pathdirsOf } from '../path/pathdirs';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { findOption } from '../syntax/arguments';
import type { Tintin } from '../tintin';
import { confirm, type OnMap, onMap } from './scripted-map';

/** A damaged file can have a fault on every line. */
const WARNINGS_SHOWN = 20;

function install(tt: Tintin, map: RoomMap): void {
  const mapper = mapperOf(tt.session);
  mapper.scripted = true;
  mapper.replace(map);
}

function create(tt: Tintin, args: Args): void {
  const size = Number.parseInt(args.rest(), 10);
  const map = new RoomMap();
  map.size = size > 0 ? Math.min(size, MAX_VNUM + 1) : DEFAULT_SIZE;
  install(tt, map);
  map.addRoom();
  confirm({ tt }, 'The map has one room. Enter it with #map goto 1');
}

function parse(tt: Tintin, name: string) {
  // Exits are read later, when the directions may have changed.
  const directions = new Map(
    pathdirsOf(tt)
      .entries()
      .map(({ args }) => [args[0], Number(args[2])]),
  );
  try {
    return readTintinMap(readText(tt, name), unshield(name), {
      directionOf: (exit) => directions.get(exit) ?? 0,
      flagsOf: withEchoes,
    });
  } catch (error) {
    throw error instanceof FileError ? new ScriptError(error.describe()) : error;
  }
}

/** On reading, TinTin++ copies these flags to higher bits. They do nothing, but scripts see them in `roomflags`. */
const ECHOED_FLAGS = [
  [ROOM_FLAGS.avoid, 1 << 9],
  [ROOM_FLAGS.hide, 1 << 10],
  [ROOM_FLAGS.leave, 1 << 11],
  [ROOM_FLAGS.void, 1 << 12],
  [ROOM_FLAGS.curved, 1 << 13],
] as const;

const withEchoes = (flags: number) =>
  flags && ECHOED_FLAGS.reduce((all, [flag, echo]) => (flags & flag ? all | echo : all), flags);

function read(tt: Tintin, name: string, into: RoomMap | undefined): void {
  const { map, warnings, commands } = parse(tt, name);
  if (into) mergeMaps(into, map);
  else {
    // Scripts count on room 1, which every map of TinTin++ has once it is read.
    if (!map.room(1)) map.adopt(new Room(1));
    install(tt, map);
  }
  for (const { line, message } of warnings.slice(0, WARNINGS_SHOWN))
    tt.messages.error(`#map: ${name}:${line}: ${message}`);
  if (warnings.length > WARNINGS_SHOWN)
    tt.messages.error(`#map: ${name} has ${warnings.length - WARNINGS_SHOWN} more faults`);
  for (const command of commands) tt.run(tt.sessions.commandCharacter + command);
  confirm({ tt }, `Read ${name}. The map has ${(into ?? map).roomCount} rooms.`);
}

function write(scope: OnMap, args: Args): void {
  const [name, force] = [args.word(), args.word()];
  if (unshield(name).endsWith('.tin') && !findOption(force, ['force'])) {
    throw new ScriptError(`${name} is named like a script. Add {force} to write the map there all the same`);
  }
  writeAtomically(writable(scope.tt, name), writeTintinMap(scope.map));
  confirm(scope, `Wrote ${name}.`);
}

function resize(scope: OnMap, args: Args): void {
  const { map } = scope;
  const size = Math.trunc(args.number('rest'));
  const highest = map.rooms().at(-1)?.vnum ?? 1;
  if (!(size > highest && size <= MAX_VNUM + 1))
    throw new ScriptError(`the size must be from ${highest + 1} to ${MAX_VNUM + 1}`);
  map.size = size;
  map.touch();
  confirm(scope, `Room numbers go up to ${size - 1}.`);
}

export const fileOptions = (): Record<string, Option> => ({
  create: { help: '{size} | Starts a new map with room 1. Room numbers stay below the size.', run: create },
  read: { help: '{file} | Replaces the map with a file.', run: (tt, args) => read(tt, args.lastName(), undefined) },
  resize: onMap('{size} | Changes the limit on room numbers.', resize),
  sync: {
    help: '{file} | Adds the rooms and exits of a file that the map lacks.',
    run: (tt, args) => read(tt, args.lastName(), mapperOf(tt.session).map),
  },
  write: onMap('{file} {force} | Saves the map as a file.', write),
});
