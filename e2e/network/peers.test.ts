// Against programs written by others: microsocks, tinyproxy, stunnel and libtelnet's chat server.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { freePort, newFolder, runKiln, startEngine, startGame, startProgram } from './rig';

const HOST = '127.0.0.1';

async function microsocks() {
  const port = await freePort();
  await startProgram(port, 'microsocks', '-i', HOST, '-p', String(port), '-u', 'ada', '-P', 'secret');
  return { type: 'socks5', host: HOST, port, user: 'ada' };
}

async function tinyproxy() {
  const port = await freePort();
  const config = join(newFolder(), 'tinyproxy.conf');
  writeFileSync(config, `Port ${port}\nListen ${HOST}\nTimeout 60\nMaxClients 10\nBasicAuth ada secret\n`);
  await startProgram(port, 'tinyproxy', '-d', '-c', config);
  return { type: 'http', host: HOST, port, user: 'ada' };
}

/** Makes certificates: self-signed, or signed by an authority of its own. */
function certificates() {
  const folder = newFolder();
  const openssl = (line) => execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'ignore' });
  const newKey = '-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes';
  const files = (name) => ({ cert: join(folder, `${name}.pem`), key: join(folder, `${name}.key`) });
  const selfSigned = (name) => {
    openssl(`req -x509 ${newKey} -subj /CN=${name} -keyout ${name}.key -out ${name}.pem`);
    return files(name);
  };
  const authority = selfSigned('authority').cert;
  const signed = (name, address, days) => {
    openssl(`req ${newKey} -subj /CN=${name} -keyout ${name}.key -out ${name}.csr`);
    writeFileSync(join(folder, 'names'), `subjectAltName=IP:${address}\n`);
    openssl(
      `x509 -req -in ${name}.csr -CA authority.pem -CAkey authority.key -set_serial 1 -days ${days} -extfile names -out ${name}.pem`,
    );
    return files(name);
  };
  const expiredSelfSigned = () => {
    openssl(`req ${newKey} -subj /CN=old -keyout old.key -out old.csr`);
    openssl('x509 -req -in old.csr -signkey old.key -days -1 -out old.pem');
    return files('old');
  };
  return { authority, selfSigned, signed, expiredSelfSigned };
}

async function stunnel(game, { cert, key }) {
  const port = await freePort();
  const config = join(newFolder(), 'stunnel.conf');
  const service = `[game]\naccept = ${HOST}:${port}\nconnect = ${HOST}:${game.port}\ncert = ${cert}\nkey = ${key}\n`;
  writeFileSync(config, `foreground = yes\nsyslog = no\npid =\n${service}`);
  await startProgram(port, 'stunnel4', config);
  return port;
}

/**
 * telnet-chatd would listen on every interface. Under socket_wrapper its sockets are files in a folder instead, and
 * socat, under the same, carries each connection there from loopback.
 */
async function chatServer() {
  const [folder, port] = [newFolder(), await freePort()];
  const env = { ...process.env, LD_PRELOAD: 'libsocket_wrapper.so', SOCKET_WRAPPER_DIR: folder };
  const startWrapped = (command, args, stdio) => {
    const child = spawn(command, args, { env, stdio });
    onTestFinished(() => void child.kill('SIGKILL'));
  };
  // The loader only warns of a library that it lacks, and would run the server in the open.
  expect(execFileSync('cat', ['/proc/self/maps'], { env, encoding: 'utf8' })).toContain('libsocket_wrapper');
  startWrapped('telnet-chatd', [String(port)], 'ignore');
  const relay = createServer({ pauseOnConnect: true }, (socket) => {
    startWrapped('socat', ['STDIO', `TCP4:${HOST}:${port},retry=200,interval=0.1`], [socket, socket, 'ignore']);
    socket.destroy();
  });
  await once(relay.listen(0, HOST), 'listening');
  onTestFinished(() => void relay.close());
  return relay.address().port;
}

describe.each([
  ['microsocks', microsocks],
  ['tinyproxy', tinyproxy],
])('%s', (_, startProxy) => {
  test("carries a world, as its own proxy or as all worlds', and its refusals are explained", async () => {
    const [proxy, game] = [await startProxy(), await startGame()];
    const { open, play, call } = startEngine();
    const own = open({ port: game.port, proxy });
    await own.call('network.setProxyPassword', { password: 'secret' });
    own.session.connect();
    await own.shows(/through the proxy .*\nWelcome\./);
    own.session.send('look');
    await expect.poll(() => game.received).toBe('look\r\n');

    await call('network.setGlobalProxy', { proxy });
    await call('network.setProxyPassword', { password: 'wrong' });
    await play({ port: game.port }).shows('did not accept the user name and password');
    await play({ port: game.port, proxy: { ...proxy, user: '' } }).shows('wants a user name and password');
    await play({ port: game.port, proxy: { type: 'none' } }).shows(`:${game.port}.\nWelcome.`);
    await call('network.setProxyPassword', { password: 'secret' });
    await play({ port: game.port }).shows(/through the proxy .*\nWelcome\./);
    await play({ port: await freePort() }).shows(`could not reach ${HOST}`);
  });

  test('carries TLS', async () => {
    const proxy = { ...(await startProxy()), password: 'secret' };
    const port = await stunnel(await startGame(), certificates().selfSigned('game'));
    const { play, answer } = startEngine();
    const world = play({ port, tls: true, proxy });
    await answer(1);
    await world.shows(/with TLSv1.3 .*through the proxy .*\nWelcome\./);
  });
});

