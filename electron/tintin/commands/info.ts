// #info shows or saves the lists and the program's state.
import { shield, unshield } from '../../../shared/text/shield';
import { VERSION } from '../../../shared/version';
import type { Commands } from '../command';
import { Table, textOf, toValue, type Value } from '../data/table';
import { type Definition, listNames, listsNamed, pluralOf } from '../rules/definitions';
import { exec } from '../run/execution';
import { CONFIG_NAMES } from '../session/config';
import { findOption } from '../syntax/arguments';
import { widthOf } from '../syntax/width';
import type { Tintin } from '../tintin';
import { showDefinitions } from './defining';
import { chooseOption } from './options';

/** The TinTin++ whose behaviour Kiln follows. Scripts compare it with the version that they need. */
const FOLLOWED_VERSION = '2.02.62';

function sessionFacts(tt: Tintin): Table {
  const [name = '', host = '', address = '', port = ''] = tt.sessions.describe(tt);
  const created = Math.floor((tt.session.link.connectedAt ?? performance.timeOrigin) / 1000);
  const active = tt.sessions.active === tt ? 1 : 0;
  return Table.from({
    NAME: name,
    ACTIVE: active,
    CLASS: tt.classes.current,
    CREATED: created,
    HOST: host,
    IP: address,
    PORT: host && port,
  });
}

const numbered = (values: readonly (string | undefined)[] = []) =>
  Table.from(Object.fromEntries(values.map((value, index) => [index, value ?? ''])));

const TOPICS: Record<string, (tt: Tintin, argument: string) => Value> = {
  arguments: () => numbered(exec.slots[0]),
  cpu: () => Table.from({ USER: process.cpuUsage().user, SYSTEM: process.cpuUsage().system }),
  environ(tt) {
    // The environment may hold keys and tokens, which only a script that may run programs could get at anyway.
    tt.session.sandbox.requireShell();
    return Table.from(
      Object.fromEntries(Object.entries(process.env).map(([name, value]) => [name, shield(value ?? '')])),
    );
  },
  input: ({ session: { input } }) =>
    Table.from({ BUFFER: shield(input.text), CURSOR: input.cursor, LENGTH: input.text.length }),
  matches: () => numbered(exec.slots.length > 1 ? exec.slots.at(-1) : []),
  mccp: ({ session }) => Table.from({ MCCP2: +session.link.speaks('MCCP2'), MCCP3: +session.link.speaks('MCCP3') }),
  memory: () => Table.from({ USED: process.memoryUsage().heapUsed }),
  output: ({ lines }) =>
    Table.from({
      LINE: shield(lines.current?.ansi ?? ''),
      RAWBUF: shield(lines.current?.ansi ?? ''),
      STRBUF: shield(lines.current?.text ?? ''),
    }),
  session: sessionFacts,
  sessions: ({ sessions }) =>
    Table.from(Object.fromEntries([sessions.root, ...sessions.playing].map((tt) => [tt.name, sessionFacts(tt)]))),
  stack: () => Table.from({ DEPTH: exec.depth, FILE: exec.origin?.file ?? '', LINE: exec.origin?.line ?? 0 }),
  system: ({ session }) =>
    Table.from({
      CLIENT_NAME: 'TinTin++',
      CLIENT_VERSION: FOLLOWED_VERSION,
      CWD: session.options.folder,
      HOME: session.options.folder,
      KILN_VERSION: VERSION,
      LANG: 'C.UTF-8',
      OS: process.platform.toUpperCase(),
      PID: process.pid,
      TERM: 'xterm-256color',
      TINTIN: session.options.folder,
    }),
  tokenizer: (tt) => TOPICS.stack!(tt, ''),
  unicode: (_, text) =>
    Table.from({
      INDEX: unshield(text).codePointAt(0) ?? 0,
      SIZE: Buffer.byteLength(unshield(text)),
      WIDTH: widthOf(text),
    }),
};

function definitionFacts(list: string, { args, className, shots }: Definition): Table {
  const [arg1 = '', arg2 = '', arg3 = '', arg4 = ''] = args;
  const value = list === 'variable' ? toValue(arg2) : arg2;
  const nest = value instanceof Table ? value.size : 0;
  return Table.from({ arg1, arg2, arg3, arg4, class: className, nest, shots });
}

function entriesOf(tt: Tintin, name: string): Definition[] {
  const plain = (texts: Iterable<string>) => Array.from(texts, (text) => ({ args: [text], className: '', shots: 0 }));
  if (name === 'class') return plain([...tt.classes.known.keys()].sort());
  if (name === 'config')
    return CONFIG_NAMES.map((option) => ({
      args: [option.toUpperCase(), tt.config.get(option)],
      className: '',
      shots: 0,
    }));
  return name === 'history' ? plain(tt.sessions.history) : (tt.lists.get(name)?.entries() ?? []);
}

function listInfo(tt: Tintin, name: string, word: string): void {
  const option = chooseOption(word || 'list', { list: 'list', on: 'on', off: 'off', save: 'save' });
  if (option === 'save')
    tt.variables.set(
      `info[${pluralOf(name).toUpperCase()}]`,
      new Table(entriesOf(tt, name).map((entry) => definitionFacts(name, entry))),
    );
  else if (option !== 'list') tt.messages.debugged[option === 'on' ? 'add' : 'delete'](name);
  else if (tt.lists.has(name)) showDefinitions(tt, name);
  else
    tt.messages.tell(
      entriesOf(tt, name)
        .map(({ args }) => args[0])
        .join('\n') || `There are no ${pluralOf(name)}.`,
    );
}

function overview(tt: Tintin): string {
  const row = (name: string) => {
    const states = [
      tt.ignored.has(name) && 'ignored',
      tt.messages.silenced.has(name) && 'no messages',
      tt.messages.debugged.has(name) && 'debugged',
    ];
    return `${pluralOf(name).padEnd(12)} ${String(entriesOf(tt, name).length).padStart(5)}  ${states.filter(Boolean).join(', ')}`;
  };
  return listNames(tt).map(row).join('\n');
}

export const infoCommands: Commands = {
  info: {
    run(tt, args) {
      const [word, option] = [args.word(), args.word()];
      const isList =
        word.toLowerCase() === 'all' ||
        listNames(tt).some((name) => name === word.toLowerCase() || pluralOf(name).startsWith(word.toLowerCase()));
      const topic = isList ? undefined : findOption(word, Object.keys(TOPICS));
      if (word === '') tt.messages.tell(overview(tt));
      else if (!topic) for (const name of listsNamed(tt, word)) listInfo(tt, name, option);
      else {
        const facts = TOPICS[topic]!(tt, option);
        if (topic !== 'unicode' && findOption(option, ['save']))
          tt.variables.set(`info[${topic.toUpperCase()}]`, facts);
        else tt.messages.tell(textOf(facts));
      }
    },
    help: () => [`Topics: ${Object.keys(TOPICS).join(', ')}.`],
  },
};
