// What a family of commands gives the interpreter. The map, the path and the screen are such families.
import type { Checker } from './check/checker';
import type { DefinitionList } from './rules/definitions';
import type { Args } from './run/args';
import type { Flow } from './run/execution';
import type { BlockShape } from './syntax/arguments';
import type { Tintin } from './tintin';

export interface Command {
  /** Throw a ScriptError for what is wrong: the player is told of it, with the command, the file and the line. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most commands give nothing, and need not say so.
  run(tt: Tintin, args: Args): Flow | void;
  /** For `kiln check`: reads the arguments as written, and complains of what cannot work. */
  check?(checker: Checker): void;
  /** Lines that `#help` shows below the summary in `shared/tintin/commands.ts`. */
  help?(): string[];
  /** Runs only after a condition that was false, as #else does. */
  needsUnmet?: boolean;
  /** A block needs no semicolon after it: what follows the last one is the next command. */
  shape?: BlockShape;
}

/** By their full names. */
export type Commands = Record<string, Command>;

export interface Family {
  commands: Commands;
  /**
   * What its commands define, by the command's name, such as `pathdir`. This is all that #write, #kill, #class,
   * #info and inheritance from the start-up session need. Keep other state in a WeakMap by `tt`.
   */
  lists?: Record<string, (tt: Tintin) => DefinitionList>;
  /** Sees a command after aliases and speedwalk, still shielded. True keeps it from the server. */
  outgoing?(tt: Tintin, command: string): boolean;
  /** Shows the text of a #showme, #echo or #prompt at a row. An empty row is the default one of #prompt. */
  place?(tt: Tintin, ansi: string, row: string, column: string): void;
  /** Whether the screen is split. */
  isSplit?(tt: Tintin): boolean;
  /** `parent` is the start-up session, if the new one inherits from it. */
  start?(tt: Tintin, parent: Tintin | undefined): void;
  dispose?(tt: Tintin): void;
}
