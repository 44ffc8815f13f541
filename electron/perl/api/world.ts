// The methods of `$world` for its output, log, settings, connection and variables.
import { isVariableName } from '../../../shared/world/scripts';
import { stripColorize } from '../colorize';
import { isTrue, numberOf, textOf, type Value } from '../values';
import { type ApiTable, type Call, confirm, perlOf } from './call';
import { stripEscapes } from './globals';

const TINTIN_OPERATORS = /[;$@]/g;
const POINTS_PER_PIXEL = 0.75;

const secondsSince = (time: number | undefined) => (time ? Math.floor((Date.now() - time) / 1000) : 0);

function echoLines({ session }: Call, ...texts: Value[]): void {
  for (const text of texts) session.output.print(textOf(text));
}

function writeToLog({ session }: Call, ...texts: Value[]): void {
  for (const text of texts) session.log.write(stripColorize(stripEscapes(textOf(text)), true));
}

function font({ session }: Call): string {
  const { fontFamily, fontSize } = session.settings.display;
  return `${fontFamily || 'Monospace'} ${Math.round(fontSize * POINTS_PER_PIXEL)}`;
}

function turnTabs({ session }: Call, steps: number): void {
  const sessions = session.host.sessions();
  const from = sessions.indexOf(session.host.active() ?? session);
  session.host.activate(sessions.at((from + Math.trunc(steps)) % sessions.length) ?? session);
}

export const worldMethods: ApiTable = {
  echo: ({ session }, ...texts) => session.output.write(texts.map(textOf).join('')),
  echonl: echoLines,
  writetolog: writeToLog,
  echonlandlog(call, ...texts) {
    echoLines(call, ...texts);
    writeToLog(call, ...texts);
  },
  getline({ session, caller, wantsList }, which) {
    const { store } = session.output;
    const number = Math.trunc(numberOf(which));
    const line = number === 0 ? undefined : store.get(number < 0 ? store.end + number : store.first + number - 1);
    if (!line) return undefined;
    if (line.kind === 'server') caller.serverText.noteLine(line.text);
    return wantsList ? [line.text, Math.floor(line.time / 1000)] : line.text;
  },
  getinput: ({ session }) => session.input.text,
  setinput({ session }, value) {
    const text = textOf(value);
    session.input = { text, cursor: text.length };
    session.request({ type: 'setInput', text });
  },
  setstatus: ({ session }, text) => session.setStatus(stripEscapes(textOf(text))),
  logfile({ session }, file, timestamp) {
    if (file === undefined) session.log.stop();
    else session.log.start({ file: textOf(file), format: 'plain', timestamp: textOf(timestamp) });
  },
  getlogfile: ({ session }) => [session.log.path],

  cmdseparator({ session }, separator) {
    if (separator !== undefined) session.configure({ commands: { separator: textOf(separator) } });
    return session.settings.commands.separator;
  },
  commandecho({ session }, ...on) {
    if (on.length > 0) session.configure({ commands: { echo: isTrue(on[0]) } });
    return Number(session.settings.commands.echo);
  },
  getname: ({ session }) => session.settings.name,
  getcharacter: ({ session }) => [(session.settings.login.style !== 'none' && session.character) || undefined],
  getconntime: ({ session }) => secondsSince(session.link.connectedAt),
  getidletime: ({ session }) => secondsSince(session.lastSentAt ?? session.link.connectedAt),
  getmainfont: font,
  getentryfont: (call) => String(call.session.settings.kildclient?.['display/entryfont'] ?? font(call)),
  getkeycode({ session }) {
    if (!session.host.hasWindow) throw new Error('getkeycode needs the window');
    session.request({ type: 'command', command: 'perl.keycode' });
  },

  // These wait for the calling code, which may still have something to send.
  dc: ({ session }) => queueMicrotask(() => session.link.disconnect()),
  reconnect: ({ session }) => queueMicrotask(() => session.connect()),
  close: ({ session }) => queueMicrotask(() => session.host.close(session)),
  connectother({ session }) {
    queueMicrotask(() => session.link.disconnect());
    session.request({ type: 'command', command: 'start.show' });
  },
  next: (call, steps = 1) => turnTabs(call, numberOf(steps)),
  prev: (call, steps = 1) => turnTabs(call, -numberOf(steps)),
  save: ({ session }) => void session.autosave.saveWithMap(),

  makepermanent(call, ...values) {
    const { permanent } = perlOf(call.session);
    const names = values.map(textOf);
    permanent.setNames([...permanent.names, ...names.filter(isVariableName)]);
    const wrong = names.find((name) => !isVariableName(name));
    if (wrong !== undefined) throw new Error(`"${wrong}" names no variable. Give it in single quotes, as in '$gold'`);
    confirm(call, `Now permanent: ${names.join(' ')}`);
  },
  maketemporary(call, ...values) {
    const { permanent } = perlOf(call.session);
    permanent.setNames(permanent.names.filter((name) => !values.includes(name)));
    confirm(call, `Now temporary: ${values.map(textOf).join(' ')}`);
  },
  ispermanent: ({ session }, name) => Number(session.settings.scripts.permanentVariables.includes(textOf(name))),
  listpermanent({ session }) {
    const names = session.settings.scripts.permanentVariables;
    session.output.print(names.length > 0 ? names.join('\n') : 'No variable is permanent.');
  },

  tintin: ({ session, caller }, commands) =>
    session.tintin.run(caller.serverText.shield(textOf(commands), TINTIN_OPERATORS), {}),
  getvar({ session, caller }, name) {
    const value = session.tintin.getVariable(caller.serverText.shield(textOf(name)));
    return [value && caller.serverText.reveal(value)];
  },
  setvar({ session, caller: { serverText } }, name, value) {
    session.tintin.setVariable(serverText.shield(textOf(name)), serverText.shield(textOf(value), TINTIN_OPERATORS));
  },
};
