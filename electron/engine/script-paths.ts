import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { World } from '../../shared/world/world';
import type { Session } from '../session/session';

/** For a world that moves to the library while its scripts stay where they are. */
export function scriptsByFullPath({ settings: { scripts }, options }: Session): World['scripts'] {
  const full = (path: string) => path && resolve(options.folder, path);
  // A plugin that is not there by its path is one of Kiln's own, named as such.
  const plugins = scripts.plugins.map((plugin) => (existsSync(full(plugin)) ? full(plugin) : plugin));
  return { ...scripts, perlFile: full(scripts.perlFile), tintinFile: full(scripts.tintinFile), plugins };
}
