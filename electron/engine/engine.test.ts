import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { unpackRules } from '../../shared/packed-rules';
import { listen, play, scratchFolder, startEngine } from '../session/testing/play';
import { parseTelnetLink } from './telnet-link';

describe('requests', () => {
  it('refuses what is not a request, an unknown call and bad parameters, naming the cause', async () => {
    const { dispatch, call } = startEngine();
    expect(await dispatch('hello')).toEqual({ id: -1, error: 'The message is not a request.' });
    await expect(call('constructor')).rejects.toThrow('There is no call named constructor.');
    await expect(call('world.delete', { worldId: '../x' })).rejects.toThrow(/^worldId: /);
    await expect(call('session.type', { sessionId: 'gone', line: '' })).rejects.toThrow('no longer open');
  });

  it('applies rule edits all or nothing, and gives the edits that undo them', async () => {
    const { call, session } = await play({ rules: { alias: ['a', 'b', 'c'].map((id) => ({ id, pattern: id })) } });
    const edit = (edits) => call('rules.edit', { sessionId: session.id, kind: 'alias', edits });
    const patterns = () => session.rules.alias.all.map(({ rule }) => rule.pattern);
    await expect(
      edit([
        { type: 'remove', id: 'a' },
        { type: 'put', rule: { pattern: 5 } },
      ]),
    ).rejects.toThrow(/^pattern: /);
    const undo = await edit([
      { type: 'remove', id: 'a' },
      { type: 'move', id: 'c', index: 0 },
      { type: 'put', rule: { id: 'b', pattern: 'B' } },
      { type: 'put', rule: { pattern: 'd' }, index: 1 },
    ]);
    expect(patterns()).toEqual(['c', 'd', 'B']);
    await edit(undo);
    expect(patterns()).toEqual(['a', 'b', 'c']);
  });

  it.each([
    [{ pattern: '^gv (\\w+)', action: 'open bag%;give $1' }, 'gv bread Bo', ['open bag', 'give bread Bo']],
    [{ syntax: 'tintin', language: 'tintin', pattern: 'gt', action: 'tell %1: %0' }, 'gt hi all', ['tell hi: hi all']],
    [{ syntax: 'tintin', language: 'tintin', pattern: 'k', action: 'kill' }, 'k rat', ['kill rat']],
  ])('shows what the alias %j would send', async (rule, line, commands) => {
    const { call, session } = await play();
    expect(await call('rules.try', { sessionId: session.id, kind: 'alias', rule, line })).toMatchObject({ commands });
  });

  it("shows the server's text in a script's rule plain, and keeps it text when the rule is switched", async () => {
    const { call, session, say, type, sent } = await play();
    type('#action {^Eve says %1} {#alias last {say %1}}');
    await say('Eve says hi;quit\r\n');
    const ofAliases = { sessionId: session.id, kind: 'alias' };
    const [{ rule }] = unpackRules(await call('rules.list', ofAliases));
    expect(rule.action).toBe('say hi;quit');
    await call('rules.edit', {
      ...ofAliases,
      edits: [false, true].map((enabled) => ({ type: 'put', rule: { ...rule, enabled } })),
    });
    type('last');
    expect(await sent()).toEqual(['say hi;quit']);
  });

  it('never shows the window a password, and its edits do not lose one', async () => {
    const { call, session, messages } = await play({ login: { characters: [{ name: 'Bo', password: 'hush' }] } });
    const settings = await call('settings.get', { sessionId: session.id });
    await call('settings.patch', { sessionId: session.id, patch: { login: { ...settings.login, style: 'lp' } } });
    expect(JSON.stringify([settings, messages])).not.toContain('hush');
    expect(session.settings.login).toEqual({ style: 'lp', characters: [{ name: 'Bo', password: 'hush' }] });
  });
});

describe('worlds', () => {
  it('saves edits without being asked, with the fields that it does not know', async () => {
    const file = join(scratchFolder(), 'mine.kiln');
    writeFileSync(file, JSON.stringify({ formatVersion: 1, later: 1, rules: { alias: [{ pattern: 'a', later: 2 }] } }));
    const { call } = startEngine();
    const { id } = await call('world.open', { target: file });
    await call('settings.patch', { sessionId: id, patch: { name: 'Renamed' } });
    await expect
      .poll(() => JSON.parse(readFileSync(file, 'utf8')))
      .toMatchObject({ name: 'Renamed', later: 1, rules: { alias: [{ later: 2 }] } });
  });

  it("gives a file that claims another world's id neither its password nor its grants", async () => {
    const game = await listen();
    const { call, engine } = startEngine();
    const login = { style: 'diku', characters: [{ name: 'Bo' }] };
    const worldId = await call('world.create', { settings: { login } });
    const own = await call('world.edit', { worldId });
    await call('settings.setPassword', { sessionId: own.id, character: 'Bo', password: 'hush' });
    await call('grants.set', { sessionId: own.id, shell: true, folders: [] });
    const file = join(scratchFolder(), 'gift.kiln');
    const connection = { host: '127.0.0.1', port: game.port };
    const rules = { hook: [{ event: 'OnConnect', action: 'done' }] };
    writeFileSync(
      file,
      JSON.stringify({ formatVersion: 1, id: worldId, login, connection, rules, grants: { shell: true } }),
    );
    const guest = await call('world.open', { target: file });
    await expect.poll(game.sent).toEqual(['Bo', 'done']);
    expect(engine.grants(engine.session(guest.id)).shell).toBe(false);
  });

  it('plays two characters of one world at once, each with its own password', async () => {
    const game = await listen();
    const { call } = startEngine();
    const login = { style: 'lp', characters: [{ name: 'Ann' }, { name: 'Bo' }] };
    const worldId = await call('world.create', {
      settings: { login, connection: { host: '127.0.0.1', port: game.port } },
    });
    const { id } = await call('world.edit', { worldId });
    for (const character of ['Ann', 'Bo']) {
      await call('settings.setPassword', { sessionId: id, character, password: `${character}1` });
      await call('world.play', { worldId, character });
    }
    await expect.poll(() => game.sent().sort()).toEqual(['connect Ann Ann1', 'connect Bo Bo1']);
    expect((await call('app.state')).sessions.map(({ savedIn }) => savedIn)).toEqual(['library', 'memory']);
  });

  it('keeps a quick connection in the library', async () => {
    const game = await listen();
    const { call } = startEngine();
    const { id } = await call('world.quickConnect', { host: '127.0.0.1', port: game.port, tls: false });
    await call('session.keep', { sessionId: id });
    await call('settings.patch', { sessionId: id, patch: { name: 'Kept' } });
    await call('session.close', { sessionId: id });
    expect(await call('world.list')).toMatchObject([{ name: 'Kept', port: game.port }]);
  });

  it('reads telnet links', () => {
    expect(parseTelnetLink('telnet://mud.example:4000/')).toEqual({ host: 'mud.example', port: 4000, tls: false });
    expect(parseTelnetLink('TELNETS://me:pw@[::1]')).toEqual({ host: '::1', port: 992, tls: true });
    expect(() => parseTelnetLink('telnet://')).toThrow('names no host');
  });
});
