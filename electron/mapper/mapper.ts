import { EventEmitter } from 'node:events';
import type { MapEdit, MapStatus, Route } from '../../shared/protocol/map';
import { unshield } from '../../shared/text/shield';
import { Atlas, summaryOf } from './atlas';
import { AutoMap } from './auto-map';
import { applyEdit, roomNumbered } from './edits';
import { History } from './history';
import { MapFile } from './map-file';
import type { Exit } from './room';
import { type MapEvent, RoomMap } from './room-map';
import { cheapestRoute, type Step } from './routes';
import { Walk } from './walk';

export interface MapperHost {
  /** The world's switch for mapping with no script. */
  auto(): boolean;
  /** Where the map is saved, if anywhere. */
  path(use: 'load' | 'save'): string | undefined;
  /** The map that came inside an exported world. */
  embedded(): unknown;
  /** Sends what takes the player through an exit. */
  take(exit: Exit): void;
  notify(text: string): void;
}

interface MapperEvents {
  map: [event: MapEvent];
  /** Something in `status()` may have changed. */
  status: [];
}

const EDIT_NAMES = { move: 'move', link: 'link', unlink: 'unlink', delete: 'delete', describe: 'edit' };

/** One world's map, and all that reads and changes it: scripts, the pane and the game. */
export class Mapper extends EventEmitter<MapperEvents> {
  /** A TinTin++ script has made or entered the map. */
  scripted = false;
  readonly file: MapFile;
  readonly history = new History();
  readonly walk = new Walk({ take: (exit) => this.host.take(exit), changed: () => this.emit('status') });
  readonly auto = new AutoMap({
    map: () => (this.scriptFollows ? undefined : this.host.auto() ? this.ensureMap() : this.map),
    building: () => this.host.auto(),
    refused: (command) => {
      const next = this.walk.ahead[0]?.exit;
      if (next && unshield(next.command).endsWith(command))
        this.walk.stop(`The walk stopped: the game refused "${command}".`);
    },
  });

  private current: RoomMap | undefined;
  private loaded = false;
  private revision = 0;
  private cachedAtlas: Atlas | undefined;

  constructor(private readonly host: MapperHost) {
    super();
    this.file = new MapFile(host.path, host.notify);
  }

  /** The saved map is read on first use. */
  get map(): RoomMap | undefined {
    if (!this.loaded) {
      const saved = this.file.load(this.host.embedded());
      this.install(saved?.roomCount ? saved : undefined);
    }
    return this.current;
  }

  /** With the switch off, a script's map follows commands in TinTin++'s way, and Kiln stands aside. */
  get scriptFollows(): boolean {
    return this.scripted && !this.host.auto();
  }

  get atlas(): Atlas {
    const map = this.map ?? new RoomMap();
    this.cachedAtlas ??= new Atlas(map);
    return this.cachedAtlas;
  }

  /** For scripts. The pane's edits of the old map can no longer be undone. */
  replace(map: RoomMap | undefined): void {
    this.history.clear();
    this.swap(map);
  }

  /** For the pane. */
  replaceUndoably(name: string, map: RoomMap | undefined): void {
    const swap = (next: RoomMap | undefined) => {
      this.swap(next);
      this.auto.resume();
    };
    this.history.perform(name, () => {
      const before = this.map;
      swap(map);
      return () => swap(before);
    });
  }

  edit(edit: MapEdit): void {
    this.history.perform(EDIT_NAMES[edit.type], () => {
      const map = this.ensureMap();
      const undo = applyEdit(map, this.atlas, edit);
      map.touch();
      return () => {
        undo();
        map.touch();
        this.auto.reindex();
      };
    });
  }

  route(vnum: number): Route | undefined {
    const steps = this.stepsTo(vnum);
    return steps && { rooms: steps.map(({ room }) => room.vnum), steps: steps.map(({ exit }) => unshield(exit.name)) };
  }

  walkTo(vnum: number): void {
    const { name } = summaryOf(roomNumbered(this.map, vnum));
    if (!this.map?.here) throw new Error('The map does not know where you are. Right-click your room: "I am here".');
    const steps = this.stepsTo(vnum);
    if (!steps) throw new Error(`The map knows no way from here to ${name}.`);
    this.walk.start(steps);
  }

  locate(vnum: number): void {
    this.walk.stop();
    this.map?.enter(roomNumbered(this.map, vnum));
  }

  status(): MapStatus {
    const { map, walk } = this;
    const goal = walk.ahead.at(-1)?.room;
    return {
      revision: this.revision,
      roomCount: map?.roomCount ?? 0,
      areas: this.atlas.listAreas(),
      here: map?.here && summaryOf(map.here),
      walk: goal && { to: summaryOf(goal).name, rooms: walk.ahead.map(({ room }) => room.vnum) },
      walkProblem: walk.problem,
      ...this.history.names,
    };
  }

  close(): void {
    this.walk.stop();
    this.auto.disconnected();
    const { current } = this;
    // Moving about is not worth a save each time, but where the player ended up is.
    if (current?.here && current.here.vnum !== current.lastVnum) this.file.changed(current);
    this.file.close();
  }

  private stepsTo(vnum: number): Step[] | undefined {
    const { map } = this;
    const goal = map?.room(vnum);
    return map?.here && goal && cheapestRoute(map, map.here, goal);
  }

  private ensureMap(): RoomMap {
    if (!this.map) this.swap(new RoomMap());
    return this.current!;
  }

  private swap(map: RoomMap | undefined): void {
    this.walk.stop();
    this.install(map);
    this.heard({ type: 'changed' });
  }

  private install(map: RoomMap | undefined): void {
    if (this.current) this.current.listener = () => {};
    if (map) map.listener = (event) => this.heard(event);
    this.current = map;
    this.loaded = true;
  }

  private heard(event: MapEvent): void {
    if (event.type === 'changed') {
      this.revision++;
      this.cachedAtlas = undefined;
      this.file.changed(this.current ?? new RoomMap());
    } else if (event.type === 'entered' && event.to !== this.current?.global) this.walk.arrived(event.to);
    else if (event.type === 'leftMap') this.walk.interrupt('The walk stopped: you left the map.');
    this.emit('map', event);
    this.emit('status');
  }
}
