import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { LAUNCH_FLAGS, type LaunchOptions, launchOptions } from '../engine/launch-options';
import { isTelnetLink } from '../engine/telnet-link';

export interface Launch extends LaunchOptions {
  /** Full paths, and telnet links. */
  targets: string[];
}

const isText = (value: unknown) => typeof value === 'string';

/** Flags that Kiln does not know are Chromium's. `hasAppPath` is for `electron .`, where the dot is no world. */
export function readArguments(args: string[], { hasAppPath = false, platform = process.platform } = {}): Launch {
  // Windows pastes a link into the command line as it is, so a web page could put flags behind one.
  const link = platform === 'win32' ? args.findIndex(isTelnetLink) : -1;
  const trusted = link < 0 ? args : args.slice(0, link + 1);
  const { values, positionals } = parseArgs({ args: trusted, options: LAUNCH_FLAGS, strict: false });
  const options = launchOptions({
    config: isText(values.config) ? values.config : undefined,
    charset: isText(values.charset) ? values.charset : undefined,
    'allow-dir': [values['allow-dir']].flat().filter(isText),
    'allow-shell': values['allow-shell'] === true,
  });
  return { ...options, targets: positionals.slice(hasAppPath ? 1 : 0).map(toTarget) };
}

function toTarget(argument: string): string {
  if (isTelnetLink(argument)) return argument;
  try {
    // Linux file managers pass a file as a URL.
    return argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(argument);
  } catch {
    // The engine then says that there is no such file.
    return argument;
  }
}
