// Opening, choosing and closing sessions. Each is a tab.
import { unshield } from '../../../shared/text/shield';
import type { Command, Commands } from '../command';
import { indexIn } from '../data/lookup';
import type { Args } from '../run/args';
import { ScriptEnded, ScriptError } from '../run/errors';
import { exec, Flow } from '../run/execution';
import { runApart } from '../run/script';
import { forDisplay } from '../syntax/colours';
import type { Tintin } from '../tintin';
import { chooseOption } from './options';

function sessionNamed(tt: Tintin, name: string): Tintin {
  const { playing, root } = tt.sessions;
  const step = name === '+' ? 1 : name === '-' ? -1 : 0;
  let found = tt.sessions.named(name) ?? playing.find((other) => other.name === name);
  if (step !== 0) found = playing.at((playing.indexOf(tt) + step) % playing.length);
  else if (/^[-+]?\d+$/.test(name))
    found ??= Number(name) === 0 ? root : playing[indexIn(playing.length, Number(name))];
  if (!found) throw new ScriptError(`there is no session {${name}}`);
  return found;
}

function listSessions({ sessions, messages }: Tintin): void {
  const describe = (tt: Tintin) => {
    const [name, host, , port] = sessions.describe(tt);
    return `${name}  ${host}:${port}  ${tt.session.link.state}${tt === sessions.active ? ', active' : ''}`;
  };
  messages.tell(
    sessions.playing.map(describe).join('\n') || 'No session is open. Open one with #session {name} {host} {port}.',
  );
}

function open(tt: Tintin, args: Args, tls: boolean): Flow {
  const name = unshield(args.word());
  if (name === '') listSessions(tt);
  else if (args.done) tt.sessions.activate(sessionNamed(tt, name));
  else {
    const host = unshield(args.word());
    const port = args.number();
    if (!Number.isInteger(port) || port < 1 || port > 65_535)
      throw new ScriptError('it needs a name, a host, and a port from 1 to 65535');
    return tt.sessions.create(tt, { name, host, port, tls, file: args.lastName() }, ({ session }) => session.connect());
  }
  return Flow.Next;
}

const opener = (tls: boolean): Command => ({
  run: (tt, args) => open(tt, args, tls),
  check(checker) {
    const [name, host, port] = [checker.word(), checker.word(), checker.word()];
    if (host !== '') checker.session({ name, host, port, tls });
    checker.file(checker.rest().trimEnd());
  },
});

function end(tt: Tintin, message: string): never {
  const { session } = tt.sessions.root;
  if (message) tt.messages.show(forDisplay(message));
  // The player may have other worlds open, which are not the script's to end.
  const others = session.host.sessions().some((other) => other !== session && other.options.parent !== session);
  if (!others) session.host.quit();
  else
    for (const each of session.host.sessions().reverse())
      if (each === session || each.options.parent === session) session.host.close(each);
  throw new ScriptEnded();
}

export const sessionCommands: Commands = {
  session: opener(false),
  ssl: opener(true),
  all: {
    run(tt, args) {
      const script = args.expandedScript();
      for (const other of tt.sessions.playing) runApart(other, script);
    },
    check: (checker) => checker.body(),
  },
  snoop: {
    run(tt, args) {
      const other = sessionNamed(tt, args.word());
      const { snoopers } = other.lines;
      if (other === tt) throw new ScriptError('a session cannot snoop on itself');
      const on = args.done ? !snoopers.has(tt) : chooseOption(args.word(), { on: true, off: false, scroll: true });
      snoopers[on ? 'add' : 'delete'](tt);
      tt.messages.confirm('command', () => `${on ? 'Showing' : 'No longer showing'} the lines of ${other.name}.`);
    },
  },
  zap: {
    run(tt, args) {
      const { sessions } = tt;
      const target = args.done ? tt : sessionNamed(tt, args.lastName());
      if (sessions.isStartup(target)) return end(tt, '');
      if (target === sessions.root) target.session.link.disconnect();
      else sessions.zap(target);
      if (target === tt) exec.current = sessions.active;
      return Flow.Next;
    },
  },
  end: { run: (tt, args) => end(tt, args.rest()) },
};
