import { existsSync, readFileSync } from 'node:fs';
import { writeAtomically } from '../store/atomic-write';
import { lastGoodBackup } from '../store/backups';
import { describeFault, type FileError, isDamage, systemFileError } from '../store/file-error';
import { parseJson } from '../store/json-text';
import { copyAside, moveAside } from '../store/set-aside';
import { decodeText, MAX_FILE_BYTES } from '../store/text-file';
import type { RoomMap } from './room-map';
import { formatSavedMap, fromSavedMap, toSavedMap } from './saved-map';

const SETTLE_MS = 1000;
/** A large map is saved less often, so that saving takes at most this share of the time. */
const TIME_SHARE = 0.01;
const RETRY_MS = 2000;
const BACKUPS = 5;

/** Keeps a world's map on disk without being asked. */
export class MapFile {
  /** The last save did not reach the disk. */
  failing = false;
  private unsaved: RoomMap | undefined;
  private timer: NodeJS.Timeout | undefined;
  private delay = SETTLE_MS;
  /** The file could not be read, so saving would destroy what it holds. */
  private unreadable = false;

  /** `path` gives nothing while the world has no place on disk. */
  constructor(
    private readonly path: (use: 'load' | 'save') => string | undefined,
    private readonly notify: (text: string) => void,
  ) {}

  /** `embedded` is the map that came inside an exported world. It counts until the world has a map file. */
  load(embedded: unknown): RoomMap | undefined {
    const path = this.path('load');
    const isSaved = path !== undefined && existsSync(path);
    try {
      if (isSaved) return this.readOrRecover(path);
      return embedded === undefined ? undefined : fromSavedMap(embedded, 'mapData');
    } catch (error) {
      this.unreadable = isSaved;
      this.notify(
        `The map could not be read. ${describeFault(error)}${isSaved ? '\nKiln leaves it as it is, and saves no map.' : ''}`,
      );
      return undefined;
    }
  }

  private readOrRecover(path: string): RoomMap | undefined {
    try {
      return readMap(path);
    } catch (error) {
      if (!isDamage(error) || this.path('save') !== path) throw error;
      return this.recover(path, error);
    }
  }

  /** A map is read in the middle of play, where no question can be waited for. Nothing is lost by going ahead. */
  private recover(path: string, fault: FileError): RoomMap | undefined {
    const backup = lastGoodBackup(path, readMap);
    const aside = backup ? copyAside(path, 'damaged') : moveAside(path);
    if (backup) writeAtomically(path, readFileSync(backup.path));
    const outcome = backup
      ? `gone back to its backup from ${new Date(backup.time).toLocaleString()}`
      : 'no backup of it';
    this.notify(`The map is damaged. ${fault.describe()}\nThe file is set aside as ${aside}, and Kiln has ${outcome}.`);
    return backup?.value;
  }

  changed(map: RoomMap): void {
    this.unsaved = map;
    this.timer ??= setTimeout(() => this.save(), this.delay).unref();
  }

  /** The last try. */
  close(): void {
    this.save();
    clearTimeout(this.timer);
  }

  /** Saves now if there is anything to save. True if the file then holds the map. */
  save(): boolean {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { unsaved } = this;
    const path = this.path('save');
    if (!path || this.unreadable) return false;
    if (!unsaved) return true;
    const started = performance.now();
    try {
      writeAtomically(path, formatSavedMap(toSavedMap(unsaved)), { backups: BACKUPS });
      this.unsaved = undefined;
      this.failing = false;
      this.delay = Math.max(SETTLE_MS, (performance.now() - started) / TIME_SHARE);
    } catch (error) {
      if (!this.failing) this.notify(`The map could not be saved, and Kiln keeps trying. ${describeFault(error)}`);
      this.failing = true;
      this.delay = Math.max(RETRY_MS, this.delay);
      this.changed(unsaved);
    }
    return !this.failing;
  }
}

function readMap(path: string): RoomMap {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw systemFileError(path, 'read', error);
  }
  // The size limit must not lock the player out of a map that Kiln itself wrote.
  const text = bytes.length > MAX_FILE_BYTES ? bytes.toString() : decodeText(bytes, undefined, path);
  return fromSavedMap(parseJson(text, path), path);
}
