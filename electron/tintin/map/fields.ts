// The options that read and set the fields of rooms and exits.
import { MAX_DIRECTION } from '../../mapper/directions';
import { destination, type Exit, entranceOf, ROOM_FLAGS, type Room } from '../../mapper/room';
import { MAP_FLAGS, type MapFlag } from '../../mapper/room-map';
import { chooseOption, type Option } from '../commands/options';
import { Table, textOf, toValue, type Value } from '../data/table';
import { isMath, numberOf } from '../math/evaluate';
import { pathdirsOf } from '../path/pathdirs';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { findOption } from '../syntax/arguments';
import { colourCodes } from './drawing';
import { describeFlags } from './flags';
import { confirm, exitOf, type InRoom, inRoom, label, type OnMap, onMap } from './scripted-map';

/** Scripts see this among a room's flags while it lies on the route that was found last. */
const ON_ROUTE = 64;
const LIGHTEST = 0.001;

const listed = (fields: Record<string, Value | number>) =>
  Object.entries(fields)
    .map(([name, value]) => `${name.padStart(11)}: ${typeof value === 'number' ? value : textOf(value)}`)
    .join('\n');

function weightOf(text: string): number {
  const weight = numberOf(text);
  if (!(weight >= LIGHTEST && Number.isFinite(weight))) throw new ScriptError(`a weight must be at least ${LIGHTEST}`);
  return weight;
}

function roomFields({ map }: OnMap, room: Room) {
  const { area, color, data, description: desc, id, name, note, symbol, terrain } = room;
  const exits = new Table();
  for (const exit of room.exits) exits.set(exit.name, `${exit.to.vnum}`);
  const flags = `${room.flags | (map.marked.has(room) ? ON_ROUTE : 0)}`;
  const [vnum, weight] = [`${room.vnum}`, room.weight.toFixed(3)];
  return {
    area,
    color,
    data,
    desc,
    flags,
    id,
    name,
    note,
    symbol,
    terrain,
    vnum,
    weight,
    exits: exits.size ? exits : '',
  };
}

/** With no number, the player's room. */
const roomNumbered = ({ map, here }: InRoom, text: string) => (text ? map.room(Number.parseInt(text, 10)) : here);

function get(scope: InRoom, args: Args): void {
  const { tt, map } = scope;
  const [option, variable, room] = [args.word(), args.name(), roomNumbered(scope, args.rest())];
  if (!room) {
    tt.variables.set(variable, '0');
    return;
  }
  const own = roomFields(scope, room);
  const heading = { direction: `${map.heading}`, pathdir: pathdirsOf(tt).nameOf(map.heading) };
  const fields = {
    ...Object.fromEntries(Object.entries(own).map(([name, value]) => [`room${name}`, value])),
    worldflags: `${map.flags}`,
    worldsize: `${map.size}`,
    ...heading,
  };
  if (!variable) tt.messages.tell(listed(fields));
  else if (!findOption(option, ['all'])) tt.variables.set(variable, chooseOption<Value>(option, fields));
  else tt.variables.set(variable, Table.from({ ...own, ...heading, data: toValue(own.data) }));
}

type Setter = (room: Room, text: string, scope: OnMap) => Partial<Room>;

const ROOM_SETTERS: Record<string, Setter> = {
  roomarea: (room, area) => ({ area, place: area === room.area ? room.place : undefined }),
  roomcolor: (_room, color) => ({ color }),
  roomdata: (_room, data) => ({ data }),
  roomdesc: (_room, text) => ({ description: text.replaceAll('\n', ' ') }),
  roomflags: (_room, text) => ({ flags: numberOf(text) & ~ON_ROUTE }),
  roomid(_room, id, { mapper }) {
    mapper.auto.reindex();
    return { id };
  },
  roomname: (_room, name) => ({ name }),
  roomnote: (_room, note) => ({ note }),
  roomsymbol: (_room, symbol) => ({ symbol }),
  roomterrain: (_room, terrain) => ({ terrain }),
  // Mapping scripts set it on each visit. As in TinTin++, only `#map vnum` renumbers a room.
  roomvnum: () => ({}),
  roomweight: (_room, text) => ({ weight: weightOf(text) }),
  direction(_room, text, { map }) {
    map.heading = Math.max(0, Math.min(MAX_DIRECTION, Math.trunc(numberOf(text))));
    return {};
  },
  pathdir(_room, text, { tt, map }) {
    map.heading = pathdirsOf(tt).directionOf(text);
    return {};
  },
};

/** Scripts set the same name and area on every visit, which must not count as a change to save and lay out. */
function update<Target extends object>({ map }: OnMap, target: Target, fields: Partial<Target>): void {
  const changed = (Object.keys(fields) as (keyof Target)[]).some((key) => target[key] !== fields[key]);
  Object.assign(target, fields);
  if (changed) map.touch();
}

function set(scope: InRoom, args: Args): void {
  const [option, text, number] = [args.word(), args.rest(), args.rest()];
  const room = roomNumbered(scope, number);
  if (!room) confirm(scope, `There is no room ${number}.`);
  else if (option === '') scope.tt.messages.tell(listed(roomFields(scope, room)));
  else {
    update(scope, room, chooseOption(option, ROOM_SETTERS)(room, text, scope));
    confirm(scope, `Changed ${label(room)}.`);
  }
}

