// #system, #script and #run, which need the shell grant.
import { spawn, spawnSync } from 'node:child_process';
import { isShielded, shield, unshield } from '../../../shared/text/shield';
import type { Commands } from '../command';
import { Table } from '../data/table';
import { ScriptError } from '../run/errors';
import { exec } from '../run/execution';
import { runApart, Script } from '../run/script';
import { applyColours } from '../syntax/colours';
import { decodeBytes } from '../syntax/escapes';
import type { Tintin } from '../tintin';
import { linesOf } from './files';

const MAX_OUTPUT = 16 * 1024 * 1024;

/**
 * The server's punctuation and line breaks reach the shell as the values of variables, which it never reads as
 * syntax. The quotes round each depend on the quotes that it stands in. Backslashes are the shell's, not TinTin++'s.
 */
function shellCommand(text: string): string {
  const values: string[] = [];
  let quote = '';
  let escaped = false;
  const spelled = decodeBytes(text.replace(/[\r\n\u2028\u2029]/g, ' '));
  const command = spelled.replace(/[\ufdd0-\ufdef]+|./gs, (found) => {
    const wasEscaped = escaped;
    escaped = found === '\\' && !wasEscaped && quote !== "'";
    if (isShielded(found)) {
      const name = `\${kiln_${values.push(unshield(found))}}`;
      // A backslash would take the quote or the dollar that follows it, so a line end takes the backslash away.
      return (wasEscaped ? '\n' : '') + (quote === '"' ? name : `${quote}"${name}"${quote}`);
    }
    if (!wasEscaped && (found === '"' || found === "'")) quote = quote === '' ? found : quote === found ? '' : quote;
    return found;
  });
  if (values.length > 0 && process.platform === 'win32')
    throw new ScriptError("the server's text cannot be passed safely to cmd.exe");
  return values.map((value, index) => `kiln_${index + 1}='${value.replaceAll("'", "'\\''")}'; `).join('') + command;
}

function runProgram(tt: Tintin, text: string): { output: string[]; errors: string[] } {
  const { sandbox, options, settings } = tt.session;
  if (text === '') throw new ScriptError('it needs a shell command');
  sandbox.requireShell();
  const command = shellCommand(text);
  const failed = (reason: string) => tt.events.raise('SYSTEM ERROR', tt.name, shield(reason));
  if (/&\s*$/.test(command)) {
    // What is left running would hold the pipes open.
    spawn(command, { shell: true, cwd: options.folder, stdio: 'ignore' }).on('error', ({ message }) => failed(message));
    return { output: [], errors: [] };
  }
  const timeout = settings.scripts.timeLimitSeconds * 1000;
  const result = spawnSync(command, {
    shell: true,
    cwd: options.folder,
    encoding: 'utf8',
    timeout,
    maxBuffer: MAX_OUTPUT,
    killSignal: 'SIGKILL',
  });
  exec.checkClock();
  if (!result.error) return { output: linesOf(result.stdout), errors: linesOf(result.stderr) };
  failed(result.error.message);
  throw result.error;
}

/**
 * A program may hand the server's text back in any form, so each mark that it was given shielded is shielded wherever
 * it stands in the output. Only a leading command that the script itself spelled keeps its `#`.
 */
function shieldEchoed(line: string, command: string): string {
  const head = /^\s*#\w+/.exec(line)?.[0] ?? '';
  const kept = command.includes(head.trim()) ? head : '';
  return (
    kept +
    line.slice(kept.length).replace(/[!-/:-@[-`{-~]/g, (mark) => (command.includes(shield(mark)) ? shield(mark) : mark))
  );
}

export const shellCommands: Commands = {
  system: {
    run(tt, args) {
      const { output, errors } = runProgram(tt, args.rest());
      for (const line of [...output, ...errors]) tt.messages.show(line);
    },
  },
  script: {
    run(tt, args) {
      const first = args.name();
      const stores = !args.done;
      const { output, errors } = runProgram(tt, stores ? args.rest() : first);
      for (const line of errors) tt.messages.show(line);
      // Shielded, a program's colour codes would no longer be read as such.
      if (stores) tt.variables.set(first, new Table(output.map((line) => shield(applyColours(line)))));
      else for (const line of output) runApart(tt, new Script(shieldEchoed(line, first)));
    },
  },
  run: {
    run(tt, args) {
      const [name, command, file] = [unshield(args.word()), args.rest(), args.rest()];
      if (command === '') throw new ScriptError('it needs a name and a shell command');
      tt.session.sandbox.requireShell();
      const destination = { name, host: '', port: 23, tls: false, file };
      return tt.sessions.create(tt, destination, ({ session }) =>
        session.link.runProgram(shellCommand(command), session.options.folder),
      );
    },
    check(checker) {
      checker.session({ name: checker.word(), host: '', port: '', tls: false });
      checker.rest();
      checker.file(checker.rest().trimEnd());
    },
  },
};
