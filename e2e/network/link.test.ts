import dns from 'node:dns';
import { mkdirSync, writeFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BackOff } from '../../electron/net/socket/back-off';
import { dial } from '../../electron/net/socket/dial';
import { doIt, GA, sub, will } from '../../electron/net/testing/wire-rig';
import { freePort, startEngine, startGame } from './rig';

const hasIpv6 = Object.values(networkInterfaces()).some((list) => list.some(({ address }) => address === '::1'));

test('several worlds play at once, and lines sent while connecting are not lost', async () => {
  const { play } = startEngine();
  const games = [await startGame('One.\r\n'), await startGame('Two.\r\n')];
  const worlds = games.map(({ port }) => play({ port }));
  worlds[1].session.send('early');
  await worlds[0].shows('One.');
  await worlds[1].shows('Two.');
  await expect.poll(() => games.map(({ received }) => received)).toEqual(['', 'early\r\n']);
});

test.runIf(hasIpv6)('an IPv6 address works with and without brackets', async () => {
  const { play } = startEngine();
  const { port } = await startGame('Six.\r\n', '::1');
  for (const host of ['::1', '[::1]']) await play({ host, port }).shows(`Connected to [::1]:${port}.\nSix.`);
});

test('a password is masked and kept from the inspector, and masking ends with the connection', async () => {
  const game = await startGame(`Password: ${will(1)}`);
  const world = startEngine().play({ port: game.port });
  await expect.poll(() => world.session.masked).toBe(true);
  world.session.commands.type('hunter2');
  await expect.poll(() => game.received).toBe(`${doIt(1)}hunter2\r\n`);
  expect(JSON.stringify(await world.call('network.packets', { after: 0 }))).not.toContain('hunter2');
  game.sockets[0].end('Bye');
  await world.shows('Bye\nThe server closed the connection.');
  expect(world.session.masked).toBe(false);
});

test('the report has the options, the latency, the bytes and what the game says of itself', async () => {
  const game = await startGame(doIt(31) + will(70) + will(99) + sub(70, '\x01NAME\x02Ember'));
  const world = startEngine().play({ port: game.port });
  await expect.poll(() => game.received).toContain(sub(31, '\0\x50\0\x18'));
  world.session.resize(100, 40);
  world.session.send('look');
  await expect.poll(() => game.received).toContain(`${sub(31, '\0\x64\0\x28')}look`);
  game.write('A room.\r\n');
  await world.shows('A room.');
  expect(await world.call('network.report')).toMatchObject({
    options: [
      { name: 'NAWS', on: true },
      { name: 'MSSP', on: true },
      { name: '99', on: false },
    ],
    bytesOut: game.received.length,
    latencyMs: expect.any(Number),
    status: { NAME: ['Ember'] },
  });
});

test('a trigger that disconnects stops the rest of its packet', async () => {
  const game = await startGame('one\r\ntwo\r\n');
  const { session, lines } = startEngine().open({ port: game.port });
  session.on('received', () => session.link.disconnect());
  session.connect();
  await expect.poll(() => game.sockets[0]?.closed).toBe(true);
  expect(lines).toContain('one');
  expect(lines).not.toContain('two');
});

test('connecting anew from inside a disconnection makes one connection', async () => {
  const game = await startGame();
  const world = startEngine().play({ port: game.port });
  await world.shows('Welcome.');
  world.session.once('disconnected', () => world.session.connect());
  world.session.connect();
  world.session.send('hello');
  await expect.poll(() => game.received).toBe('hello\r\n');
  expect(game.sockets).toHaveLength(2);
});

test('a program can be the server', async () => {
  const world = startEngine().open({});
  world.session.link.runProgram('read line; echo "got $line"; echo oops >&2', '.');
  world.session.send('this');
  await world.shows('got this');
  await world.shows('oops');
  await expect.poll(() => world.session.link.state).toBe('disconnected');
});

describe('failures are told in plain words', () => {
  test('no such host', async () => {
    const notFound = Object.assign(new Error('getaddrinfo'), { code: 'ENOTFOUND' });
    const lookup = vi.spyOn(dns, 'lookup').mockImplementation((_host, _options, done) => setImmediate(done, notFound));
    onTestFinished(() => lookup.mockRestore());
    await startEngine().play({ host: 'mud.invalid' }).shows('No such host: mud.invalid.');
  });

  test('refused, by the game or by the proxy', async () => {
    const port = await freePort();
    const { play } = startEngine();
    await play({ port }).shows(`The connection was refused by 127.0.0.1:${port}.`);
    await play({ port, proxy: { type: 'socks5', host: '127.0.0.1', port } }).shows('refused by the proxy 127.0.0.1');
  });

  test.each(['tls', 'socks5', 'http'])('timed out, waiting for %s', async (kind) => {
    const address = { host: '127.0.0.1', port: (await startGame('')).port };
    const proxy = kind === 'tls' ? undefined : { ...address, type: kind, user: '', password: '' };
    const route = { ...address, tls: !proxy, proxy, keepAlive: false, timeoutMs: 200 };
    await expect(dial(route, new AbortController().signal)).rejects.toThrow('timed out');
  });

  test('TLS or a proxy on a port that speaks neither', async () => {
    const { port } = await startGame();
    const { play } = startEngine();
    await play({ port, tls: true }).shows('does not speak TLS');
    for (const type of ['socks4', 'socks5', 'http']) {
      await play({ port, proxy: { type, host: '127.0.0.1', port } }).shows('does not answer as a proxy');
    }
  });

  test('a bad host, an unknown charset and a damaged network.json', async () => {
    const { port } = await startGame();
    const { play, folder } = startEngine();
    await play({ host: 'a\r\nb' }).shows('is not a host name');
    await play({ port, charset: 'klingon' }).shows(/cannot use the character set "klingon".*Welcome/s);
    mkdirSync(join(folder, 'state'), { recursive: true });
    writeFileSync(join(folder, 'state', 'network.json'), '{"proxy":{"port":"x"}}');
    await play({ port }).shows(/network\.json: proxy\.port.*Mend the file/);
  });
});

