// Reading and writing script files, within what the session's sandbox allows.
import { messageOf } from '../../../shared/problem';
import { shield, unshield } from '../../../shared/text/shield';
import { writeAtomically } from '../../store/atomic-write';
import { readBytes } from '../../store/text-file';
import type { Commands } from '../command';
import { definitionText } from '../rules/script-text';
import { ScriptError } from '../run/errors';
import { exec, Flow, type Rest } from '../run/execution';
import { Script } from '../run/script';
import { decodeScript } from '../syntax/charset';
import { commandCharacterOf, type FileCommand, parseScriptFile } from '../syntax/script-file';
import type { Tintin } from '../tintin';

/** Any text file that a script may read. */
export function readText({ session, messages }: Tintin, name: string): string {
  if (name === '') throw new ScriptError('it needs the name of a file');
  const bytes = readBytes(session.sandbox.resolve(name, 'read'));
  const { text, doubt } = decodeScript(
    bytes,
    unshield(name),
    session.options.charset,
    session.settings.connection.charset,
  );
  if (doubt) messages.tell(doubt.describe());
  return text;
}

/** The path of a file that a script may change. */
export function writable(tt: Tintin, name: string): string {
  if (name === '') throw new ScriptError('it needs the name of a file');
  const path = tt.session.sandbox.resolve(name, 'write');
  if (path === tt.sessions.root.session.options.file)
    throw new ScriptError(`${name} is the file that was opened, which Kiln never changes`);
  return path;
}

export const linesOf = (text: string) => (text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/));

function runCommands(commands: FileCommand[], start: number, file: string, finish: () => void): Flow {
  const { origin, typed } = exec;
  let flow: Flow = Flow.Next;
  exec.typed = false;
  for (let index = start; index < commands.length && flow !== Flow.Wait; index++) {
    exec.origin = { file, line: commands[index]!.line };
    flow = new Script(commands[index]!.text).runInScope();
    if (flow === Flow.Wait) exec.putOff(() => runCommands(commands, index + 1, file, finish));
  }
  exec.origin = origin;
  exec.typed = typed;
  if (flow !== Flow.Wait) finish();
  return flow;
}

/** `file` names the text in errors and in the editors. */
export function runScriptText(tt: Tintin, text: string, file: string, finish = () => {}): Flow {
  const parsed = parseScriptFile(text);
  if (parsed.fault) {
    const message = `${parsed.fault.message}, so the file was not run`;
    const { origin } = exec;
    exec.origin = { file, line: parsed.fault.line };
    tt.events.raise('READ ERROR', shield(file), message);
    tt.messages.error(message);
    exec.origin = origin;
    return Flow.Next;
  }
  tt.sessions.commandCharacter = commandCharacterOf(parsed) ?? tt.sessions.commandCharacter;
  exec.current = tt;
  return runCommands(parsed.commands, 0, file, finish);
}

/** A file that cannot be read is named to the player as an error of `command`. */
export function readScript(tt: Tintin, name: string, command = 'read'): Flow {
  let text: string;
  try {
    text = readText(tt, name);
  } catch (error) {
    tt.events.raise('READ ERROR', shield(name), shield(messageOf(error)));
    if (tt.messages.offer(`#READ {${name}} - FILE NOT FOUND.`)) tt.messages.failed(command, error);
    return Flow.Next;
  }
  const file = unshield(name);
  return runScriptText(tt, text, file, () => {
    exec.current?.events.raise('READ FILE', name);
    tt.messages.confirm('command', () => `Read ${file}.`);
  });
}

export function writeScript(tt: Tintin, name: string, text: string): void {
  try {
    writeAtomically(writable(tt, name), text.replace(/^#(?=[A-Z]{3})/gm, tt.sessions.commandCharacter));
  } catch (error) {
    tt.events.raise('WRITE ERROR', shield(name), shield(messageOf(error)));
    throw error;
  }
  tt.events.raise('WRITE FILE', name);
  tt.messages.confirm('command', () => `Wrote ${name}.`);
}

/** What #write saves: not members of a class, delays, or what fires only so many times. */
function sessionText(tt: Tintin): string {
  const sections = [...tt.lists].map(([command, list]) => {
    const lasting = command === 'delay' ? [] : list.entries().filter(({ className, shots }) => !className && !shots);
    return lasting.map((definition) => definitionText(command, definition)).join('');
  });
  return sections.filter(Boolean).join('\n') || '#NOP\n';
}

/** Sends a file's lines, as text. With a delay, the script goes on after the last. */
export function sendFile(tt: Tintin, name: string, delaySeconds: number): Flow {
  const lines = linesOf(readText(tt, name)).map(shield);
  if (delaySeconds <= 0) {
    for (const line of lines) tt.input.send(line);
    return Flow.Next;
  }
  const rest: Rest = [];
  const next = () => {
    const line = tt.session.link.state === 'disconnected' ? undefined : lines.shift();
    if (line !== undefined) setTimeout(next, delaySeconds * 1000);
    if (!tt.session.closed) tt.enter(() => (line === undefined ? exec.resume(rest) : tt.input.send(line)));
  };
  if (lines.length > 0) tt.input.send(lines.shift()!);
  setTimeout(next, delaySeconds * 1000);
  return exec.pause(rest);
}

export const fileCommands: Commands = {
  read: { run: (tt, args) => readScript(tt, args.word()), check: (checker) => checker.file(checker.word()) },
  write: { run: (tt, args) => writeScript(tt, args.word(), sessionText(tt)) },
  textin: { run: (tt, args) => sendFile(tt, args.word(), args.number('rest')) },
};
