import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { transferCalls } from '../../../shared/protocol/transfer';
import { FileError } from '../../store/file-error';
import type { Engine } from '../engine';
import type { Handlers } from '../handlers';
import { exportWorld } from '../transfer/export';
import { findKildClientWorlds, Imports } from '../transfer/imports';
import { restoreBackup, summariseBackups } from '../transfer/restore';

export function transferHandlers(engine: Engine): Handlers<typeof transferCalls> {
  const imports = new Imports(engine);
  return {
    'import.preview': ({ source, charset }) => imports.preview(source, charset),
    'import.apply': ({ token, only, sessionId }) =>
      imports.apply(token, only, sessionId === undefined ? undefined : engine.session(sessionId)),
    'import.findKildClient': findKildClientWorlds,
    'export.write': ({ sessionId, path, only, replace }) => {
      if (!replace && existsSync(path))
        throw new FileError(path, undefined, 'There is a file of this name. Choose it to replace it.');
      return exportWorld(engine, engine.session(sessionId), resolve(path), only);
    },
    'backups.list': ({ sessionId }) => summariseBackups(engine, engine.session(sessionId)),
    'backups.restore': ({ sessionId, time }) => restoreBackup(engine, engine.session(sessionId), time),
  };
}
