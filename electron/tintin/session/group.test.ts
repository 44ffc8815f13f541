import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { listen, scratchFolder, startEngine } from '../../session/testing/play';

async function openScript(source, options) {
  const [game, file] = [await listen(), join(scratchFolder(), 'main.tin')];
  writeFileSync(file, source.replaceAll('ADDRESS', `127.0.0.1 ${game.port}`));
  const started = startEngine(options);
  await started.engine.worlds.open(file);
  const tabs = () => started.engine.sessions().map(({ settings }) => settings.name);
  return { ...started, game, tabs, type: (line) => started.engine.active().commands.type(line) };
}

test('a script that logs in again after a hang-up uses the same tab, with a fresh state', async () => {
  const { game, tabs } = await openScript(`#var n 1
#event {SESSION CONNECTED} {hello $n;#var n 2}
#event {SESSION DISCONNECTED} {#gts #delay 0.01 {#session %0 %1 %3}}
#session mud ADDRESS`);
  await expect.poll(game.sent).toEqual(['hello 1']);
  game.socket.end();
  await expect.poll(game.sent).toEqual(['hello 1', 'hello 1']);
  expect(tabs()).toEqual(['gts', 'mud']);
});

test('a line typed while the session connects waits for the rest of the script', async () => {
  const { game, type } = await openScript('#session mud ADDRESS\n#alias k {kill}');
  type('k orc');
  await expect.poll(game.sent).toEqual(['kill orc']);
});

test('#zap closes the tab, and #end quits after the termination event has been defined', async () => {
  const { game, tabs, type, messages, engine } = await openScript('#session a ADDRESS\n#session b ADDRESS\nready');
  await expect.poll(game.sent).toEqual(['ready']);
  type('#zap');
  expect([tabs(), engine.active().settings.name]).toEqual([['gts', 'a'], 'a']);
  type('#end;#session c 127.0.0.1 1');
  expect([tabs(), messages.at(-1).event]).toEqual([['gts', 'a'], 'app.quit']);
});

test('#ssl holds the rest of the script back until the certificate is trusted', async () => {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=game -keyout - -out -';
  const pem = execFileSync('openssl', request.split(' '), { stdio: ['ignore', 'pipe', 'ignore'] });
  let received = '';
  const server = createServer({ key: pem, cert: pem }, (socket) => {
    socket.on('error', () => {}).write('Name?\r\n');
    socket.on('data', (data) => {
      received += data;
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const { engine } = await openScript(`#action {^Name?} {Ann}\n#ssl mud 127.0.0.1 ${server.address().port}\nhello`, {
    hasWindow: true,
  });
  await expect.poll(() => engine.questions.size).toBe(1);
  expect(received).toBe('');
  engine.answer([...engine.questions.keys()][0], 1);
  await expect.poll(() => received).toBe('hello\r\nAnn\r\n');
});

test('#run makes a program the server of a session', async () => {
  const source = '#action {^heard %1} {#var got %1}\n#run echo {read line; echo heard $line; cat}\nhello';
  const { engine } = await openScript(source, { grants: { shell: true, folders: [] } });
  await expect.poll(() => engine.active().tintin.getVariable('got')).toBe('hello');
});

test('the opened script is never written over', async () => {
  const { engine } = await openScript('#write main.tin');
  const { store } = engine.active().output;
  expect(store.get(store.end - 1).text).toMatch(/main\.tin:1: #write: .*never changes/);
});

test('GAG events hide the messages of a session', async () => {
  const gags = '#event {GAG SESSION CREATED} {#nop}\n#event {GAG SESSION CONNECTED} {#nop}\n#config {command echo} off';
  const { game, engine } = await openScript(`${gags}\n#session mud ADDRESS\nready`);
  await expect.poll(game.sent).toEqual(['ready']);
  expect(engine.active().output.store.end).toBe(0);
});
