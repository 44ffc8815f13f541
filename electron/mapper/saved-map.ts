// Kiln's own form of a map: JSON that leaves out every field that has its default.
import * as z from 'zod';
import { FileError } from '../store/file-error';
import { refuseNewer } from '../store/format-version';
import { MAX_DIRECTION } from './directions';
import { newExit, Room } from './room';
import { RoomMap } from './room-map';
import { LEGEND } from './text/legend';
import { parseTerrain, terrainWords } from './text/terrain-kind';
import { MAX_VNUM } from './tintin-read';

export const MAP_FORMAT_VERSION = 1;

function savedMapSchema() {
  const text = z.string().optional();
  const vnum = z.int().min(1).max(MAX_VNUM);
  const shared = { flags: z.int32().optional(), color: text, data: text, weight: z.number().positive().optional() };
  const exit = z.looseObject({
    ...shared,
    to: vnum,
    name: z.string(),
    command: text,
    direction: z.int().min(0).max(MAX_DIRECTION).optional(),
    delay: z.number().min(0).optional(),
  });
  const room = z.looseObject({
    ...shared,
    ...{ name: text, symbol: text, description: text, area: text, note: text, terrain: text, id: text },
    vnum,
    place: z.object({ x: z.int32(), y: z.int32(), z: z.int32() }).optional(),
    unvisited: z.boolean().optional(),
    exits: z.array(exit).default([]),
  });
  return z.looseObject({
    formatVersion: z.int(),
    size: z.int().min(1),
    flags: z.int32(),
    global: z.int(),
    last: z.int(),
    colors: z.record(z.string(), z.string()),
    legend: z.record(z.string(), z.string()),
    landmarks: z.array(z.object({ name: z.string(), vnum: z.int(), description: z.string(), size: z.string() })),
    terrains: z.array(z.object({ name: z.string(), symbol: z.string(), words: z.string() })),
    rooms: z.array(room),
  });
}

let schema: ReturnType<typeof savedMapSchema> | undefined;

export type SavedMap = Record<string, unknown> & { rooms: object[] };

function without<Value extends object>(value: Value, defaults: Value): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const key in value) if (value[key] !== defaults[key]) fields[key] = value[key];
  return fields;
}

export function toSavedMap(map: RoomMap): SavedMap {
  const blank = new Room(0);
  const saveRoom = (room: Room) => ({
    ...without(room, Object.assign(blank, { slot: room.slot })),
    exits: room.exits.map((exit) => ({
      name: exit.name,
      ...without(exit, newExit(blank, exit.name, 0)),
      to: exit.to.vnum,
    })),
  });
  return {
    formatVersion: MAP_FORMAT_VERSION,
    ...map.unknownFields,
    size: map.size,
    flags: map.flags,
    global: map.global?.vnum ?? 0,
    last: map.here?.vnum ?? map.lastVnum,
    colors: map.colors,
    legend: map.legend.changes(),
    landmarks: [...map.landmarks].map(([name, landmark]) => ({ name, ...landmark })),
    terrains: [...map.terrains].map(([name, kind]) => ({ name, symbol: kind.symbol, words: terrainWords(kind) })),
    rooms: map.rooms().map(saveRoom),
  };
}

/** One room to a line, which keeps a large map both small and readable. */
export function formatSavedMap({ rooms, ...rest }: SavedMap): string {
  const head = JSON.stringify(rest, null, 2).slice(0, -2);
  return `${head},\n  "rooms": [\n${rooms.map((room) => `    ${JSON.stringify(room)}`).join(',\n')}\n  ]\n}\n`;
}

/** Throws a `FileError` that names `path`. */
export function fromSavedMap(data: unknown, path: string): RoomMap {
  const fail = (message: string): never => {
    throw new FileError(path, undefined, message);
  };
  refuseNewer(data, MAP_FORMAT_VERSION, path);
  schema ??= savedMapSchema();
  const parsed = schema.safeParse(data);
  if (!parsed.success) {
    const { path: place, message } = parsed.error.issues[0]!;
    return fail(`The map is not valid at ${place.join('.') || 'its start'}: ${message}`);
  }
  const {
    formatVersion: _,
    size,
    flags,
    global,
    last,
    colors,
    legend,
    landmarks,
    terrains,
    rooms,
    ...unknownFields
  } = parsed.data;
  const map = Object.assign(new RoomMap(), { size, flags, lastVnum: last, unknownFields });
  Object.assign(map.colors, colors);
  for (const [index, glyph] of Object.entries(legend)) {
    if (/^\d+$/.test(index)) map.legend.set(Number(index), LEGEND.end, [glyph]);
  }
  for (const { name, ...landmark } of landmarks) map.landmarks.set(name, landmark);
  for (const { name, symbol, words } of terrains) map.terrains.set(name, parseTerrain(symbol, words));
  for (const { exits: _, ...fields } of rooms) {
    if (map.room(fields.vnum)) fail(`The map holds room ${fields.vnum} twice.`);
    map.adopt(Object.assign(new Room(fields.vnum), fields));
  }
  for (const { vnum, exits } of rooms) {
    map.room(vnum)!.exits = exits.map(({ to, ...fields }) => {
      const target = map.room(to) ?? fail(`Room ${vnum} has an exit to room ${to}, which is not in the map.`);
      return Object.assign(newExit(target, fields.name, 0), fields);
    });
  }
  map.global = map.room(global);
  return map;
}
