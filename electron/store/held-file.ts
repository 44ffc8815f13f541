import { existsSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { writeAtomically } from './atomic-write';
import { FileError, isDamage, systemFileError } from './file-error';
import { ownerOf, releaseLock, takeLock } from './lock';
import { copyAside, type Reason } from './set-aside';
import { MAX_FILE_BYTES, MAX_FILE_MB } from './text-file';

/** The `code` of the error for a file that another process holds. */
const LOCKED = 'LOCKED';

/** A file that this process alone may write, until `release`. All its methods throw a `FileError`. */
export abstract class HeldFile {
  /** What the file held when it was last read or written here. */
  protected known: string | undefined;
  private readonly lockPath: string;

  constructor(readonly path: string) {
    this.lockPath = lockPathOf(path);
  }

  protected abstract readText(): string;

  /** Throws if the text is damaged, or is from a later release. */
  protected check(_text: string): void {}

  /** If something else has written the file meanwhile, that is kept beside it, and the result tells the player so. */
  protected write(text: string, backups = 0): string | undefined {
    if (Buffer.byteLength(text) > MAX_FILE_BYTES) {
      const message = `It has grown past ${MAX_FILE_MB} MB, which Kiln could not open again.`;
      throw new FileError(this.path, undefined, message, 'EFBIG');
    }
    this.lock();
    const found = this.inspect(text);
    // A save that changes nothing must not push a real backup out.
    if (found === 'same') {
      this.known = text;
      return undefined;
    }
    const aside = found && copyAside(this.path, found);
    try {
      writeAtomically(this.path, text, { backups: aside ? 0 : backups });
    } catch (error) {
      // The original is still in place, and each further try would leave another copy.
      if (aside) rmSync(aside, { force: true });
      throw error;
    }
    this.known = text;
    const how = found === 'damaged' ? 'was damaged' : 'was changed by another program';
    return aside && `${this.path} ${how}. Kiln has saved its own version, and kept the other as ${aside}.`;
  }

  release(): void {
    try {
      releaseLock(this.lockPath);
    } catch {
      // A lock that stays behind is taken over once this process has ended.
    }
  }

  /** A file in a read-only folder can still be used. Each save tries the lock again. */
  protected lockIfPossible(): void {
    try {
      if (existsSync(dirname(this.lockPath))) this.lock();
    } catch (error) {
      if ((error as FileError).code === LOCKED) throw error;
    }
  }

  private lock(): void {
    let owner: number | undefined;
    try {
      // The folder may have been removed while the file was open.
      mkdirSync(dirname(this.lockPath), { recursive: true });
      owner = takeLock(this.lockPath);
    } catch (error) {
      throw systemFileError(this.path, 'save', error);
    }
    if (owner !== undefined) throw heldElsewhere(this.path, owner);
  }

  private inspect(text: string): Reason | 'same' | undefined {
    if (!existsSync(this.path)) return undefined;
    try {
      const present = this.readText();
      if (present === text) return 'same';
      if (present === this.known) return undefined;
      this.check(present);
      return 'changed';
    } catch (error) {
      if (isDamage(error)) return 'damaged';
      throw error;
    }
  }
}

/** For a write that takes no lock, such as an export. */
export function refuseIfHeldElsewhere(path: string): void {
  const owner = existsSync(path) ? ownerOf(lockPathOf(path)) : undefined;
  if (owner !== undefined && owner !== process.pid) throw heldElsewhere(path, owner);
}

/** Every symbolic link to a file leads to the same lock. */
function lockPathOf(path: string): string {
  const real = existsSync(path) ? realpathSync(path) : path;
  return join(dirname(real), `.${basename(real)}.lock`);
}

function heldElsewhere(path: string, owner: number): FileError {
  const remedy = `Close it there first, or, if that process is no Kiln, delete ${lockPathOf(path)}.`;
  return new FileError(path, undefined, `This world is open in another Kiln (process ${owner}). ${remedy}`, LOCKED);
}
