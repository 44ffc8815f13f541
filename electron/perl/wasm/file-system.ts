// The files as Perl sees them: Kiln's built-in ones, and those on disk that the sandbox allows.
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { resolve, sep } from 'node:path';
import {
  device,
  diskFile,
  FILE_TYPE,
  type FileStatus,
  folder,
  memoryFile,
  type OpenFile,
  statusOf,
  typeOf,
} from './open-file';

export type Access = 'read' | 'write';

export interface FileRules {
  /** Where relative paths start. */
  folder: string;
  allows(path: string, access: Access): boolean;
  /** A script wanted a file that it may not use. */
  refused(path: string, access: Access): void;
  builtIn(path: string): string | undefined;
  /** What Perl is to read in the place of a script's own bytes. Undefined for any other file. */
  source(path: string): Buffer | undefined;
}

export interface OpenMode {
  read: boolean;
  write: boolean;
  create: boolean;
  exclusive: boolean;
  truncate: boolean;
  append: boolean;
  folder: boolean;
}

export const BUILT_IN_ROOT = '/kiln';

export const systemError = (code: string) => Object.assign(new Error(code), { code });

/** Perl's paths all start at one root, so on Windows a drive is a folder in it. */
export const toPerlPath = (path: string) => (sep === '/' ? path : `/${path.replaceAll(sep, '/')}`);
export const fromPerlPath = (path: string) => resolve(sep === '/' ? path : path.replace(/^.*\/(?=[a-z]:)/i, ''));

export class FileSystem {
  constructor(private readonly rules: FileRules) {}

  open(path: string, mode: OpenMode): OpenFile {
    if (path === '/dev/null') return device();
    // Perl seeds `rand` and its hashes from here.
    if (path === '/dev/urandom') return memoryFile(randomBytes(256));
    const changes = mode.write || mode.create || mode.truncate;
    if (isBuiltIn(path) && !changes) return memoryFile(this.builtIn(path));
    const real = this.permit(path, changes ? 'write' : 'read');
    const stats = fs.statSync(real, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      if (changes) throw systemError('EISDIR');
      return folder(this.list(real));
    }
    if (mode.folder) throw systemError(stats ? 'ENOTDIR' : 'ENOENT');
    // Opening a pipe or a device can block, and the time limit cannot interrupt that.
    if (stats && !stats.isFile()) throw systemError('EACCES');
    const source = stats && !changes && this.rules.source(real);
    return source ? memoryFile(source) : diskFile(fs.openSync(real, flagsOf(mode)), mode.append);
  }

  status(path: string, followLinks: boolean): FileStatus {
    if (isBuiltIn(path)) return memoryFile(this.builtIn(path)).status();
    // `chdir`, Cwd and File::Path look at each folder on the way to the world's.
    if (`${this.rules.folder}${sep}`.startsWith(fromPerlPath(path).replace(/[\\/]?$/, sep))) {
      return statusOf(fs.statSync(fromPerlPath(path)));
    }
    return statusOf((followLinks ? fs.statSync : fs.lstatSync)(this.permit(path, 'read')));
  }

  makeFolder(path: string): void {
    fs.mkdirSync(this.permit(path, 'write'));
  }

  removeFolder(path: string): void {
    fs.rmdirSync(this.permit(path, 'write'));
  }

  remove(path: string): void {
    fs.unlinkSync(this.permit(path, 'write'));
  }

  rename(from: string, to: string): void {
    fs.renameSync(this.permit(from, 'write'), this.permit(to, 'write'));
  }

  readLink(path: string): string {
    return fs.readlinkSync(this.permit(path, 'read'));
  }

  setTimes(path: string, accessed: Date, modified: Date): void {
    fs.utimesSync(this.permit(path, 'write'), accessed, modified);
  }

  private list(real: string): OpenFile['entries'] {
    const entries = fs.readdirSync(real, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
    return [
      ...['.', '..'].map((name) => ({ name, type: FILE_TYPE.folder })),
      ...entries.map((entry) => ({ name: entry.name, type: typeOf(entry) })),
    ];
  }

  private builtIn(path: string): Buffer {
    const text = this.rules.builtIn(path);
    if (text === undefined) throw systemError('ENOENT');
    return Buffer.from(text);
  }

  private permit(path: string, access: Access): string {
    const real = fromPerlPath(path);
    if (this.rules.allows(real, access)) return real;
    if (access === 'write' || fs.existsSync(real)) this.rules.refused(real, access);
    // `require` gives up its search of @INC at a refusal, but goes on past a missing file.
    throw systemError(access === 'read' && /\.pmc?$/.test(path) ? 'ENOENT' : 'EACCES');
  }
}

const isBuiltIn = (path: string) => path.startsWith(`${BUILT_IN_ROOT}/`);

function flagsOf(mode: OpenMode): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC } = fs.constants;
  const writing = mode.read ? O_RDWR : O_WRONLY;
  return (
    (mode.write ? writing : O_RDONLY) |
    (mode.create ? O_CREAT : 0) |
    (mode.exclusive ? O_EXCL : 0) |
    (mode.truncate ? O_TRUNC : 0)
  );
}
