// A JSON file in the data folder's `state/`. They all keep the same promises: see docs/formats.md.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../shared/problem';
import { writeAtomically } from './atomic-write';
import { FileError, isDamage } from './file-error';
import { refuseNewer } from './format-version';
import { parseJson } from './json-text';
import { moveAside } from './set-aside';
import { readTextFile } from './text-file';

type Fields = Record<string, unknown>;

export interface StateFormat<Value> {
  version: number;
  /** Throws if the fields are not valid. */
  parse(fields: Fields): Value;
  /** For a file that Kiln must not go on without: it stays in place, and is refused until it is mended. */
  essential?: boolean;
}

export class StateFile<Value> {
  readonly path: string;

  constructor(
    dataDir: string,
    name: string,
    private readonly format: StateFormat<Value>,
  ) {
    this.path = join(dataDir, 'state', name);
  }

  /** Undefined if there is no file. Throws a `FileError` for one that is newer or damaged, and sets the latter aside. */
  read(): Value | undefined {
    return this.open()?.value;
  }

  /** Replaces these fields, and keeps the others as they are on the disk now. Throws a `FileError`. */
  write(fields: object): void {
    const { formatVersion: _, ...all }: Fields = { ...this.replaceableFields(), ...fields };
    const text = JSON.stringify({ formatVersion: this.format.version, ...all }, null, 2);
    writeAtomically(this.path, `${text}\n`, { mode: 0o600 });
  }

  private replaceableFields(): Fields | undefined {
    try {
      return this.open()?.fields;
    } catch (error) {
      if (existsSync(this.path)) throw error;
      return undefined;
    }
  }

  private open(): { fields: Fields; value: Value } | undefined {
    if (!existsSync(this.path)) return undefined;
    try {
      const fields = parseJson(readTextFile(this.path), this.path);
      if (!isFields(fields)) throw new FileError(this.path, 1, 'The file should begin with "{".');
      refuseNewer(fields, this.format.version, this.path);
      return { fields, value: this.format.parse(fields) };
    } catch (error) {
      const fault = error instanceof FileError ? error : new FileError(this.path, undefined, firstIssue(error));
      if (!isDamage(fault)) throw fault;
      throw new FileError(this.path, fault.line, `${fault.message} ${this.dealWithDamage()}`);
    }
  }

  private dealWithDamage(): string {
    try {
      if (!this.format.essential) return `The file is set aside as ${moveAside(this.path)}.`;
    } catch {
      // In a read-only folder it stays where it is, and no write replaces it.
    }
    return 'Mend the file or delete it.';
  }
}

const isFields = (data: unknown): data is Fields => typeof data === 'object' && data !== null && !Array.isArray(data);

/** By its shape, since the shell reads state too and starts faster without zod. */
function firstIssue(error: unknown): string {
  const issue = (error as { issues?: { path: PropertyKey[]; message: string }[] }).issues?.[0];
  return issue ? `${issue.path.join('.')}: ${issue.message}.` : messageOf(error);
}
