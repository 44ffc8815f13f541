// Turns what the player opens, a world of the library, a file or an address, into a session.
import { cpSync, existsSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { describeProblem } from '../../shared/problem';
import { characterSecret, proxySecret } from '../../shared/world/play';
import { newWorld, type World } from '../../shared/world/world';
import type { Session } from '../session/session';
import { exportedMap } from '../session/world-map';
import { systemFileError } from '../store/file-error';
import { HeldWorld } from '../store/held-world';
import { loadOrRecover } from '../store/recovery';
import { readBytes } from '../store/text-file';
import { readWorldFile } from '../store/world-file';
import { describeError } from './describe-error';
import type { Engine } from './engine';
import { type Address, isTelnetLink, parseTelnetLink } from './telnet-link';
import { isTintinFile } from './transfer/formats';

export class Worlds {
  private readonly held = new Map<Session, HeldWorld>();

  constructor(private readonly engine: Engine) {}

  /** The session that holds a world of the library, if there is one. */
  find(worldId: string): Session | undefined {
    return this.holderOf(this.engine.library.pathOf(worldId));
  }

  /** The file that a session's edits are saved in. */
  fileOf(session: Session): HeldWorld | undefined {
    return this.held.get(session);
  }

  /** The world's session, a dormant one if it is not open. */
  async edit(worldId: string): Promise<Session> {
    const open = this.find(worldId);
    if (open) return open;
    const held = this.engine.library.hold(worldId);
    const world = await this.load(held);
    return this.find(worldId) ?? this.fromLibrary(held, world);
  }

  async play(worldId: string, character?: string): Promise<Session> {
    return this.enter(await this.edit(worldId), character);
  }

  /** For a script, which cannot wait for a question about a damaged file. */
  playNow(worldId: string): Session {
    const open = this.find(worldId);
    if (open) return this.enter(open);
    const held = this.engine.library.hold(worldId);
    return this.enter(this.fromLibrary(held, held.load()));
  }

  practice(): Promise<Session> {
    const known = this.engine.library.list().find((world) => world.practice);
    return this.play(known?.id ?? this.add(newWorld({ name: 'Practice world', practice: true })).id);
  }

  quickConnect(address: Address): Session {
    const world = newWorld({ name: address.host, connection: address });
    return this.begin(this.engine.create({ world, folder: this.engine.library.folderOf('unsaved') }));
  }

  /** A Kiln world, a `.wrl`, a `.tin`, or a telnet link. */
  async open(target: string, charset = this.engine.options.charset): Promise<Session> {
    if (isTelnetLink(target)) return this.quickConnect(parseTelnetLink(target));
    const file = realFile(target);
    const known = this.engine.allSessions().find(({ options }) => options.file === file && !options.parent);
    if (known) return this.enter(known);
    const listed = /\.kiln$/.test(file) && this.engine.library.list().find(({ id }) => this.isFileOf(id, file));
    if (listed) return this.play(listed.id);
    const place = { folder: dirname(file), file, charset };
    if (isTintinFile(file)) {
      // A file that cannot be read at all fails here, as a world does, and opens no tab.
      readBytes(file);
      return this.begin(this.engine.create({ ...place, world: startupWorld(file) }));
    }
    if (/\.(?:kiln|json)$/i.test(file)) {
      const held = new HeldWorld(file, charset);
      const world = await this.load(held);
      // It may have been opened again while the player was asked about a backup.
      const holder = this.holderOf(file);
      if (holder) return this.enter(holder);
      const session = this.engine.create({ ...place, world });
      this.saveIn(held, session, 'file');
      return this.begin(session);
    }
    const { world, warnings } = readWorldFile(file, charset);
    const session = this.engine.create({ ...place, world });
    for (const warning of warnings) session.output.error(describeProblem(warning));
    return this.begin(session);
  }

  /** One that fails is named in a notice, and the rest still open. */
  async openAll(targets: string[]): Promise<void> {
    for (const target of targets) await this.open(target).catch((error) => this.engine.notify(describeError(error)));
  }

  /** Puts a world into the library, and its passwords into the keychain. */
  add(world: World): World {
    const added = this.engine.library.create(world);
    this.storePasswords(added.id, world);
    this.engine.publish('worlds.changed', {});
    return added;
  }

  async duplicate(worldId: string): Promise<World> {
    const wasOpen = this.find(worldId) !== undefined;
    const session = await this.edit(worldId);
    try {
      return this.addCopy(session, `${session.settings.name} (copy)`);
    } finally {
      if (!wasOpen) this.engine.close(session);
    }
  }

  /** A world of the library has its scripts copied too. Those of any other stay where they are. */
  addCopy(session: Session, name: string): World {
    const { folder, savedIn } = session.options;
    const world = { ...session.toWorld(), name, mapData: exportedMap(session) };
    if (savedIn !== 'library') return this.add({ ...world, scripts: scriptsByFullPath(session) });
    const added = this.add(world);
    const filter = (path: string) => basename(path) !== 'logs';
    if (existsSync(folder)) cpSync(folder, this.engine.library.folderOf(added.id), { recursive: true, filter });
    return added;
  }

  /** From now on the session is a world of the library. Its scripts stay where they are, by their full paths. */
  keep(session: Session): void {
    if (session.options.savedIn === 'library') return;
    const { options } = session;
    if (options.parent) {
      throw new Error(
        'A script opened this tab. To keep it, import that script, or keep the tab that the script runs in.',
      );
    }
    session.configure({ scripts: scriptsByFullPath(session) });
    const { shell, folders } = this.engine.grants(session, 'own');
    const { id } = this.add(session.toWorld());
    this.release(session);
    session.key = id;
    session.settings = { ...session.settings, id };
    // The scripts of an opened file could use its folder, and still need to.
    const usedFolder = options.file && session.sandbox.tryResolve('any', 'read') ? [options.folder] : [];
    this.engine.grant(session, { shell, folders: [...folders, ...usedFolder] });
    options.folder = this.engine.library.folderOf(id);
    const held = this.engine.library.hold(id);
    held.load();
    this.saveIn(held, session, 'library');
    session.emit('changed');
  }

  release(session: Session): void {
    this.held.get(session)?.release();
    this.held.delete(session);
  }

  private isFileOf(worldId: string, file: string): boolean {
    const path = this.engine.library.pathOf(worldId);
    return existsSync(path) && realFile(path) === file;
  }

  private holderOf(path: string): Session | undefined {
    return [...this.held].find(([, held]) => held.path === path)?.[0];
  }

  private async load(held: HeldWorld): Promise<World> {
    try {
      return await loadOrRecover(held, (question) => this.engine.ask(question));
    } catch (error) {
      held.release();
      throw error;
    }
  }

  private fromLibrary(held: HeldWorld, world: World): Session {
    const session = this.engine.create({ world, folder: this.engine.library.folderOf(world.id), key: world.id });
    this.saveIn(held, session, 'library');
    return session;
  }

  private saveIn(held: HeldWorld, session: Session, savedIn: 'library' | 'file'): void {
    this.held.set(session, held);
    session.options.savedIn = savedIn;
    session.options.save = (world) => {
      const notice = held.save(world);
      if (notice) this.engine.notify(notice);
      if (savedIn === 'library') this.engine.publish('worlds.changed', {});
    };
    // A save leaves passwords out, so those that were written into the file by hand move to the keychain first.
    this.storePasswords(session.key, session.settings);
  }

  private storePasswords(key: string, { login, connection }: Pick<World, 'login' | 'connection'>): void {
    const store = (name: string, password: string | undefined) => {
      if (password) this.engine.secrets.set(name, password).catch((error) => this.engine.notify(String(error)));
    };
    for (const { name, password } of login.characters) store(characterSecret(key, name), password);
    store(proxySecret(key), connection.proxy.password);
  }

  /** Plays a world that has a session already. A second character plays a copy, since only one may save it. */
  private enter(session: Session, character = session.character): Session {
    if (session.link.state === 'disconnected' || character === session.character) {
      session.character = character;
      return this.begin(session);
    }
    const { folder, file } = session.options;
    const twin = this.engine.sessions().find((other) => other.key === session.key && other.character === character);
    return this.begin(
      twin ?? this.engine.create({ world: session.toWorld(), folder, file, key: session.key, character }),
    );
  }

  private begin(session: Session): Session {
    const before = this.engine.active();
    session.start();
    // A script may have opened a session of its own, which then stays in front.
    if (this.engine.active() === before) this.engine.activate(session);
    const { connection, practice } = session.settings;
    if (!session.closed && session.link.state === 'disconnected' && (connection.host || practice)) session.connect();
    return session;
  }
}

/** For a world that moves to the library while its scripts stay where they are. */
function scriptsByFullPath({ settings: { scripts }, options }: Session): World['scripts'] {
  const full = (path: string) => path && resolve(options.folder, path);
  // A plugin that is not there by its path is one of Kiln's own, named as such.
  const plugins = scripts.plugins.map((plugin) => (existsSync(full(plugin)) ? full(plugin) : plugin));
  return { ...scripts, perlFile: full(scripts.perlFile), tintinFile: full(scripts.tintinFile), plugins };
}

/** TinTin++ starts in a session with no connection, and the script opens the others. */
function startupWorld(file: string): World {
  return newWorld({ name: 'gts', commands: { dialect: 'tintin', separator: ';' }, scripts: { tintinFile: file } });
}

function realFile(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    throw systemFileError(path, 'read', error);
  }
}