// None of the four programs speaks SOCKS4, so this proxy is scripted from the protocol's description.
test.each([
  ['socks4', '\0\x5a\0\0\0\0\0\0', 'ada\0game.invalid\0'],
  ['http', 'HTTP/1.1 200 OK\r\n\r\n', 'CONNECT game.invalid:23 '],
])("a %s proxy looks the name up, and text in its answer's packet is kept", async (type, granted, request) => {
  const proxy = await startGame('');
  const world = startEngine().play({
    host: 'game.invalid',
    proxy: { type, host: HOST, port: proxy.port, user: 'ada' },
  });
  await expect.poll(() => proxy.received).toContain(request);
  proxy.write(`${granted}Welcome.\r\n`);
  await world.shows('Welcome.');
});

test.each(['socks4', 'http'])('a %s proxy is given a name in any script as its ASCII form', async (type) => {
  const proxy = await startGame('');
  startEngine().play({ host: 'игра.invalid', proxy: { type, host: HOST, port: proxy.port } });
  await expect.poll(() => proxy.received).toContain('xn--80afo7a.invalid');
});

describe('stunnel', () => {
  test('a self-signed certificate is refused or pinned after one question, and a change is noticed', async () => {
    const game = await startGame();
    const port = await stunnel(game, certificates().selfSigned('game'));
    const { play, answer, engine, folder } = startEngine();
    const login = { style: 'diku', characters: [{ name: 'Ada', password: 'hunter2' }] };
    const world = play({ port, tls: true }, { login });
    expect((await answer(0)).detail).toMatch(/self-signed.*SHA-256: ([\dA-F]{2}:){31}/s);
    await world.shows('Kiln did not connect.');
    expect(game.received).toBe('');

    world.session.connect();
    await answer(1);
    await expect.poll(() => game.received).toBe('Ada\r\nhunter2\r\n');
    const { tls } = await world.call('network.report');
    expect(tls).toMatchObject({
      subject: 'game',
      trust: 'pinned',
      fingerprint: (await world.call('network.trust')).pin,
    });
    await play({ port, tls: true }).shows('Welcome.');
    expect(engine.questions.size).toBe(0);

    writeFileSync(join(folder, 'state', 'network.json'), JSON.stringify({ pins: { [`${HOST}:${port}`]: 'AA:BB' } }));
    play({ port, tls: true });
    expect((await answer(0)).detail).toContain('has changed since you trusted it');
  });

  test('kiln run, which cannot ask, names all that is wrong with a self-signed certificate', async () => {
    const port = await stunnel(await startGame(), certificates().expiredSelfSigned());
    const kiln = runKiln({ connection: { host: HOST, port, tls: true } });
    await expect.poll(() => kiln.output).toMatch(/self-signed.*has expired.*did not connect.*under "pins"/);
  });

  test.each([
    ['good', HOST, 2, /with TLSv1.3\..*Welcome\./s],
    ['expired', HOST, -1, /certificate of .* has expired/],
    ['elsewhere', '127.0.0.2', 2, /was made for another name, elsewhere/],
  ])("an authority's certificate: %s", async (name, address, days, outcome) => {
    const { authority, signed } = certificates();
    const port = await stunnel(await startGame(), signed(name, address, days));
    const kiln = runKiln({ connection: { host: HOST, port, tls: true } }, { env: { NODE_EXTRA_CA_CERTS: authority } });
    await expect.poll(() => kiln.output).toMatch(outcome);
    expect(kiln.output.includes('Welcome.')).toBe(name === 'good');
  });
});

test('telnet-chatd compresses a chat with MCCP2', async () => {
  const world = startEngine().play({ port: await chatServer() });
  await expect.poll(() => world.session.link.speaks('MCCP2')).toBe(true);
  world.session.send('Ada');
  await world.shows('Welcome, Ada!');
  const speech = 'la '.repeat(60);
  for (let count = 1; count <= 5; count++) {
    world.session.send(`${speech}${count}`);
    await world.shows(`Ada: ${speech}${count}`);
  }
  expect((await world.call('network.report')).compressionRatio).toBeGreaterThan(3);
});
