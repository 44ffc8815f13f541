// `kiln serve`: the same engine and the same interface, in a browser.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Engine } from '../engine/engine';
import { LAUNCH_FLAGS, launchOptions } from '../engine/launch-options';
import { onEndSignal, surviveFaults, windDown } from '../engine/lifetime';
import { startWebServer } from './web-server';

export async function serveCommand(args: string[]): Promise<number> {
  const options = { ...LAUNCH_FLAGS, port: { type: 'string', default: '0' } } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`--port takes a number from 0 to 65535, not "${values.port}"`);
  }
  const engine = new Engine({ ...launchOptions(values), hasWindow: true });
  const server = await startWebServer(engine, join(__dirname, 'renderer'), Number(values.port));
  surviveFaults(engine);
  const ended = new Promise<void>((end) => {
    onEndSignal(end);
    engine.on('message', ({ event }) => event === 'app.quit' && end());
  });
  process.stdout.write(`Kiln is at ${server.url}\nOpen that address in a browser. Ctrl-C ends Kiln.\n`);
  void engine.worlds.openAll(positionals);

  await ended;
  server.close();
  engine.on('message', (message) => message.event === 'app.notice' && process.stderr.write(`${message.data.text}\n`));
  return windDown(engine) ? 0 : 1;
}
