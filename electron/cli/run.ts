// `kiln run FILE`: standard input is typed lines, and standard output is the game.
import { parseArgs } from 'node:util';
import { describeError } from '../engine/describe-error';
import { Engine } from '../engine/engine';
import { LAUNCH_FLAGS, launchOptions } from '../engine/launch-options';
import { onEndSignal, surviveFaults, windDown } from '../engine/lifetime';
import type { Session } from '../session/session';
import { Terminal } from './terminal';

/** Ends when a script quits, at Ctrl-C, or once both the input and every connection have ended. */
export async function runCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: LAUNCH_FLAGS, allowPositionals: true });
  if (positionals.length !== 1) throw new Error('run takes one file: kiln run FILE');
  const engine = new Engine(launchOptions(values));
  const complain = (text: string) => process.stderr.write(`${text}\n`);
  const outcome = { tried: false, connected: false, inputEnded: false };
  let terminal: Terminal | undefined;
  let end = () => {};
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  const endIfIdle = () => {
    const idle = engine.sessions().every(({ link }) => link.state === 'disconnected' && !link.retrying);
    // A slow reader, such as a pager, gets the last lines too.
    if (engine.sessions().length === 0 || (outcome.inputEnded && idle)) process.stdout.write('', () => end());
  };

  engine.on('session', (session) => {
    session.on('changed', () => {
      outcome.tried ||= session.link.state === 'connecting';
      outcome.connected ||= session.link.state === 'connected';
      if (outcome.inputEnded) setImmediate(endIfIdle);
    });
  });
  engine.on('message', (message) => {
    if (message.event === 'session.activated') terminal?.show(engine.session(message.data.sessionId));
    else if (message.event === 'session.closed') setImmediate(endIfIdle);
    else if (message.event === 'app.notice') complain(message.data.text);
    else if (message.event === 'app.quit') end();
    else if (message.event === 'window.request' && message.data.request.type === 'bell') ring();
  });

  try {
    const opened = await engine.worlds.open(positionals[0]!);
    terminal = new Terminal();
    // A script's start-up session has its own say, such as its errors, before the one that it opened.
    for (const session of new Set([opened, engine.active() ?? opened])) terminal.show(session);
  } catch (error) {
    complain(describeError(error));
    return 1;
  }

  terminal.input.on('line', (line) => enter(engine.active(), line)).on('SIGINT', end);
  terminal.input.on('close', () => {
    outcome.inputEnded = true;
    if (process.stdin.isTTY) end();
    else endIfIdle();
  });
  onEndSignal(end);
  process.stdout.on('error', end);
  surviveFaults(engine);

  await ended;
  const saved = windDown(engine);
  terminal.paint();
  terminal.input.close();
  process.stdin.destroy();
  return saved && (outcome.connected || !outcome.tried) ? 0 : 1;
}

/** A terminal has no input line to put a script's text in, so that text goes before what is typed next. */
function enter(session: Session | undefined, typed: string): void {
  if (!session) return;
  const line = session.input.text + typed;
  session.input = { text: '', cursor: 0 };
  session.commands.type(line);
}

function ring(): void {
  if (process.stdout.isTTY) process.stdout.write('\x07');
}
