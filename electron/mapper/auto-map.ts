// Mapping with no script: from the server's room data if it sends any, or else from the player's moves.
import { unshield } from '../../shared/text/shield';
import { type CompassPoint, compassNamed, compassToward, opposite } from './directions';
import { Footsteps } from './footsteps';
import { destination, type Exit, newExit, ROOM_FLAGS, type Room } from './room';
import { exitNamed, type RoomMap } from './room-map';
import { type ServerRoom, serverText } from './server-room';
import { linkableRoom } from './survey';

/** A server cannot make the map grow without end. */
const MAX_ROOMS = 200_000;
const MAX_EXITS_KEPT = 128;
/** A report that comes later than this after a move's answer has another cause. */
const REPORT_LAG_MS = 1500;

export interface AutoMapHost {
  /** The map to follow the player on, if following is not left to a script. */
  map(): RoomMap | undefined;
  /** Whether new rooms may be added. */
  building(): boolean;
  refused(command: string): void;
}

export class AutoMap {
  readonly footsteps = new Footsteps({
    answered: (command, title) => this.moved(command, title),
    refused: (command) => this.host.refused(command),
  });
  /** The last room that the server reported on this connection. */
  private reported: ServerRoom | undefined;
  /** The last move that was answered, until a report follows it. */
  private unclaimed: { command: string; time: number } | undefined;
  private claimedEarly = false;
  private index: { map: RoomMap; rooms: Map<string, Room> } | undefined;

  constructor(private readonly host: AutoMapHost) {}

  /** Finds the player on the map afresh, as after mapping is switched on. */
  resume(): void {
    const map = this.host.map();
    this.reindex();
    if (this.reported) this.report(this.reported);
    else if (map && !map.here) {
      const room = map.room(map.lastVnum) ?? (map.roomCount === 0 && this.host.building() ? map.addRoom() : undefined);
      if (room) map.enter(room);
    }
  }

  /** Rooms have come back, or have been given ids, behind its back. */
  reindex(): void {
    this.index = undefined;
  }

  disconnected(): void {
    this.reported = undefined;
    this.footsteps.forget();
  }

  report(info: ServerRoom): void {
    const isFirst = !this.reported;
    this.reported = info;
    const map = this.host.map();
    if (!map) return;
    const room = info.id ? (this.known(map, info) ?? this.discover(map, info.id, isFirst)) : undefined;
    if (!room) {
      map.leave();
      return;
    }
    if (this.host.building()) {
      this.describe(map, room, info);
      if (!isFirst) this.linkByMove(map, room);
    }
    if (room === map.here) return;
    map.heading = map.here?.exits.find(({ to }) => to === room)?.direction ?? 0;
    map.enter(room);
  }

  private byId(map: RoomMap): Map<string, Room> {
    if (this.index?.map !== map) {
      this.index = { map, rooms: new Map(map.rooms().map((room) => [unshield(room.id), room])) };
    }
    return this.index.rooms;
  }

  private known(map: RoomMap, { id, name }: Pick<ServerRoom, 'id' | 'name'>): Room | undefined {
    const room = this.byId(map).get(unshield(id));
    if (room && map.holds(room)) return room;
    // Scripts for TinTin++ use the server's number as the vnum, and set no id.
    const numbered = map.room(Number(id));
    const fits = numbered && !numbered.id && numbered.name && (!name || unshield(numbered.name) === unshield(name));
    return fits ? numbered : undefined;
  }

  /** The server's first report may describe the blank room that the map started with. */
  private discover(map: RoomMap, id: string, mayBeHere = false): Room | undefined {
    if (!this.host.building() || map.roomCount >= MAX_ROOMS) return undefined;
    const blank = mayBeHere && map.roomCount === 1 && !map.here?.id && !map.here?.name ? map.here : undefined;
    const room = blank ?? map.addRoom();
    room.id = id;
    this.byId(map).set(unshield(id), room);
    map.touch();
    return room;
  }

