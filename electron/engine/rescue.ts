// The last resort for edits that their own file would not take before the world closed.
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Session } from '../session/session';
import { exportedMap } from '../session/world-map';
import { writeWorldFile } from '../store/world-file';
import type { Engine } from './engine';

/** Puts a copy wherever one can be written, and tells the player where. */
export function rescue(engine: Engine, session: Session): void {
  const { name } = session.settings;
  const places = [
    () => {
      const copy = engine.worlds.addCopy(session, `${name} (rescued)`);
      return `the world "${copy.name}", ${engine.library.pathOf(copy.id)}`;
    },
    () => {
      const path = join(mkdtempSync(join(tmpdir(), 'kiln-')), 'rescued.kiln');
      const world = { ...session.toWorld(), mapData: exportedMap(session) };
      writeWorldFile(path, world);
      return `${path}. Move that file soon: the folder is a temporary one`;
    },
  ];
  for (const place of places) {
    try {
      engine.notify(`${name} closed before it could be saved. Your edits are in ${place()}.`);
      return;
    } catch {
      // The next place may be on another disk.
    }
  }
  engine.notify(`${name} closed before it could be saved, and no disk had room for its latest edits.`);
}
