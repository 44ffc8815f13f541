// Plays one case: starts a client, and acts as both its server and its player.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { clients, worldFile } from '../peers/clients.mjs';
import { isWorking } from './load.mjs';
import { sentLines, toBytes } from './spelling.mjs';

const CONNECT_MS = 15_000;
const ANSWER_MS = 4000;

function layOut(sections, dir, port) {
  const fill = (text) => text.replaceAll('{{DIR}}', dir).replaceAll('{{PORT}}', port);
  const find = (title) => sections.find((section) => section.title === title)?.body;
  for (const { title, body } of sections.filter((section) => section.title.startsWith('file '))) {
    const path = join(dir, title.slice(5));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${fill(body)}\n`);
  }
  if (find('tintin') !== undefined) {
    writeFileSync(
      join(dir, 'main.tin'),
      `#config {charset} {UTF-8}\n#session {test} {127.0.0.1} {${port}}\n${fill(find('tintin'))}\n`,
    );
    return { file: 'main.tin', fill };
  }
  writeFileSync(join(dir, 'Test.wrl'), worldFile(port, fill(find('world') ?? '')));
  return { file: 'Test.wrl', fill };
}

async function until(condition, milliseconds) {
  const deadline = Date.now() + milliseconds;
  while (!condition() && Date.now() < deadline) await sleep(5);
}

async function startServer() {
  const sockets = [];
  let received = '';
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket);
    socket.on('error', () => {});
    socket.on('data', (data) => {
      received += data.toString('latin1');
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: server.address().port,
    socket: () => sockets.at(-1),
    lines: () => sentLines(received),
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}

/** Returns the lines that the client sent, step by step. With `record`, no step knows how many to wait for. */
export async function play(testCase, { client: clientName, record }) {
  const dir = mkdtempSync(join(tmpdir(), 'case-'));
  const server = await startServer();
  const { file, fill } = layOut(testCase.sections, dir, server.port);
  const client = await clients[clientName](dir, file);
  try {
    await until(server.socket, CONNECT_MS);
    if (!server.socket()) throw new Error(`the client did not connect. ${client.stderr()}`);
    const steps = testCase.steps.map(({ line, sent }) => ({ line: line && fill(line), sent }));
    const sentByStep = await playSteps(steps, server, client, record);
    return sentByStep.map((lines) => lines.map((text) => text.replaceAll(dir, '{{DIR}}')));
  } finally {
    client.stop();
    server.close();
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function playSteps(steps, server, client, record) {
  // Typed lines and the server's reach the client by two ways. One that it has not yet read could be overtaken.
  const caughtUp = () => until(() => !isWorking(client.pid), ANSWER_MS);
  const sentByStep = [];
  let expected = 0;
  let seen = 0;
  for (const step of steps) {
    const { line, sent } = step;
    if (line === null) await sleep(record || client.press ? 700 : 100);
    else {
      await caughtUp();
      await perform(line, server.socket(), client);
    }
    expected += sent.length;
    if (record) await sleep(200);
    else {
      await until(() => server.lines().length >= expected, ANSWER_MS);
      await sleep(sent.length > 0 ? 40 : 150);
    }
    // Time for a line too many to show itself.
    if (step === steps.at(-1)) await sleep(250);
    const lines = server.lines();
    sentByStep.push(lines.slice(seen));
    seen = lines.length;
    // A line that only a later step brings out is late, and fails the case.
    if (!record && seen < expected) break;
  }
  return sentByStep;
}

async function perform(line, socket, client) {
  const [, verb, argument = ''] = /^(\S+)(?: ([\s\S]*))?$/.exec(line);
  if (verb === '<') socket.write(toBytes(`${argument}\\r\\n`));
  else if (verb === '<<') socket.write(toBytes(argument));
  else if (verb === '>') client.type(argument);
  else if (verb === 'wait') await sleep(Number(argument) * 1000);
  else if (verb === 'hangup') socket.end();
  else throw new Error(`unknown step: ${line}`);
}
