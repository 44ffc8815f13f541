// The options that move the player on the map, or find the way somewhere.
import { ORIGIN, type Point, stepFrom } from '../../mapper/directions';
import type { Visit } from '../../mapper/frontier';
import type { Room } from '../../mapper/room';
import { corridor, type Step, search, stepsTo } from '../../mapper/routes';
import type { Option } from '../commands/options';
import { Table } from '../data/table';
import { paceOf } from '../path';
import { pathOf } from '../path/path';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { runApart } from '../run/script';
import { follow, unfollowed } from './follow';
import { findRoom, movesIn, readQuery, roomAlong, roomCalled, roomLying } from './query';
import { confirm, exitOf, type InRoom, inRoom, isVnum, label, makeRoom, type OnMap, onMap } from './scripted-map';

function jumpTo(scope: OnMap, to: Room): void {
  const { map, mapper, state } = scope;
  mapper.scripted = true;
  state.remember({ from: map.here, to, moved: true });
  map.heading = 0;
  map.enter(to);
  confirm(scope, `You are in ${label(to)}.`);
}

function goTo(scope: OnMap, args: Args): void {
  const { map } = scope;
  const words = args.all('rest');
  const [first = '', second = ''] = words;
  const digs = second.toLowerCase() === 'dig';
  const query = readQuery(scope, words);
  const dig = () => {
    if (query.vnum) return isVnum(map, query.vnum) ? makeRoom(scope, query.vnum) : undefined;
    return query.id ? makeRoom(scope, undefined, query.id) : undefined;
  };
  const room =
    findRoom(scope, query) ??
    (words.length > 1 ? roomCalled(scope, first) : undefined) ??
    (digs ? dig() : undefined) ??
    (map.here && roomAlong(scope, map.here, first));
  if (!room) throw new ScriptError(`there is no room or exit {${first}}`);
  jumpTo(scope, room);
}

function at(scope: OnMap, args: Args): void {
  const { tt, map, state } = scope;
  const place = args.word();
  const script = args.script();
  if (state.awayFrom) throw new ScriptError('"at" cannot be used inside another "at"');
  const room = roomCalled(scope, place) ?? (map.here && roomLying(scope, map.here, place));
  if (!room) {
    confirm(scope, `There is no room or exit {${place}}.`);
    return;
  }
  const home = map.here;
  state.awayFrom = { room: home };
  map.here = room;
  try {
    runApart(tt, script);
  } finally {
    map.here = home && map.holds(home) ? home : undefined;
    state.awayFrom = undefined;
  }
}

/** Empties the path for a new route. */
function startRoute({ tt, map }: InRoom): void {
  if (pathOf(tt).recording) throw new ScriptError('a path is being recorded. End that with #path stop first');
  pathOf(tt).replace([]);
  map.marked.clear();
}

function keepRoute({ tt, map, mapper }: InRoom, steps: Step[]): void {
  const path = pathOf(tt);
  // Only a map that follows commands turns an exit's name into its command.
  const byCommand = map.has('nofollow') || !mapper.scriptFollows;
  path.replace(steps.map(({ exit }) => path.stepFor(byCommand ? exit.command : exit.name, '', exit.delay)));
  for (const { room } of steps) map.marked.add(room);
}

function find(scope: InRoom, words: string[]): void {
  const { map, here } = scope;
  startRoute(scope);
  const { test } = readQuery(scope, words);
  const end = test && search(map, here, ({ room, cost }) => test(room, cost));
  if (!end || end.room === map.global) throw new ScriptError(`there is no way to {${words.join('} {')}}`);
  if (end.room === here) throw new ScriptError(`you are in ${label(here)} already`);
  keepRoute(scope, stepsTo(end));
}

function explore(scope: InRoom, name: string): void {
  startRoute(scope);
  keepRoute(scope, corridor(scope.here, exitOf(scope.here, name)));
}

