// An engine, scripted servers and outside programs, all on loopback and all ended after each test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { createDispatch } from '../../electron/engine/dispatch';
import { Engine } from '../../electron/engine/engine';
import { newWorld } from '../../shared/world/world';

export function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'kiln-net-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Text is Latin-1, so that a string can hold any bytes. */
export async function startGame(greeting = 'Welcome.\r\n', host = '127.0.0.1') {
  const game = {
    port: 0,
    received: '',
    sockets: [],
    write: (text) => game.sockets.at(-1).write(text, 'latin1'),
    close() {
      server.close();
      for (const socket of game.sockets) socket.destroy();
    },
  };
  const server = createServer((socket) => {
    game.sockets.push(socket);
    socket.on('error', () => {});
    socket.on('data', (data) => {
      game.received += data.toString('latin1');
    });
    socket.write(greeting, 'latin1');
  });
  await once(server.listen(0, host), 'listening');
  game.port = server.address().port;
  onTestFinished(game.close);
  return game;
}

export async function freePort() {
  const game = await startGame();
  game.close();
  return game.port;
}

/** Starts a server program, and waits until it listens. */
export async function startProgram(port, command, ...args) {
  const child = spawn(command, args, { stdio: 'ignore' });
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child, 'spawn');
  const listens = () =>
    new Promise((resolve) => {
      const socket = connect(port, '127.0.0.1', () => socket.end());
      socket.on('error', () => {}).on('close', (failed) => resolve(!failed));
      socket.resume();
    });
  await expect.poll(listens).toBe(true);
}

export function startEngine() {
  const folder = newFolder();
  const engine = new Engine({ dataDir: folder, hasWindow: true });
  const dispatch = createDispatch(engine);
  const events = [];
  engine.on('message', (message) => events.push(message));
  onTestFinished(() => engine.shutDown());
  const call = async (name, params) => {
    const reply = await dispatch({ id: 1, call: name, params });
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  };
  const eventsOf = (name) => events.filter(({ event }) => event === name).map(({ data }) => data);

  function open(connection, fields = {}) {
    const session = engine.open({
      world: newWorld({ ...fields, connection: { host: '127.0.0.1', ...connection } }),
      folder,
    });
    const lines = [];
    session.output.onLines = (text) => lines.push(...text.split('\n'));
    return {
      session,
      lines,
      call: (name, params = {}) => call(name, { sessionId: session.id, ...params }),
      shows: (text) => expect.poll(() => lines.join('\n')).toMatch(text),
    };
  }

  return {
    engine,
    folder,
    call,
    eventsOf,
    open,
    play(connection, fields = {}) {
      const world = open(connection, fields);
      world.session.connect();
      return world;
    },
    /** Waits for a question, answers it, and gives it. */
    async answer(choice) {
      await expect.poll(() => engine.questions.size).toBe(1);
      const [{ question }] = engine.questions.values();
      engine.answer(question.id, choice);
      return question;
    },
  };
}

/** Runs the built command line on a world. */
export function runKiln(world, { nodeOptions = [], env = {} } = {}) {
  const folder = newFolder();
  const file = join(folder, 'world.kiln');
  writeFileSync(file, JSON.stringify({ formatVersion: 1, name: 'Test', ...world }));
  const args = [...nodeOptions, 'dist/kiln.js', 'run', '--config', folder, file];
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const kiln = { child, output: '' };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (data) => {
      kiln.output += data;
    });
  }
  return kiln;
}
