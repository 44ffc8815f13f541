// A start-up session and the sessions that its scripts have opened, which know each other by name.
import { shield, unshield } from '../../../shared/text/shield';
import { fullCommandName } from '../../../shared/tintin/commands';
import { newId } from '../../../shared/world/section';
import { families } from '../command-table';
import { readScript } from '../commands/files';
import { ScriptError } from '../run/errors';
import { exec, Flow, type Rest } from '../run/execution';
import type { Tintin } from '../tintin';
import { interpreterOf } from './interpreters';

export interface Destination {
  name: string;
  host: string;
  port: number;
  tls: boolean;
  /** Is read once the session is connected. */
  file: string;
}

/** A session that is connecting. TinTin++ would be standing still meanwhile. */
interface Opening {
  caller: Tintin;
  file: string;
  /** The rest of the script that opened it, and then what the player has typed since. */
  rest: Rest;
  typed: string[];
  retryUntil: number;
}

/** A script in a loop must not bury the player in tabs. */
const MAX_SESSIONS = 100;
const RETRY_MS = 1000;

export class SessionGroup {
  commandCharacter = '#';
  /** Some session has had a name that could be read as a command, such as `test`. */
  shadowsCommands = false;
  /** The typed lines, the oldest first. */
  history: string[] = [];
  /** Those that are connected or connecting, in the order of their making. */
  private readonly open = new Map<string, Tintin>();
  /** Those whose connection has ended. Their tabs stay, and are used again for a session of the same name. */
  private readonly ended = new Map<string, Tintin>();
  private readonly openings = new Map<Tintin, Opening>();

  constructor(readonly root: Tintin) {}

  /** The sessions that can play, which leaves out an unconnected start-up session. */
  get playing(): Tintin[] {
    return [...(this.isStartup(this.root) || this.root.session.closed ? [] : [this.root]), ...this.open.values()];
  }

  get active(): Tintin {
    const session = this.root.session.host.active();
    return [...this.open.values(), ...this.ended.values()].find((tt) => tt.session === session) ?? this.root;
  }

  isStartup(tt: Tintin): boolean {
    const { connection, practice, commands } = tt.session.settings;
    return tt === this.root && !connection.host && !practice && commands.dialect === 'tintin';
  }

  /** False once a session's connection has ended, when TinTin++ would have removed it. */
  isLive(tt: Tintin): boolean {
    return !tt.session.dormant && this.ended.get(tt.name) !== tt;
  }

  named(name: string): Tintin | undefined {
    if (name === 'gts') return this.root;
    if (name === 'ats') return this.active;
    // An imported script still calls its world by the name that its #session gave.
    return this.open.get(name) ?? (name === this.root.name ? this.root : undefined);
  }

  /** Brings a session to the front, and has the rest of the script run in it. */
  activate(tt: Tintin): void {
    if (!exec.modes.background) tt.session.host.activate(tt.session);
    exec.current = tt;
  }

  remember(line: string, most: number): void {
    const earlier = this.history.lastIndexOf(line);
    if (earlier >= 0) this.history.splice(earlier, 1);
    this.history.push(line);
    this.history.splice(0, this.history.length - most);
  }