describe('reconnecting', () => {
  test('mends a lost connection, but not one that the player ended', async () => {
    const game = await startGame();
    const world = startEngine().play({ port: game.port, reconnect: true });
    await world.shows('Welcome.');
    game.sockets[0].resetAndDestroy();
    await world.shows(/cut off.*Trying again in 2 seconds.*Welcome/s);
    world.session.send('QUIT');
    game.sockets[1].end();
    await world.shows('The server closed the connection.');
    expect(world.session.link.retrying).toBe(false);
  });

  test('stops when the player disconnects', async () => {
    const world = startEngine().play({ port: await freePort(), reconnect: true });
    await world.shows('Trying again');
    expect(await world.call('network.retryAt')).toBeGreaterThan(0);
    world.session.link.disconnect();
    expect([world.session.link.state, world.session.link.retrying]).toEqual(['disconnected', false]);
  });

  test('doubles its wait up to two minutes, and starts over after a connection that lasted', () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const backOff = new BackOff();
    const waits = [0, 0, 0, 5000, 0, 0, 0, 0, 60_000].map((lasted) => backOff.schedule(lasted, () => {}) / 1000);
    expect(waits).toEqual([2, 4, 8, 16, 32, 64, 120, 120, 2]);
  });
});

describe('gauges', () => {
  async function gaugesOf(stream, fields) {
    const { play, eventsOf } = startEngine();
    const world = play({ port: (await startGame(stream)).port }, fields);
    const shown = () =>
      eventsOf('network.gauges')
        .at(-1)
        ?.gauges.map(({ label, value, max }) => `${label} ${value}/${max}`);
    return { world, shown };
  }

  test.each([
    [
      'GMCP with text values',
      sub(201, 'Char.Vitals {"hp":"7","maxhp":"1,000","mp":"2","maxmp":"3","ep":"4","maxep":"5"}'),
    ],
    [
      'GMCP with its maxima apart',
      sub(201, 'char.maxstats {"maxhp":1000,"maxmana":3,"maxmoves":5}') +
        sub(201, 'char.vitals {"hp":7,"mana":2,"moves":4}'),
    ],
    [
      'MSDP',
      sub(
        69,
        Object.entries({
          HEALTH: 7,
          HEALTH_MAX: 1000,
          MANA: 2,
          MANA_MAX: 3,
          MOVEMENT: 4,
          MOVEMENT_MAX: 5,
          OPPONENT_HEALTH: 0,
          OPPONENT_HEALTH_MAX: 0,
        })
          .map(([name, value]) => `\x01${name}\x02${value}`)
          .join(''),
      ),
    ],
  ])('appear by themselves from %s', async (_, stream) => {
    const { shown } = await gaugesOf(stream);
    await expect.poll(shown).toEqual(['Health 7/1000', 'Mana 2/3', 'Moves 4/5']);
  });

  test('follow a server value, a capture and the variables of both languages', async () => {
    const capture = (group) => ({ type: 'capture', name: 'prompt', group });
    const { world, shown } = await gaugesOf(`${sub(201, 'Char.Vitals {"hp":1,"xp":30}')}<5/9hp> ${GA}`, {
      rules: { trigger: [{ id: 'prompt', pattern: '<(\\d+)/(\\d+)hp>' }] },
      gauges: {
        custom: [
          { label: 'XP', value: { name: 'char.vitals.xp' } },
          { label: 'Health', value: capture(1), max: capture(2) },
          {
            label: 'Gold',
            value: { type: 'variable', name: 'loot[gold]' },
            max: { type: 'variable', name: '$purse{max}' },
          },
        ],
      },
    });
    world.session.commands.type('#variable loot[gold] 12');
    world.session.commands.type('/$purse{max} = 50');
    await expect.poll(shown).toEqual(['XP 30/100', 'Health 5/9', 'Gold 12/50']);
  });
});

test('a TinTin++ script that negotiates GMCP itself gets the data, and so does the tree', async () => {
  const game = await startGame('');
  const world = startEngine().play({ port: game.port });
  world.session.commands.type('#event {IAC WILL GMCP} {#send {\\xff\\xfd\\xc9\\}}');
  world.session.commands.type('#event {IAC SB GMCP Char.Vitals IAC SE} {#variable v {%0};#send hp $v[hp]}');
  await expect.poll(() => game.sockets.length).toBe(1);
  game.write(will(201) + sub(201, 'Char.Vitals {"hp":7}'));
  await expect.poll(() => game.received).toBe(`${doIt(201)}hp 7\r\n`);
  expect(await world.call('network.data')).toEqual({ GMCP: { Char: { Vitals: { hp: 7 } } } });
});

test('Perl sends GMCP and MSDP', async () => {
  const game = await startGame();
  const { session } = startEngine().play({ port: game.port });
  session.commands.type(
    "/$world->sendserverdata({ protocol => 'GMCP', package => 'Core', message => 'Ping', data => ['a'] })",
  );
  session.commands.type("/$world->sendmsdpcommand('SEND', 'HEALTH', 'MANA')");
  await expect.poll(() => game.received).toBe(sub(201, 'Core.Ping ["a"]') + sub(69, '\x01SEND\x02HEALTH\x02MANA'));
});
