// The arguments that pick rooms: a number, a range, a landmark, or patterns for a room's fields.
import { unshield } from '../../../shared/text/shield';
import { ORIGIN, stepFrom } from '../../mapper/directions';
import { destination, ROOM_FLAGS, type Room } from '../../mapper/room';
import { exitNamed, type RoomMap } from '../../mapper/room-map';
import { search } from '../../mapper/routes';
import { roomAtOffset } from '../../mapper/survey';
import { isMath, numberOf } from '../math/evaluate';
import { pathdirsOf } from '../path/pathdirs';
import { movesOf } from '../path/speedwalk';
import { exec } from '../run/execution';
import { findOption, splitItems, splitWords } from '../syntax/arguments';
import { matchesWhole } from '../syntax/pattern';
import type { OnMap } from './scripted-map';

/** In the order in which they are given without their keywords. */
const FIELDS = [
  'roomname',
  'roomexits',
  'roomdesc',
  'roomarea',
  'roomnote',
  'roomterrain',
  'roomflag',
  'roomid',
  'distance',
] as const;
const KEYWORDS: readonly string[] = [...FIELDS, 'variable'];
type Fields = Partial<Record<(typeof FIELDS)[number] | 'variable', string>>;

/** `cost` is that of the way there, or undefined if there is none. */
type Test = (room: Room, cost: number | undefined) => boolean;

export interface Query {
  /** It names one room by its number or a landmark, which need not exist. */
  vnum: number | undefined;
  id: string;
  variable: string;
  /** Undefined if it asks for nothing. */
  test: Test | undefined;
}

const FLAG_NAMES = Object.keys(ROOM_FLAGS) as (keyof typeof ROOM_FLAGS)[];

/** The words of `a;b c`. */
export const wordsOf = (text: string) => splitItems(text).flatMap(splitWords);

function readFields(words: string[]): Fields {
  const fields: Fields = {};
  let ahead = [...words];
  for (let position = 0; ahead.length > 0 && position < FIELDS.length; ) {
    if (ahead[0]!.startsWith('{')) ahead = splitItems(ahead[0]!);
    const word = ahead.shift()!;
    const keyword = word.toLowerCase();
    if (KEYWORDS.includes(keyword)) fields[keyword as keyof Fields] = ahead.shift();
    else fields[FIELDS[position++]!] = word;
  }
  return fields;
}

export function readQuery(scope: OnMap, words: string[]): Query {
  const fields = readFields(words);
  const { roomname: name = '', roomid: id = '', variable = '' } = fields;
  const range = readRange(scope.map, name);
  const vnum = range ? undefined : (isMath(name) && Math.trunc(numberOf(name))) || landmarkVnum(scope.map, name);
  const query = (test: Test | undefined) => ({ vnum, id, variable, test });
  if (vnum) return query((room) => room.vnum === vnum);
  if (range) return query((room) => room.vnum >= range[0] && room.vnum <= range[1]);
  if (id) return query((room) => room.id !== '' && unshield(room.id) === unshield(id));
  const tests = fieldTests(scope, fields);
  if (tests.length === 0) return query(undefined);
  return query((room, cost) => {
    exec.step();
    return tests.every((test) => test(room, cost));
  });
}

export const landmarkKey = (map: RoomMap, name: string) =>
  map.landmarks.has(name) ? name : [...map.landmarks.keys()].find((key) => unshield(key) === unshield(name));

const landmarkVnum = (map: RoomMap, name: string) => map.landmarks.get(landmarkKey(map, name) ?? name)?.vnum;

/** A negative end counts back from the map's size. */
function readRange({ size }: RoomMap, text: string): [number, number] | undefined {
  const ends = text.split('..');
  if (ends.length !== 2 || !ends.every((end) => end === '' || isMath(end)) || text === '..') return undefined;
  const [low, high] = ends.map((end, index) => (end === '' ? (index === 0 ? 1 : -1) : numberOf(end)));
  const fromStart = (end: number) => (end < 0 ? size + end + 1 : end);
  return [fromStart(low!), fromStart(high!)];
}

