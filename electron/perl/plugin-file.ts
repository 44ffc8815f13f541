// Finds a plugin's file, and reads its header.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { PluginHeader } from '../../shared/protocol/perl';
import type { Sandbox } from '../session/sandbox';
import { builtInFile, PLUGIN_FOLDER } from './built-in';
import { readSource } from './source-file';
import { fromPerlPath, toPerlPath } from './wasm/file-system';

export interface PerlFile {
  /** As Perl opens it. */
  path: string;
  source: string;
}

const IN_KILDCLIENT = /(?:^|[\\/])kildclient[\\/]plugins[\\/](\w+\.pl)$/i;
const HEADER =
  /^package\s+([\w:]+)\s*;\s*\n#:\s*Version:[ \t]*(.*?)\s*\n#:\s*Description:[ \t]*(.*?)[ \t\r]*(?:\n#:\s*Author:[ \t]*(.*?)[ \t\r]*)?(?:\n|$)/;

/** Throws if it is missing or out of the script's reach. */
export function readPerlFile(name: string, sandbox: Sandbox): PerlFile {
  const path = sandbox.resolve(name, 'read');
  if (!existsSync(path)) throw new Error(`there is no file ${path}`);
  return { path: toPerlPath(path), source: readSource(path).bytes.toString() };
}

/** A bare name is looked for in `folders`. A path into KildClient's installation gives Kiln's plugin of that name. */
export function findPlugin(name: string, folders: string[], sandbox: Sandbox): PerlFile {
  const installed = IN_KILDCLIENT.exec(name)?.[1];
  if (installed && (stockPlugin(installed) || installed === 'chat.pl'))
    return findPlugin(installed, [PLUGIN_FOLDER], sandbox);
  if (/[\\/]/.test(name)) return readPerlFile(name, sandbox);
  const file = /\.pl$/i.test(name) ? name : `${name}.pl`;
  for (const folder of folders) {
    const stock = folder === PLUGIN_FOLDER && stockPlugin(file);
    if (stock) return stock;
    const path = join(/^[\\/]/.test(folder) ? fromPerlPath(folder) : folder, file);
    if (existsSync(sandbox.tryResolve(path, 'read') ?? path)) return readPerlFile(path, sandbox);
  }
  if (existsSync(sandbox.tryResolve(file, 'read') ?? '')) return readPerlFile(file, sandbox);
  if (file === 'chat.pl') throw new Error("Kiln does not have KildClient's chat plugin");
  throw new Error(`there is no ${file} in ${folders.filter((folder) => folder !== PLUGIN_FOLDER).join(' or ')}`);
}

function stockPlugin(file: string): PerlFile | undefined {
  const path = `${PLUGIN_FOLDER}/${file}`;
  const source = builtInFile(path);
  return source === undefined ? undefined : { path, source };
}

export function readHeader(source: string): PluginHeader {
  const [, name, version = '', description = '', author = ''] = HEADER.exec(source) ?? [];
  if (!name)
    throw new Error('a plugin starts with the lines "package NAME;", "#: Version: ..." and "#: Description: ..."');
  return { name, version, description, author };
}
