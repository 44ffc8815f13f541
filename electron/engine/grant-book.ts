// What the player has granted each world. It is kept apart from the worlds, so that no file can grant itself anything.
import * as z from 'zod';
import type { Grants } from '../../shared/protocol/sessions';
import { StateFile } from '../store/state-file';
import { describeError } from './describe-error';

export const NO_GRANTS: Grants = { shell: false, folders: [] };

type ByWorld = Record<string, Grants>;

function parse(fields: unknown): ByWorld {
  const grants = z.looseObject({ shell: z.boolean(), folders: z.array(z.string()) });
  return z.object({ worlds: z.record(z.string(), grants) }).parse(fields).worlds;
}

export class GrantBook {
  private readonly file: StateFile<ByWorld>;
  private byWorld: Map<string, Grants> | undefined;

  constructor(
    dataDir: string,
    private readonly notify: (text: string) => void,
  ) {
    this.file = new StateFile(dataDir, 'grants.json', { version: 1, parse });
  }

  get(key: string): Grants {
    return this.all().get(key) ?? NO_GRANTS;
  }

  set(key: string, grants: Grants): void {
    this.all().set(key, grants);
    try {
      // Read anew, or this would bring back what the player has since withdrawn in another Kiln.
      const worlds = this.file.read();
      this.file.write({ worlds: { ...worlds, [key]: { ...worlds?.[key], ...grants } } });
    } catch (error) {
      this.notify(`${describeError(error)} The change of grants holds only until Kiln closes.`);
    }
  }

  private all(): Map<string, Grants> {
    this.byWorld ??= new Map(Object.entries(this.read() ?? {}));
    return this.byWorld;
  }

  private read(): ByWorld | undefined {
    try {
      return this.file.read();
    } catch (error) {
      this.notify(`${describeError(error)} Kiln will ask again for what scripts need.`);
      return undefined;
    }
  }
}