  /** Keeps a typed line for later if the session is still being set up. */
  holdsTyping(tt: Tintin, line: string): boolean {
    const opening = this.openings.get(tt);
    if (opening?.rest.length && !/^#(?:zap|end)/.test(line)) return opening.typed.push(line) > 0;
    return false;
  }

  /** `connect` starts the connection. Gives Flow.Wait if the calling script is to go on only once it is up. */
  create(caller: Tintin, destination: Destination, connect: (tt: Tintin) => void): Flow {
    const { name, file } = destination;
    if (this.named(name)) throw new ScriptError(`there is already a session named ${name}`);
    if (this.open.size + this.ended.size >= MAX_SESSIONS)
      throw new ScriptError(`${MAX_SESSIONS} sessions are open already`);
    const tt = this.reuse(destination) ?? this.make(destination);
    this.open.set(name, tt);
    this.shadowsCommands ||= fullCommandName(name) !== undefined;
    const retryUntil = Date.now() + (Number(this.root.config.get('connect retry')) || 0) * 1000;
    const opening: Opening = { caller, file, rest: [], typed: [], retryUntil };
    this.openings.set(tt, opening);
    const announces = !tt.events.raise('GAG SESSION CREATED', ...this.describe(tt), file);
    if (announces && destination.host)
      tt.session.output.notice(`Connecting to ${destination.host}:${destination.port}…`);
    tt.events.raise('SESSION CREATED', ...this.describe(tt), file);
    this.activate(tt);
    connect(tt);
    return this.openings.has(tt) ? exec.pause(opening.rest) : Flow.Next;
  }

  connected(tt: Tintin): void {
    if (this.ended.delete(tt.name)) this.open.set(tt.name, tt);
    const opening = this.openings.get(tt);
    this.openings.delete(tt);
    tt.events.raise('SESSION CONNECTED', ...this.describe(tt), opening?.file ?? '');
    if (opening?.file) tt.enter(() => readScript(tt, opening.file, 'session'));
    if (opening) this.resume(tt, opening);
  }

  failed(tt: Tintin): void {
    const opening = this.openings.get(tt);
    if (opening && Date.now() < opening.retryUntil) {
      setTimeout(() => tt.session.closed || tt.session.connect(), RETRY_MS);
      return;
    }
    this.openings.delete(tt);
    this.end(tt, 'SESSION TIMED OUT');
    if (opening && !opening.caller.session.closed) this.resume(opening.caller, opening);
  }

  end(tt: Tintin, event: string): void {
    const wasOpen = this.open.get(tt.name) === tt && this.open.delete(tt.name);
    if (wasOpen) this.ended.set(tt.name, tt);
    tt.events.raise(event, ...this.describe(tt));
    const message = `#SESSION '${tt.name}' ${event === 'SESSION TIMED OUT' ? 'TIMED OUT' : 'DIED'}.`;
    if (wasOpen && this.isStartup(this.root) && !this.root.session.closed)
      this.root.enter(() => void this.root.messages.offer(message));
    if (wasOpen) this.root.events.raise('SESSION DESTROYED', tt.name);
    const next = this.playing.at(-1);
    if (wasOpen && next && this.active === tt && !this.isLive(tt)) next.session.host.activate(next.session);
  }

  /** Closes the tab, unless an event of its ending has connected it again. */
  zap(tt: Tintin): void {
    const { session } = tt;
    session.link.disconnect();
    if (session.link.state !== 'disconnected') return;
    const wasActive = this.active === tt;
    session.host.close(session);
    if (wasActive) session.host.activate((this.playing.at(-1) ?? this.root).session);
  }

  closed(tt: Tintin): void {
    const wasOpen = this.open.get(tt.name) === tt;
    for (const sessions of [this.open, this.ended]) if (sessions.get(tt.name) === tt) sessions.delete(tt.name);
    this.openings.delete(tt);
    for (const other of this.playing) other.lines.snoopers.delete(tt);
    if (wasOpen) this.root.events.raise('SESSION DESTROYED', tt.name);
  }

  /** The name, the host, the address and the port. */
  describe({ name, session }: Tintin): string[] {
    const { host, port } = session.settings.connection;
    return [name, shield(host), shield(session.link.remoteAddress ?? host), String(port)];
  }

  private resume(tt: Tintin, { rest, typed }: Opening): void {
    tt.enter(() => exec.resume(rest));
    for (const line of typed) this.active.session.tintin.type(line);
  }

  private make({ name, host, port, tls }: Destination): Tintin {
    const parent = this.root.session;
    const { settings } = parent;
    const world = {
      ...settings,
      id: newId(),
      name: unshield(name),
      practice: false,
      connection: { ...settings.connection, host, port, tls, reconnect: false },
      login: { style: 'none' as const, characters: [] },
      commands: { ...settings.commands, dialect: 'tintin' as const, separator: ';' },
      scripts: { ...settings.scripts, perlFile: '', tintinFile: '', tintinSource: '', plugins: [] },
      rules: { trigger: [], alias: [], macro: [], timer: [], hook: [] },
    };
    const tt = interpreterOf(
      parent.host.open({ world, folder: parent.options.folder, charset: parent.options.charset, parent }),
    );
    this.inherit(tt);
    return tt;
  }

  private reuse({ name, host, port, tls }: Destination): Tintin | undefined {
    const tt = this.ended.get(name);
    if (!tt) return undefined;
    this.ended.delete(name);
    for (const list of tt.lists.values()) for (const { args } of list.entries()) list.remove(args[0]!);
    for (const family of families()) family.dispose?.(tt);
    for (const known of [...tt.classes.known.keys()]) tt.classes.forget(known);
    tt.session.configure({ connection: { host, port, tls } });
    this.inherit(tt);
    return tt;
  }

  private inherit(tt: Tintin): void {
    const { root } = this;
    const inherits = this.isStartup(root) && root.config.isOn('inheritance');
    const { typed } = exec;
    exec.typed = false;
    for (const [name, list] of root.lists) {
      const passes = name === 'config' || (inherits && name !== 'delay');
      if (passes) for (const definition of list.entries()) tt.lists.get(name)!.add(definition);
    }
    exec.typed = typed;
    if (inherits) {
      for (const [name, saved] of root.classes.known) tt.classes.known.set(name, saved);
      for (const list of root.ignored) tt.ignored.add(list);
      for (const list of root.messages.silenced) tt.messages.silenced.add(list);
    }
    for (const family of families()) family.start?.(tt, inherits ? root : undefined);
  }
}
