// The player's worlds. In the data folder, `worlds/ID.kiln` is a world and `worlds/ID/files/` the folder of its scripts.
import { existsSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { WorldSummary } from '../../shared/protocol/sessions';
import { newId } from '../../shared/world/section';
import type { World } from '../../shared/world/world';
import { FileError, systemFileError } from './file-error';
import { HeldWorld } from './held-world';
import { readWorldFile, readWorldOutline, writeWorldFile } from './world-file';

const WORLD_FILE = /^([\w-]{1,80})\.kiln$/;

/** A world of the library, held by this process. Its id is the name of its file, whatever the file says. */
class LibraryWorld extends HeldWorld {
  constructor(
    path: string,
    private readonly id: string,
  ) {
    super(path);
  }

  override load(): World {
    return { ...super.load(), id: this.id };
  }

  override save(world: World): string | undefined {
    return super.save({ ...world, id: this.id });
  }
}

export class Library {
  readonly folder: string;
  private readonly summaries = new Map<string, { version: string; summary: WorldSummary }>();

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'worlds');
  }

  pathOf(id: string): string {
    return join(this.folder, `${id}.kiln`);
  }

  /** Where the world's relative paths start, and where its scripts may keep files. */
  folderOf(id: string): string {
    return join(this.folder, id, 'files');
  }

  /** By name. A world that does not open is listed with its `problem`. */
  list(): WorldSummary[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const ids = names.flatMap((name) => WORLD_FILE.exec(name)?.[1] ?? []);
    return ids.map((id) => this.summaryOf(id)).sort((a, b) => a.name.localeCompare(b.name));
  }

  /** Reads a world without holding it. */
  read(id: string): World {
    return { ...readWorldFile(this.pathOf(id)).world, id };
  }

  /** Takes the world's lock, for loading and saving. Throws a `FileError` if another process has it. */
  hold(id: string): HeldWorld {
    return new LibraryWorld(this.pathOf(id), id);
  }

  /** Saves a copy under a new id, so that it inherits no other world's grants or passwords. */
  create(world: World): World {
    const readable = world.name
      .normalize('NFD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 40);
    const created = { ...world, id: `${readable ?? 'world'}-${newId()}` };
    try {
      mkdirSync(this.folderOf(created.id), { recursive: true });
    } catch (error) {
      throw systemFileError(this.pathOf(created.id), 'save', error);
    }
    writeWorldFile(this.pathOf(created.id), created);
    return created;
  }

  /** Moves the world and its folder to `worlds/deleted/`, from where the player can still fetch them. */
  delete(id: string): void {
    const held = this.hold(id);
    const bin = join(this.folder, 'deleted');
    try {
      mkdirSync(bin, { recursive: true });
      renameSync(this.pathOf(id), join(bin, `${id}.kiln`));
      const own = join(this.folder, id);
      if (existsSync(own) && !existsSync(join(bin, id))) renameSync(own, join(bin, id));
    } catch (error) {
      throw systemFileError(this.pathOf(id), 'delete', error);
    } finally {
      held.release();
    }
  }

  private summaryOf(id: string): WorldSummary {
    const stats = statSync(this.pathOf(id), { throwIfNoEntry: false });
    const version = `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
    const known = this.summaries.get(id);
    if (known?.version === version) return known.summary;
    const summary = this.summarise(id);
    this.summaries.set(id, { version, summary });
    return summary;
  }

  private summarise(id: string): WorldSummary {
    try {
      const { name, practice, connection, login } = readWorldOutline(this.pathOf(id)).settings;
      const { host, port, tls } = connection;
      return { id, name, host, port, tls, practice, characters: login.characters.map((character) => character.name) };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return {
        id,
        name: id,
        host: '',
        port: 0,
        tls: false,
        practice: false,
        characters: [],
        problem: error.describe(),
      };
    }
  }
}