function exitFields(from: Room, exit: Exit) {
  const { color, command, direction: dir, flags, name } = exit;
  const [delay, weight] = [exit.delay.toFixed(3), exit.weight.toFixed(3)];
  return {
    color,
    command,
    delay,
    destination: destination(from, exit).vnum,
    dir,
    flags,
    name,
    vnum: exit.to.vnum,
    weight,
  };
}

function directionOf({ tt }: OnMap, text: string): number {
  const direction = isMath(text) ? Math.trunc(numberOf(text)) : pathdirsOf(tt).named(text)?.direction;
  if (direction !== undefined && direction >= 0 && direction <= MAX_DIRECTION) return direction;
  throw new ScriptError(`{${text}} is not a direction`);
}

function targetOf({ map }: OnMap, text: string): Room {
  const room = map.room(Number.parseInt(text, 10));
  if (!room) throw new ScriptError(`there is no room {${text}}`);
  return room;
}

/** The fields that `both` also sets on the way back. */
const SHARED_FIELDS = ['color', 'delay', 'flags', 'data', 'weight'];

function editExit(scope: OnMap, from: Room, exit: Exit, args: Args): void {
  const { tt } = scope;
  const [option, text, both] = [args.word(), args.name(), args.word()];
  if (option === '') {
    tt.messages.tell(listed({ ...exitFields(from, exit), data: exit.data }));
    return;
  }
  const store = (value: Value) => {
    if (text === '') throw new ScriptError(`${option} needs a variable`);
    tt.variables.set(text, value);
    return {};
  };
  const fields = chooseOption<() => Partial<Exit>>(option, {
    color: () => ({ color: colourCodes(text) }),
    command: () => ({ command: text }),
    delay: () => ({ delay: Math.max(0, numberOf(text)) }),
    direction: () => ({ direction: directionOf(scope, text) }),
    flags: () => ({ flags: numberOf(text) | 0 }),
    getdata: () => store(exit.data),
    name: () => ({ name: text }),
    save: () => store(Table.from(exitFields(from, exit))),
    setdata: () => ({ data: text }),
    vnum: () => ({ to: targetOf(scope, text) }),
    weight: () => ({ weight: weightOf(text) }),
  })();
  const [field] = Object.keys(fields);
  const back = findOption(both, ['both']) && SHARED_FIELDS.includes(field ?? '') ? entranceOf(exit) : undefined;
  for (const changed of back ? [exit, back] : [exit]) update(scope, changed, fields);
  if (field) confirm(scope, `Changed the exit {${exit.name}} of ${label(from)}.`);
}

const INFO_FLAGS: MapFlag[] = [
  ...(['asciigraphics', 'asciilength', 'asciivnums', 'autolink', 'blockgraphics', 'direction'] as const),
  ...(['mudfont', 'nofollow', 'quiet', 'static', 'symbolgraphics', 'terrain'] as const),
];

function info(scope: OnMap, args: Args): void {
  const { tt, map } = scope;
  const { here, heading, lastVnum, roomCount, size } = map;
  const exits = map.rooms().reduce((sum, room) => sum + room.exits.length, 0);
  if (findOption(args.rest(), ['save'])) {
    const FLAGS = Table.from(Object.fromEntries(INFO_FLAGS.map((flag) => [flag.toUpperCase(), Number(map.has(flag))])));
    const facts = Table.from({
      DIRECTION: heading,
      EXITS: exits,
      FLAGS,
      LAST_ROOM: lastVnum,
      ROOMS: roomCount,
      ROOMS_MAX: size,
    });
    tt.variables.set('info[MAP]', facts);
    return;
  }
  const lines = [
    `${roomCount} rooms of at most ${size - 1}, with ${exits} exits.`,
    describeFlags(map.flags, MAP_FLAGS),
  ];
  if (here) {
    const entrances = map.exitsInto(new Set([here])).map(({ room, exit }) => `{${exit.name}} from ${label(room)}`);
    lines.push(
      listed({
        ...roomFields(scope, here),
        flags: describeFlags(here.flags, ROOM_FLAGS),
        entrances: entrances.join(', '),
      }),
    );
  }
  tt.messages.tell(lines.join('\n'));
}

export const fieldOptions = (): Record<string, Option> => ({
  entrance: inRoom('{exit} {field} {value} {both} | Like exit, for the way back into this room.', (scope, args) => {
    const exit = exitOf(scope.here, args.word());
    const back = entranceOf(exit);
    if (!back) throw new ScriptError(`the exit {${exit.name}} has no way back`);
    editExit(scope, exit.to, back, args);
  }),
  exit: inRoom('{exit} {field} {value} {both} | Shows, sets or saves the fields of an exit.', (scope, args) =>
    editExit(scope, scope.here, exitOf(scope.here, args.word()), args),
  ),
  get: inRoom('{field} {variable} {room} | Stores a field of a room, or all of them.', get),
  info: onMap('{save} | Describes the map and this room, or stores $info[MAP].', info),
  name: inRoom(undefined, (scope, args) => update(scope, scope.here, { name: args.rest() })),
  set: inRoom('{field} {value} {room} | Sets a field of a room.', set, (checker) => {
    checker.option(Object.keys(ROOM_SETTERS));
  }),
});