function list(scope: InRoom, args: Args): void {
  const { tt, map, here } = scope;
  const { test, variable } = readQuery(scope, args.all('rest'));
  const reached = new Map<Room, { cost: number; at: Point }>();
  search(map, here, ({ room, cost, previous, exit }: Visit) => {
    const at = previous ? stepFrom(reached.get(previous.room)!.at, exit?.direction ?? 0) : ORIGIN;
    reached.set(room, { cost, at });
    return false;
  });
  const found = map.rooms().filter((room) => !test || test(room, reached.get(room)?.cost));
  const table = new Table();
  const lines = found.map((room) => {
    const { cost = -1, at } = reached.get(room) ?? {};
    const { x, y, z } = at ?? ORIGIN;
    const distance = cost.toFixed(3);
    if (variable) table.set(`${room.vnum}`, Table.from({ distance, vnum: room.vnum, x, y, z }));
    const place = Object.entries({ x, y, z }).map(([axis, value]) => `${axis}: ${`${at ? value : '?'}`.padStart(4)}`);
    // Scripts capture these lines, so they keep TinTin++'s columns.
    return `vnum: ${`${room.vnum}`.padStart(5)}  dist: ${(at ? distance : '-1').padStart(9)}  ${place.join('  ')}  name: ${room.name}`;
  });
  if (variable) tt.variables.set(variable, found.length > 0 ? table : '');
  else if (found.length > 0) tt.messages.tell(lines.join('\n'));
  else confirm(scope, 'No room matches.');
}

export const movingOptions = (): Record<string, Option> => ({
  at: onMap('{room} {commands} | Runs commands as if you were in another room.', at, (checker) => {
    checker.word();
    checker.body();
  }),
  explore: inRoom('{exit} | Makes the path follow a corridor to its end or a junction.', (scope, args) =>
    explore(scope, args.rest()),
  ),
  find: inRoom('{room} | Makes the path the cheapest way to the nearest room that fits.', (scope, args) =>
    find(scope, args.all('rest')),
  ),
  goto: onMap('{room} {dig} | Puts you in a room. With dig, a missing one is made.', goTo),
  jump: inRoom('{x y z} | Puts you in the room at an offset from this one.', (scope, args) => {
    const place = args.all('rest').join(' ');
    const room = roomLying(scope, scope.here, place);
    if (room) jumpTo(scope, room);
    else confirm(scope, `There is no room at {${place}}.`);
  }),
  leave: inRoom('| Takes you off the map, so that moves are not followed.', (scope) => {
    scope.map.leave();
    confirm(scope, 'You are off the map. #map return goes back.');
  }),
  list: inRoom('{room} {variable} {name} | Shows or stores the rooms that fit, with their distances.', list),
  move: inRoom('{moves} | Follows moves on the map without sending them.', (scope, args) => {
    const moves = movesIn(scope, args.lastName());
    unfollowed(scope, () => {
      for (const move of moves) follow(scope, move);
    });
  }),
  return: onMap('| Puts you back where you left the map.', (scope) => {
    const { map, mapper } = scope;
    const room = map.room(map.lastVnum);
    if (!room) throw new ScriptError('the map knows no last room. Use #map goto');
    if (map.here && mapper.scripted) throw new ScriptError('you are on the map already');
    mapper.scripted = true;
    if (!map.here) map.enter(room);
    confirm(scope, `You are in ${label(map.here ?? room)}.`);
  }),
  run: inRoom('{room} {seconds} | Finds the way to a room and walks it.', (scope, args) => {
    const [place, pace] = [args.rest(), args.rest()];
    find(scope, [place]);
    pathOf(scope.tt).run(paceOf(pace));
  }),
  travel: inRoom('{exit} {seconds} | Explores an exit and walks that way.', (scope, args) => {
    explore(scope, args.word());
    pathOf(scope.tt).run(paceOf(args.rest()));
  }),
});
