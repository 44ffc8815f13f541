import { isAbsolute } from 'node:path';
import type { Params } from '../../../shared/protocol';
import type { sessionCalls } from '../../../shared/protocol/sessions';
import { linkFromUri } from '../../../shared/text/link';
import { characterSecret } from '../../../shared/world/play';
import { newWorld, patchSettings, type Settings, type SettingsPatch } from '../../../shared/world/world';
import type { Session } from '../../session/session';
import type { Engine } from '../engine';
import type { Handlers } from '../handlers';
import { forgetWorld } from '../output/memory';

export function sessionHandlers(engine: Engine): Handlers<typeof sessionCalls> {
  const { worlds, library } = engine;
  const of = ({ sessionId }: { sessionId: string }) => engine.session(sessionId);
  engine.eachSession((session) => report(engine, session));
  let tabs: Params<'app.arrange'> = { order: [] };
  const titles = followTitles(engine);
  return {
    'app.state': () => ({
      sessions: inOrder(engine.allSessions(), tabs.order).map((session) => session.summary()),
      activeId: engine.active()?.id,
      pair: tabs.pair?.every((id) => engine.sessions().some((session) => session.id === id)) ? tabs.pair : undefined,
      titles: Object.fromEntries(titles),
      questions: [...engine.questions.values()].map(({ question }) => question),
      notices: engine.notices.splice(0),
    }),
    'app.arrange': (arranged) => {
      tabs = arranged;
    },
    'app.focus': ({ focused }) => {
      for (const session of engine.sessions()) session.setFocus(focused);
    },
    'app.answer': ({ id, choice }) => engine.answer(id, choice),

    'world.list': () => library.list(),
    'world.create': ({ settings }) => {
      const { rules, ...blank } = newWorld();
      return worlds.add({ ...patchSettings(blank, settings), rules }).id;
    },
    'world.duplicate': async ({ worldId }) => (await worlds.duplicate(worldId)).id,
    'world.delete': ({ worldId }) => {
      const open = worlds.find(worldId);
      if (open) engine.close(open);
      library.delete(worldId);
      forgetWorld(engine.dataDir, worldId);
      engine.publish('worlds.changed', {});
    },
    'world.edit': async ({ worldId }) => (await worlds.edit(worldId)).summary(),
    'world.play': async ({ worldId, character }) => (await worlds.play(worldId, character)).summary(),
    'world.practice': async () => (await worlds.practice()).summary(),
    'world.quickConnect': (address) => worlds.quickConnect(address).summary(),
    'world.open': async ({ target, charset }) => (await worlds.open(target, charset)).summary(),

    'session.folder': (params) => of(params).options.folder,
    'session.activate': (params) => engine.activate(of(params)),
    'session.connect': (params) => {
      const session = of(params);
      session.start();
      engine.activate(session);
      session.connect();
    },
    'session.disconnect': (params) => of(params).link.disconnect(),
    'session.save': (params) => of(params).autosave.saveWithMap(),
    'session.close': (params) => {
      const session = of(params);
      if (!session.dormant || session.autosave.saveWithMap()) engine.close(session);
    },
    'session.keep': (params) => worlds.keep(of(params)),
    'session.type': (params) => of(params).commands.type(params.line),
    'session.sendLines': (params) => of(params).sendLines(params.lines, params),
    'session.cancelSending': (params) => of(params).sendQueue.cancel(),
    'session.key': (params) => void of(params).pressKey(params.key),
    'session.followLink': (params) => {
      const link = linkFromUri(params.uri);
      if (link?.type === 'send') of(params).send(link.command);
      else if (link?.type === 'script') of(params).emit('scriptLink', link.data);
    },
    'session.inputChanged': ({ sessionId, text, cursor }) => {
      const session = of({ sessionId });
      session.input = { text, cursor };
      session.emit('input');
    },
    'session.resize': (params) => of(params).resize(params.columns, params.rows),
    'session.log': (params) => (params.on ? void of(params).log.start() : of(params).log.stop()),

    'settings.get': (params) => withoutPasswords(of(params).settings),
    'settings.patch': (params) => {
      const session = of(params);
      session.configure(keepingPasswords(params.patch, session.settings));
      return withoutPasswords(session.settings);
    },
    'settings.setPassword': async ({ sessionId, character, password }) => {
      const session = of({ sessionId });
      await engine.secrets.set(characterSecret(session.key, character), password);
      for (const known of session.settings.login.characters) {
        if (known.name === character) delete known.password;
      }
    },
    'settings.hasPassword': async ({ sessionId, character }) => {
      const { settings, key } = of({ sessionId });
      const inMemory = settings.login.characters.some(({ name, password }) => name === character && password);
      return inMemory || Boolean(await engine.secrets.get(characterSecret(key, character)));
    },
    'grants.get': (params) => engine.grants(of(params), 'own'),
    'grants.set': ({ sessionId, shell, folders }) => {
      const relative = folders.find((folder) => !isAbsolute(folder));
      if (relative !== undefined) throw new Error(`"${relative}" is not the full path of a folder.`);
      engine.grant(of({ sessionId }), { shell, folders });
    },
  };
}

/** A script may set the window's title before there is a window, or before it reloads. */
function followTitles(engine: Engine): Map<string, string> {
  const titles = new Map<string, string>();
  engine.on('message', ({ event, data }) => {
    if (event === 'session.closed') titles.delete(data.sessionId);
    if (event === 'window.request' && data.request.type === 'title') titles.set(data.sessionId, data.request.text);
  });
  return titles;
}

/** Those opened since the tabs were arranged come last. */
function inOrder(sessions: Session[], order: string[]): Session[] {
  const place = ({ id }: Session) => (order.includes(id) ? order.indexOf(id) : order.length);
  return sessions.sort((a, b) => place(a) - place(b));
}

/** Tells the windows of a session's changes, once for each burst of them. */
function report(engine: Engine, session: Session): void {
  const sessionId = session.id;
  const once = (send: () => void) => {
    let waiting = false;
    return () => {
      if (waiting) return;
      waiting = true;
      queueMicrotask(() => {
        waiting = false;
        if (!session.closed) send();
      });
    };
  };
  const changed = once(() => engine.publish('session.changed', session.summary()));
  session.on('changed', changed);
  session.on(
    'settings',
    once(() => engine.publish('settings.changed', { sessionId, settings: withoutPasswords(session.settings) })),
  );
  session.on('pane', (pane) => engine.publish('panes.updated', { sessionId, pane }));
  changed();
}

function withoutPasswords(settings: Settings): Settings {
  const { login, connection } = settings;
  const characters = login.characters.map(({ password: _password, ...character }) => character);
  const { password: _password, ...proxy } = connection.proxy;
  // What is kept of a .wrl is of no use to the window.
  return { ...settings, kildclient: undefined, login: { ...login, characters }, connection: { ...connection, proxy } };
}

/** The window never has the passwords that a `.wrl` brought, so its edits must not wipe them. */
function keepingPasswords(patch: Record<string, unknown>, current: Settings): SettingsPatch {
  const next = patchSettings(current, patch);
  const passwordOf = (name: string) => current.login.characters.find((known) => known.name === name)?.password;
  const characters = next.login.characters.map((character) => ({ password: passwordOf(character.name), ...character }));
  const proxy = { password: current.connection.proxy.password, ...next.connection.proxy };
  const { login, connection } = patch as SettingsPatch;
  return { ...patch, login: { ...login, characters }, connection: { ...connection, proxy } };
}
