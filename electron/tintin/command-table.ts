// Puts the families of commands together, on first use.
import type { Command, Commands, Family } from './command';
import { bufferCommands } from './commands/buffer';
import { classCommands } from './commands/class';
import { configCommands } from './commands/config';
import { cursorCommands } from './commands/cursor';
import { fileCommands } from './commands/files';
import { flowCommands } from './commands/flow';
import { helpCommands } from './commands/help';
import { historyCommands } from './commands/history';
import { infoCommands } from './commands/info';
import { lineCommands } from './commands/line';
import { listCommands } from './commands/list';
import { logCommands } from './commands/log';
import { scanCommands } from './commands/scan';
import { sessionCommands } from './commands/session';
import { shellCommands } from './commands/shell';
import { switchCommands } from './commands/switches';
import { textCommands } from './commands/text';
import { timerCommands } from './commands/timers';
import { triggerCommands } from './commands/triggers';
import { variableCommands } from './commands/variables';
import { mapFamily } from './map';
import { pathFamily } from './path';
import { ScriptError } from './run/errors';
import { screenFamily } from './screen';

let table: Map<string, Command> | undefined;

let allFamilies: readonly Family[] | undefined;

export function families(): readonly Family[] {
  allFamilies ??= [mapFamily, pathFamily, screenFamily];
  return allFamilies;
}

const UNSUPPORTED = 'Kiln does not support this command';
const unsupported: Command = {
  run() {
    throw new ScriptError(UNSUPPORTED);
  },
  check: (checker) => checker.complain(UNSUPPORTED),
};

function buildTable(): Map<string, Command> {
  const groups: Commands[] = [
    bufferCommands,
    classCommands,
    configCommands,
    cursorCommands,
    fileCommands,
    flowCommands,
    helpCommands,
    historyCommands,
    infoCommands,
    lineCommands,
    listCommands,
    logCommands,
    scanCommands,
    sessionCommands,
    shellCommands,
    switchCommands,
    textCommands,
    timerCommands,
    triggerCommands,
    variableCommands,
    ...families().map(({ commands }) => commands),
  ];
  return new Map(groups.flatMap((group) => Object.entries(group)));
}

/** `name` is a full name from `shared/tintin/commands.ts`, or empty. */
export function commandNamed(name: string): Command | undefined {
  table ??= buildTable();
  return name === '' ? undefined : (table.get(name) ?? unsupported);
}
