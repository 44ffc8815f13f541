// Commands whose first argument picks what they do, such as #line and #buffer.

import { unshield } from '../../../shared/text/shield';
import type { Checker } from '../check/checker';
import type { Command } from '../command';
import { ScriptError } from '../run/errors';
import { exec } from '../run/execution';
import { findOption } from '../syntax/arguments';
import type { Tintin } from '../tintin';

export interface Option extends Pick<Command, 'run' | 'check'> {
  /** Its arguments, a bar, and what it does. Left out for an old name. */
  help?: string;
}

export function optionHelp(command: string, options: Record<string, { help?: string }>): string[] {
  return Object.entries(options).flatMap(([name, { help }]) => {
    const [usage, summary] = help?.split(/ ?\| /) ?? [];
    return help ? [`${`#${command} ${name} ${usage}`.padEnd(44)} ${summary}`] : [];
  });
}

export function chooseOption<Chosen>(word: string, options: Record<string, Chosen>): Chosen {
  const name = Object.hasOwn(options, word) ? word : findOption(unshield(word), Object.keys(options));
  if (name === undefined)
    throw new ScriptError(`there is no option "${word}". It has ${Object.keys(options).join(', ')}`);
  return options[name]!;
}

export function checkOption(checker: Checker, options: Record<string, Pick<Command, 'check'>>): void {
  const name = checker.option(Object.keys(options));
  if (name) options[name]!.check?.(checker);
}

/** An abbreviation means the first option that fits. With none, the command lists them. */
export function withOptions(command: string, options: Record<string, Option>): Command {
  const help = () => optionHelp(command, options);
  return {
    run: (tt, args) =>
      args.done ? tt.messages.tell(help().join('\n')) : chooseOption(args.word(), options).run(tt, args),
    check: (checker) => checkOption(checker, options),
    help,
  };
}

/** `on`, `off`, or nothing to change over. */
export function switchedOn(word: string, present: boolean): boolean {
  return word === '' ? !present : chooseOption(word, { on: true, off: false });
}

/** For what only a terminal can do. Scripts repeat such a command at each redraw, so a session is told once. */
export function withoutEffect(usage: string, reason: string): Option {
  const told = new WeakSet<Tintin>();
  return {
    run(tt) {
      if (exec.typed || !told.has(tt)) tt.messages.tell(`#${usage} has no effect in Kiln: ${reason}.`);
      told.add(tt);
    },
  };
}