  /** Fills in what is new. What the player has renamed or edited stays. */
  private describe(map: RoomMap, room: Room, info: ServerRoom): void {
    const before = room.name + room.description + room.terrain;
    const isNew = room.unvisited || !room.name;
    if (isNew && info.area !== undefined && info.area !== room.area) {
      room.area = info.area;
      room.place = undefined;
      map.touch();
    }
    room.name ||= info.name ?? '';
    room.description ||= info.description ?? '';
    room.terrain ||= info.terrain ?? '';
    if (room.unvisited || before !== room.name + room.description + room.terrain) map.touch();
    room.unvisited = false;
    for (const { name, to } of info.exits) if (to) this.connect(map, room, name, to);
  }

  private connect(map: RoomMap, room: Room, name: string, id: string): void {
    const compass = compassNamed(name);
    const existing = compass ? compassExit(room, compass) : exitNamed(room, name);
    let target = this.known(map, { id, name: undefined });
    if (existing && (destination(room, existing) === target || !existing.to.id)) return;
    if (!target) {
      target = this.discover(map, id);
      if (!target) return;
      Object.assign(target, { unvisited: true, area: room.area });
    }
    if (existing) {
      existing.to = target;
      map.touch();
    } else if (room.exits.length < MAX_EXITS_KEPT) {
      map.addExit(room, newExit(target, compass?.name ?? name, compass?.direction ?? 0));
    }
  }

  /** For a server that names rooms but does not say where their exits lead. */
  private linkByMove(map: RoomMap, room: Room): void {
    const from = map.here;
    if (!from || from === room) return;
    const compass = compassNamed(this.claimMove() ?? '');
    if (!compass || from.exits.some(({ to }) => to === room)) return;
    if (!compassExit(from, compass)) link(map, from, compass, room);
  }

  /** The command that led to a report. Games send the report before their answer to it, or just after. */
  private claimMove(): string | undefined {
    const { unclaimed } = this;
    this.unclaimed = undefined;
    if (unclaimed && performance.now() - unclaimed.time < REPORT_LAG_MS) return unclaimed.command;
    this.claimedEarly = this.footsteps.waiting.length > 0;
    return this.footsteps.waiting[0];
  }

  private moved(command: string, name: string | undefined): void {
    this.unclaimed = this.claimedEarly || !compassNamed(command) ? undefined : { command, time: performance.now() };
    this.claimedEarly = false;
    const map = this.reported ? undefined : this.host.map();
    const from = map?.here;
    if (!map || !from) return;
    const title = serverText(name);
    const exit = exitTakenBy(map, from, command) ?? this.explore(map, from, command, title);
    const to = exit ? destination(from, exit) : from;
    if (title && !to.name && this.host.building() && (exit || /^l(ook)?$/i.test(command))) {
      to.name = title;
      map.touch();
    }
    if (!exit) return;
    map.heading = exit.direction;
    map.enter(to);
  }

  private explore(map: RoomMap, from: Room, command: string, title: string | undefined): Exit | undefined {
    const compass = compassNamed(command);
    if (!compass) return undefined;
    if (!this.host.building() || map.has('static') || from.flags & ROOM_FLAGS.static) {
      // The player has gone where the map does not reach, so showing them here would be wrong.
      map.leave();
      return undefined;
    }
    const there = linkableRoom(map, from, compass.direction);
    const isSameRoom = there && (!title || !there.name || unshield(there.name) === unshield(title));
    const to = isSameRoom ? there : Object.assign(map.addRoom(), { area: from.area });
    return link(map, from, compass, to);
  }
}

function compassExit(room: Room, { direction }: CompassPoint): Exit | undefined {
  return room.exits.find((exit) => compassNamed(exit.name)?.direction === direction);
}

function link(map: RoomMap, from: Room, way: CompassPoint, to: Room): Exit {
  const back = compassToward(opposite(way.direction))!;
  const exit = map.addExit(from, newExit(to, way.name, way.direction));
  if (!compassExit(to, back)) map.addExit(to, newExit(from, back.name, back.direction));
  return exit;
}

function exitTakenBy(map: RoomMap, room: Room, command: string): Exit | undefined {
  const compass = compassNamed(command);
  const exits = [...room.exits, ...(map.globalFrom(room)?.exits ?? [])];
  const endsWithIt = (exit: Exit) => unshield(exit.command.split(';').at(-1)!.trim()) === command;
  return (
    (compass && compassExit(room, compass)) ?? exits.find((exit) => unshield(exit.name) === command || endsWithIt(exit))
  );
}
