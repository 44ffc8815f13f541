// `kiln check FILE...`: says what is wrong or unsupported, without connecting, running a program or writing a file.
import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { describeProblem, type Problem } from '../../shared/problem';
import { newWorld } from '../../shared/world/world';
import { checkWorld } from '../engine/check-world';
import { LAUNCH_FLAGS, type LaunchOptions, launchOptions } from '../engine/launch-options';
import { isTintinFile } from '../engine/transfer/formats';
import { isPerlFile } from '../perl/source-file';
import { Sandbox } from '../session/sandbox';
import { FileError } from '../store/file-error';
import type { LoadedWorld } from '../store/loaded-world';
import { readBytes } from '../store/text-file';
import { readWorldFile } from '../store/world-file';
import { checkTintin } from '../tintin/check';

export async function checkCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: LAUNCH_FLAGS, allowPositionals: true });
  if (positionals.length === 0) throw new Error('check takes one or more files: kiln check FILE...');
  const options = launchOptions(values);
  const problems = positionals.flatMap((path) => checkFile(path, options));
  for (const problem of problems) process.stdout.write(`${describeProblem(problem).replaceAll('\n', ' ')}\n`);
  return problems.length > 0 ? 1 : 0;
}

function checkFile(path: string, { dataDir, grants, charset }: LaunchOptions): Problem[] {
  const file = resolve(path);
  const folder = dirname(file);
  const sandbox = new Sandbox({ folder, file, dataDir, grants: () => grants });
  try {
    if (isTintinFile(path)) return checkTintin(path, charset);
    const loaded = isPerlFile(path) ? worldOfPerlScript(path) : readWorldFile(path, charset);
    return checkWorld(loaded, { path, folder, sandbox, charset });
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return [{ path: error.path, line: error.line ?? 1, message: error.message }];
  }
}

function worldOfPerlScript(path: string): LoadedWorld {
  // A file that cannot be read is told as any other is, and not as a world's missing script.
  readBytes(path);
  return { world: newWorld({ scripts: { perlFile: resolve(path) } }), warnings: [], rulesOnly: true, lineOf: () => 1 };
}
