import { unshield } from '../../../shared/text/shield';
import type { Checker } from '../check/checker';
import type { Commands } from '../command';
import { definitionLine, definitionText } from '../rules/script-text';
import type { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { exec } from '../run/execution';
import { runApart } from '../run/script';
import type { Tintin } from '../tintin';
import { readScript, writeScript } from './files';
import { checkOption, chooseOption, optionHelp } from './options';

interface ClassOption {
  help: string;
  run(tt: Tintin, name: string, args: Args): void;
  check?(checker: Checker): void;
}

function whileOpen(tt: Tintin, name: string, work: () => void): void {
  const wasOpen = tt.classes.current === name;
  tt.classes.open(name);
  try {
    work();
  } finally {
    if (!wasOpen) tt.classes.close(name);
  }
}

function list(tt: Tintin, name: string): void {
  const lines = tt.classes.members(name).map(([command, definition]) => definitionLine(command, definition));
  tt.messages.tell(lines.join('\n') || `The class {${name}} is empty.`);
}

const OPTIONS: Record<string, ClassOption> = {
  assign: {
    help: '{commands} | Runs commands with the class open.',
    run: (tt, name, args) => whileOpen(tt, name, () => runApart(tt, args.expandedScript())),
    check: (checker) => checker.body(),
  },
  clear: {
    help: '| Closes it, and removes its members.',
    run({ classes }, name) {
      classes.close(name);
      classes.clear(name);
    },
  },
  close: { help: '| Closes it, and reopens the one before.', run: (tt, name) => tt.classes.close(name) },
  kill: { help: '| Closes it, and removes it and its members.', run: (tt, name) => tt.classes.kill(name) },
  list: { help: '| Shows its members.', run: list },
  load: {
    help: '| Brings back what "save" kept.',
    run(tt, name) {
      if (!tt.classes.load(name)) throw new ScriptError(`the class {${name}} has not been saved`);
    },
  },
  open: { help: '| What is defined from now on joins it.', run: (tt, name) => tt.classes.open(name) },
  read: {
    help: '{file} | Reads a file with the class open.',
    run: (tt, name, args) => whileOpen(tt, name, () => exec.withoutWaiting(() => readScript(tt, args.word()))),
    check: (checker) => checker.file(checker.word()),
  },
  save: {
    help: '| Keeps a copy of its members.',
    run: (tt, name) => void tt.classes.known.set(name, tt.classes.members(name)),
  },
  size: {
    help: '{variable} | Stores the number of members.',
    run: (tt, name, args) => tt.variables.set(args.lastName(), String(tt.classes.members(name).length)),
  },
  write: {
    help: '{file} | Saves its members as a script.',
    run(tt, name, args) {
      const members = tt.classes.members(name).filter(([command]) => command !== 'delay');
      const body = members.map(([command, definition]) => definitionText(command, definition)).join('');
      writeScript(tt, args.lastName(), `#CLASS {${name}} OPEN\n\n${body}\n#CLASS {${name}} CLOSE\n`);
    },
  },
};

/** These work on a class that is not there, and do not make it. */
const PASSIVE = [OPTIONS.close, OPTIONS.kill, OPTIONS.list, OPTIONS.size];

export const classCommands: Commands = {
  class: {
    run(tt, args) {
      const { classes, messages } = tt;
      const name = unshield(args.word());
      if (name === '') {
        const describe = (each: string) =>
          `${each}: ${classes.members(each).length} members${each === classes.current ? ', open' : ''}`;
        messages.tell([...classes.known.keys()].sort().map(describe).join('\n') || 'There are no classes.');
        return;
      }
      const option = args.done ? OPTIONS.list! : chooseOption(args.word(), OPTIONS);
      if (!PASSIVE.includes(option)) classes.create(name);
      option.run(tt, name, args);
      if (option !== OPTIONS.list)
        messages.confirm('class', () => `The class {${name}} has ${classes.members(name).length} members.`);
    },
    check(checker) {
      checker.word();
      checkOption(checker, OPTIONS);
    },
    help: () => optionHelp('class {name}', OPTIONS),
  },
};
