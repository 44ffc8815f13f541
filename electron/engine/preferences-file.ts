// The settings for all worlds, in `state/preferences.json`.
import { type Preferences, preferencesSchema } from '../../shared/preferences';
import { StateFile } from '../store/state-file';
import { describeError } from './describe-error';

type Fields = Record<string, unknown>;

export class PreferencesFile {
  private readonly file: StateFile<Fields>;
  /** With any field or value that only a later Kiln understands. */
  private stored: Fields | undefined;
  private unsaved: Fields = {};

  constructor(
    dataDir: string,
    private readonly notify: (text: string) => void,
  ) {
    this.file = new StateFile(dataDir, 'preferences.json', { version: 1, parse: (fields) => fields });
  }

  /** A value that is not valid counts as its default, and the others still hold. */
  get(): Preferences {
    this.stored ??= this.read() ?? {};
    const faults = preferencesSchema.safeParse(this.stored).error?.issues.map(({ path }) => path[0]) ?? [];
    return preferencesSchema.parse(
      Object.fromEntries(Object.entries(this.stored).filter(([key]) => !faults.includes(key))),
    );
  }

  /** Throws if the change is not valid. One that cannot be saved still holds until Kiln closes. */
  change(patch: Fields): Preferences {
    const changed = preferencesSchema.parse({ ...this.get(), ...patch });
    const wasFailing = Object.keys(this.unsaved).length > 0;
    this.stored = { ...this.stored, ...patch };
    this.unsaved = { ...this.unsaved, ...patch };
    try {
      this.file.write(this.unsaved);
      this.unsaved = {};
    } catch (error) {
      if (!wasFailing) this.notify(`${describeError(error)} Your preferences hold until Kiln closes.`);
    }
    return changed;
  }

  private read(): Fields | undefined {
    try {
      return this.file.read();
    } catch (error) {
      this.notify(`${describeError(error)} Kiln uses the usual preferences.`);
      return undefined;
    }
  }
}