function fieldTests(scope: OnMap, fields: Fields): Test[] {
  const patterns = {
    name: fields.roomname,
    description: fields.roomdesc?.replaceAll('\n', ' '),
    area: fields.roomarea,
    note: fields.roomnote,
    terrain: fields.roomterrain,
  };
  const tests = (Object.keys(patterns) as (keyof typeof patterns)[]).flatMap((key): Test[] => {
    const pattern = patterns[key];
    return pattern ? [(room) => room[key] === pattern || matchesWhole(room[key], pattern)] : [];
  });
  if (fields.roomexits) tests.push(exitsTest(scope, fields.roomexits));
  if (fields.roomflag) tests.push(flagsTest(fields.roomflag));
  const distance = numberOf(fields.distance || '0');
  if (distance) tests.push((_room, cost) => (cost === undefined ? distance === -1 : cost <= distance));
  return tests;
}

/** The room has exactly these exits. A `*` stands for any that are not directions; a number has a bit for each direction. */
function exitsTest({ tt }: OnMap, text: string): Test {
  const bitsOf = (directions: number[]) => directions.reduce((bits, direction) => bits | (1n << BigInt(direction)), 0n);
  const roomBits = (room: Room) => bitsOf(room.exits.map(({ direction }) => direction));
  if (/^\d+$/.test(text)) return (room) => roomBits(room) === BigInt(text);
  const pathdirs = pathdirsOf(tt);
  const names = wordsOf(text);
  const wanted = bitsOf(names.map((name) => pathdirs.directionOf(name)));
  const others = names.filter((name) => !pathdirs.has(name));
  if (others.join() === '*') return (room) => (roomBits(room) | 1n) === wanted;
  return (room) =>
    room.exits.length === names.length && roomBits(room) === wanted && others.every((name) => exitNamed(room, name));
}

/** A `!` before a flag asks for rooms without it. */
function flagsTest(text: string): Test {
  let [wanted, unwanted] = [isMath(text) ? numberOf(text) : 0, 0];
  for (const word of wordsOf(unshield(text))) {
    const name = findOption(word.replace(/^!/, ''), FLAG_NAMES);
    if (name && word.startsWith('!')) unwanted |= ROOM_FLAGS[name];
    else if (name) wanted |= ROOM_FLAGS[name];
  }
  return ({ flags }) => (flags & wanted) === wanted && (unwanted === 0 || (flags & unwanted) !== unwanted);
}

/** The nearest room that fits, or failing that the lowest that cannot be walked to. */
export function findRoom({ map }: OnMap, { vnum, test }: Query): Room | undefined {
  if (vnum || !test) return vnum ? map.room(vnum) : undefined;
  const reached = new Set<Room>();
  const nearest = map.here && search(map, map.here, ({ room, cost }) => reached.add(room) && test(room, cost));
  return nearest?.room ?? map.rooms().find((room) => !reached.has(room) && test(room, undefined));
}

export const roomCalled = (scope: OnMap, text: string) => findRoom(scope, readQuery(scope, [text]));

export const movesIn = ({ tt }: OnMap, text: string) => movesOf(text, (name) => pathdirsOf(tt).has(name));

/** Where following these exits ends. */
export function roomAlong(scope: OnMap, from: Room, text: string): Room | undefined {
  let room = from;
  for (const move of movesIn(scope, text)) {
    const exit = exitNamed(room, move);
    if (!exit) return undefined;
    room = destination(room, exit);
  }
  return room === from ? undefined : room;
}

/** The room behind an exit, or at an offset given as `x y z` or as directions, whatever lies between. */
export function roomLying(scope: OnMap, from: Room, text: string): Room | undefined {
  const exit = exitNamed(from, text);
  if (exit) return exit.to;
  const words = splitWords(text);
  if (isMath(words[0] ?? '')) {
    const [x = 0, y = 0, z = 0] = words.map((word) => Math.trunc(numberOf(word)));
    return roomAtOffset(scope.map, from, { x, y, z });
  }
  const ways = movesIn(scope, text).map((move) => pathdirsOf(scope.tt).named(move));
  if (!ways.every((way) => way !== undefined)) return undefined;
  return roomAtOffset(scope.map, from, ways.map(({ direction }) => direction).reduce(stepFrom, ORIGIN));
}
