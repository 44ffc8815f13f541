// The last resort for edits that their own file would not take before the world closed.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Session } from '../session/session';
import { exportedMap } from '../session/world-map';
import { writeWorldFile } from '../store/world-file';
import type { Engine } from './engine';
import { scriptsByFullPath } from './script-paths';

/** Puts a copy wherever one can be written, and tells the player where. */
export function rescue(engine: Engine, session: Session): void {
  const world = { ...session.toWorld(), scripts: scriptsByFullPath(session), mapData: exportedMap(session) };
  const copy = { ...world, name: `${world.name} (rescued)` };
  const places = [
    () => `the world "${copy.name}", ${engine.library.pathOf(engine.worlds.add(copy).id)}`,
    () => {
      const path = join(mkdtempSync(join(tmpdir(), 'kiln-')), 'rescued.kiln');
      writeWorldFile(path, world);
      return `${path}. Move that file soon: the folder is a temporary one`;
    },
  ];
  for (const place of places) {
    try {
      engine.notify(`${world.name} closed before it could be saved. Your edits are in ${place()}.`);
      return;
    } catch {
      // The next place may be on another disk.
    }
  }
  engine.notify(`${world.name} closed before it could be saved, and no disk had room for its latest edits.`);
}
