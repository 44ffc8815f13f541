// A real engine playing against a real socket, for tests.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { newWorld } from '../../../shared/world/world';
import { createDispatch } from '../../engine/dispatch';
import { Engine } from '../../engine/engine';

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kiln-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function listen(host = '127.0.0.1') {
  const game = { port: 0, socket: undefined, received: '', sent: () => game.received.split('\r\n').slice(0, -1) };
  const server = createServer({ noDelay: true }, (socket) => {
    game.socket = socket.on('error', () => {});
    socket.on('data', (data) => {
      game.received += data;
    });
  }).listen(0, host);
  await once(server, 'listening');
  game.port = server.address().port;
  onTestFinished(() => {
    game.socket?.destroy();
    server.close();
  });
  return game;
}

export function startEngine(options = {}) {
  const engine = new Engine({ dataDir: options.dataDir ?? scratchFolder(), ...options });
  onTestFinished(() => engine.shutDown());
  const messages = [];
  engine.on('message', (message) => messages.push(message));
  const dispatch = createDispatch(engine);
  const call = async (name, params = {}) => {
    const reply = await dispatch({ id: 1, call: name, params });
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  };
  return { engine, messages, dispatch, call };
}

export async function play(fields = {}, engineOptions = {}) {
  const game = await listen();
  const folder = join(scratchFolder(), 'world');
  mkdirSync(folder);
  const started = startEngine(engineOptions);
  const connection = { host: '127.0.0.1', port: game.port, ...fields.connection };
  const session = started.engine.open({ world: newWorld({ ...fields, connection }), folder });
  const connected = once(session, 'connected');
  session.connect();
  await connected;
  await expect.poll(() => game.socket).toBeDefined();
  const { store } = session.output;
  const start = store.end;
  const lines = () => Array.from({ length: store.end - start }, (_, index) => store.get(start + index));
  return {
    ...started,
    session,
    folder,
    game,
    lines,
    shown: () => lines().map((line) => line.text),
    type: (line) => session.commands.type(line),
    /** Sends text, and waits until its whole lines, or this many lines and prompts, have been through the triggers. */
    say: (text, pieces) => {
      // A listener for pieces makes each line go alone, so whole lines are awaited by their bytes.
      const heard = pieces
        ? counted(session, 'received', pieces, () => 1)
        : counted(session.link, 'bytes', Buffer.byteLength(text), (bytes) => bytes.length);
      game.socket.write(text);
      return heard;
    },
    /** All that has reached the server. A marker shows that nothing more is on its way. */
    sent: async () => {
      session.link.sendLine('<marker>');
      await expect.poll(() => game.sent().at(-1)).toBe('<marker>');
      const all = game.sent().slice(0, -1);
      game.received = '';
      return all;
    },
  };
}

function counted(emitter, event, total, size) {
  return new Promise((resolve) => {
    let left = total;
    emitter.on(event, function count(value) {
      left -= size(value);
      if (left > 0) return;
      emitter.off(event, count);
      setImmediate(resolve);
    });
  });
}
