// The methods of `$world` that send.
import { messageOf } from '../../../shared/problem';
import { unshield } from '../../../shared/text/shield';
import { readSource } from '../source-file';
import { isAttributes, numberOf, textOf, type Value } from '../values';
import type { ApiFunction, ApiTable, Call } from './call';

/** A line end in the middle of the server's text must not start a command of its choosing. */
function linesOf({ caller }: Call, value: Value): string[] {
  const text = textOf(value);
  if (!/[\r\n]/.test(text)) return [text];
  const safe = caller.serverText.replace(text, (found) => found.replace(/[\r\n]+(?=[^\r\n])/g, ' '));
  return safe.split(/\r?\n/);
}

const sender =
  (echo: boolean | undefined): ApiFunction =>
  (call, ...texts) => {
    for (const text of texts) for (const line of linesOf(call, text)) call.session.send(line, { echo });
  };

/** A text of several lines, or an array of lines. */
function manyLines(call: Call, value: Value): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => linesOf(call, textOf(item).replace(/\r?\n$/, '')));
  const text = textOf(value).replace(/[\r\n]+$/, '');
  return text === '' ? [] : linesOf(call, text);
}

function fileLines({ caller: { session } }: Call, name: Value): string[] | undefined {
  try {
    const path = session.sandbox.resolve(textOf(name), 'read');
    const { bytes, doubt } = readSource(path, session.options.charset, session.settings.connection.charset);
    if (doubt) throw doubt;
    const text = bytes.toString();
    return text === '' ? [] : text.replace(/\n$/, '').split('\n');
  } catch (error) {
    session.output.error(`${textOf(name)} was not sent: ${messageOf(error)}`);
    return undefined;
  }
}

function sendPaced({ session }: Call, lines: string[], delay: Value, count: Value): number {
  session.sendLines(lines, {
    delaySeconds: delay === undefined ? undefined : Math.max(0, numberOf(delay)),
    linesAtATime: count === undefined ? undefined : Math.max(1, Math.trunc(numberOf(count))),
  });
  return 1;
}

/** KildClient gives each alias one turn here, on its first match. */
function expandAliases({ session, caller }: Call, value: Value): string {
  const list = session.rules.alias;
  let line = caller.serverText.shield(textOf(value));
  list.compileWaiting();
  for (const live of [...list.all]) {
    const { enabled, syntax, language } = live.rule;
    const match = enabled && syntax !== 'tintin' && language !== 'tintin' && list.match(live, unshield(line));
    if (match) line = session.commands.aliases.replace(live, line, match, false, true) ?? line;
  }
  return unshield(line);
}

export const sendingMethods: ApiTable = {
  send: sender(undefined),
  sendecho: sender(true),
  sendnoecho: sender(false),
  interpret: ({ session, caller }, line) => session.commands.interpret(caller.serverText.shield(textOf(line))),
  expandalias: expandAliases,
  path: ({ session }, steps) => session.commands.walk(textOf(steps)),
  sendlines: (call, lines, delay, count) => sendPaced(call, manyLines(call, lines), delay, count),
  sendfile(call, file, delay, count) {
    if (file === undefined) throw new Error('sendfile needs a file');
    const lines = fileLines(call, file);
    return lines ? sendPaced(call, lines, delay, count) : '';
  },
  mlsend(call, attributes) {
    if (!isAttributes(attributes)) throw new Error('mlsend takes its attributes in braces');
    const { initialtext, file, finaltext, linestart, lineend, delay, linesatime } = attributes;
    const middle = textOf(file) === '' ? [] : fileLines(call, file);
    if (!middle) return '';
    const lines = [...manyLines(call, initialtext), ...middle, ...manyLines(call, finaltext)];
    const wrapped = lines.map((line) => textOf(linestart) + line + textOf(lineend));
    return sendPaced(call, wrapped, delay, linesatime);
  },
  sendmsdpcommand: ({ session }, command, ...values) => void session.link.sendMsdpCommand(textOf(command), values),
};

/** The message comes as JSON, which keeps numbers and strings apart. */
export const sendServerData: ApiFunction = ({ session }, json) => {
  const message: Record<string, unknown> = JSON.parse(textOf(json)) ?? {};
  const { data } = message;
  const protocol = String(message.protocol).toUpperCase();
  const name = [message.package, message.subpackage, message.message].filter(Boolean).join('.');
  if (protocol === 'GMCP' && name) session.link.sendGmcp(name, data);
  else if (protocol === 'MSDP' && typeof data === 'object' && data !== null) session.link.sendMsdp(data);
  else throw new Error('sendserverdata needs the protocol GMCP and a package, or the protocol MSDP and a hash of data');
};
