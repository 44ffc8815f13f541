import { messageOf } from '../../shared/problem';

/** A file that cannot be read or written. `message` gives the cause; `describe()` adds the place. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    readonly line: number | undefined,
    message: string,
    /** The system's error code, when the fault is the disk's and not the content's. */
    readonly code?: string,
  ) {
    super(message);
    this.name = 'FileError';
  }

  /** `file:line: message`, as compilers print it. */
  describe(): string {
    const place = this.line === undefined ? this.path : `${this.path}:${this.line}`;
    return place ? `${place}: ${this.message}` : this.message;
  }
}

/** The cause, and for a file's fault the place. */
export const describeFault = (error: unknown) => (error instanceof FileError ? error.describe() : messageOf(error));

/** The content is at fault, and not the disk, another process or the age of this Kiln. */
export const isDamage = (error: unknown): error is FileError => error instanceof FileError && error.code === undefined;

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the disk has no room for a file of this size',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  EBUSY: 'another program is using it',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Puts a failed system call into a player's words. */
export function systemFileError(path: string, verb: 'read' | 'save' | 'delete', error: unknown): FileError {
  if (error instanceof FileError) return error;
  const code = errorCode(error) ?? 'EIO';
  const cause = SYSTEM_CAUSES[code] ?? messageOf(error);
  return new FileError(path, undefined, `Cannot ${verb} the file: ${cause}.`, code);
}

/** The 1-based line that holds `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
