// The system calls of WASI preview 1 that Perl imports. Layouts and numbers are those of its specification.
import { randomFillSync } from 'node:crypto';
import { type FileSystem, systemError } from './file-system';
import type { Memory } from './memory';
import { device, type FileStatus, folder, type OpenFile } from './open-file';

export interface System {
  files: FileSystem;
  environment: Record<string, string>;
  print(stream: 'stdout' | 'stderr', bytes: Buffer): void;
}

/** Perl ended its process, as it does when it runs out of memory. */
class PerlExit extends Error {}

// biome-ignore format: a table
const ERRNO: Record<string, number> = {
  EACCES: 2, EBADF: 8, EBUSY: 10, EEXIST: 20, EINVAL: 28, EIO: 29, EISDIR: 31, ELOOP: 32, EMFILE: 33,
  ENAMETOOLONG: 37, ENOENT: 44, ENOSPC: 51, ENOSYS: 52, ENOTDIR: 54, ENOTEMPTY: 55, EPERM: 63, EROFS: 69, EXDEV: 75,
};
const ROOT = 3;
/** The module hands out the descriptors below this one itself, for the library that is built into it. */
const FIRST_DESCRIPTOR = 32;
/** Leaves the process enough descriptors for its sockets and logs. */
const MAX_OPEN_FILES = 200;
const ALL_RIGHTS = 0x1fffffff;
const RIGHT_TO_READ = 2n;
const RIGHT_TO_WRITE = 64n;

export class Wasi {
  private readonly open = new Map<number, OpenFile>();

  constructor(
    private readonly memory: Memory,
    private readonly system: System,
  ) {
    this.open.set(0, device());
    for (const [index, stream] of (['stdout', 'stderr'] as const).entries()) {
      this.open.set(
        index + 1,
        device((bytes) => system.print(stream, bytes)),
      );
    }
    this.open.set(ROOT, folder([]));
  }

  imports(): Record<string, (...args: never[]) => number> {
    const calls = { ...this.processCalls(), ...this.descriptorCalls(), ...this.pathCalls() };
    return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, withErrno(call)]));
  }

  closeAll(): void {
    for (const file of this.open.values()) file.close?.();
    this.open.clear();
  }

  private processCalls() {
    const { memory } = this;
    const variables = Object.entries(this.system.environment).map(([name, value]) => Buffer.from(`${name}=${value}\0`));
    return {
      environ_sizes_get: (count: number, size: number) => {
        memory.setU32(count, variables.length);
        memory.setU32(size, Buffer.concat(variables).length);
      },
      environ_get: (pointers: number, start: number) => {
        let at = start;
        variables.forEach((variable, index) => {
          memory.setU32(pointers + 4 * index, at);
          at += variable.copy(memory.bytes, at);
        });
      },
      clock_time_get: (clock: number, _precision: bigint, result: number) =>
        memory.setU64(result, clock === 0 ? nanoseconds(Date.now()) : process.hrtime.bigint()),
      random_get: (address: number, length: number) => void randomFillSync(memory.slice(address, length)),
      // Perl polls only to sleep, with one subscription to a clock.
      poll_oneoff: (subscription: number, event: number, count: number, done: number) => {
        if (count !== 1 || memory.bytes[subscription + 8] !== 0) throw systemError('ENOSYS');
        const milliseconds = Number(memory.bytes.readBigUInt64LE(subscription + 24)) / 1e6;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
        memory.slice(event, 32).fill(0).set(memory.slice(subscription, 8));
        memory.setU32(done, 1);
      },
      proc_exit: () => {
        throw new PerlExit();
      },
    };
  }

  private descriptorCalls() {
    const { memory } = this;
    return {
      fd_prestat_get: (fd: number, result: number) => {
        if (fd !== ROOT) throw systemError('EBADF');
        memory.setU32(result, 0);
        memory.setU32(result + 4, '/'.length);
      },
      fd_prestat_dir_name: (_fd: number, result: number) => void memory.bytes.write('/', result),
      fd_fdstat_get: (fd: number, result: number) => {
        memory.setU64(result, this.file(fd).status().type);
        memory.setU64(result + 8, ALL_RIGHTS);
        memory.setU64(result + 16, ALL_RIGHTS);
      },
      fd_fdstat_set_flags: () => {},
      fd_filestat_get: (fd: number, result: number) => this.writeStatus(result, this.file(fd).status()),
      fd_filestat_set_size: (fd: number, size: bigint) => this.file(fd).truncate?.(Number(size)),
      fd_filestat_set_times: refuse('ENOSYS'),
      fd_renumber: refuse('ENOSYS'),
      fd_sync: (fd: number) => this.file(fd).sync?.(),
      fd_close: (fd: number) => {
        const file = this.file(fd);
        this.open.delete(fd);
        file.close?.();
      },
      fd_tell: (fd: number, result: number) => memory.setU64(result, this.file(fd).position),
      fd_seek: (fd: number, offset: bigint, whence: number, result: number) => {
        const file = this.file(fd);
        const position = Number(offset) + ([0, file.position][whence] ?? file.status().size);
        if (position < 0) throw systemError('EINVAL');
        file.position = position;
        memory.setU64(result, position);
      },
      fd_read: (fd: number, vectors: number, count: number, result: number) =>
        this.transfer(fd, vectors, count, result, (file, bytes) => file.read?.(bytes) ?? refuse('EISDIR')()),
      fd_write: (fd: number, vectors: number, count: number, result: number) =>
        this.transfer(fd, vectors, count, result, (file, bytes) => {
          if (!file.write) throw systemError('EBADF');
          file.write(bytes);
          return bytes.length;
        }),
      fd_readdir: (fd: number, address: number, length: number, cookie: bigint, result: number) =>
        memory.setU32(result, this.readFolder(this.file(fd), Number(cookie), memory.slice(address, length))),
    };
  }

  private pathCalls() {
    const { memory } = this;
    const { files } = this.system;
    // The C library has made each path relative to the root.
    const path = (address: number, length: number) => `/${memory.text(address, length)}`;
    return {
      path_open: (...args: [number, number, number, number, number, bigint, bigint, number, number]) => {
        const [, , address, length, flags, rights, , descriptorFlags, result] = args;
        if (this.open.size >= MAX_OPEN_FILES) throw systemError('EMFILE');
        const file = files.open(path(address, length), {
          read: (rights & RIGHT_TO_READ) !== 0n,
          write: (rights & RIGHT_TO_WRITE) !== 0n,
          create: (flags & 1) !== 0,
          folder: (flags & 2) !== 0,
          exclusive: (flags & 4) !== 0,
          truncate: (flags & 8) !== 0,
          append: (descriptorFlags & 1) !== 0,
        });
        let fd = FIRST_DESCRIPTOR;
        while (this.open.has(fd)) fd += 1;
        this.open.set(fd, file);
        memory.setU32(result, fd);
      },
      path_filestat_get: (_root: number, follow: number, address: number, length: number, result: number) =>
        this.writeStatus(result, files.status(path(address, length), follow !== 0)),
      path_filestat_set_times: (...args: [number, number, number, number, bigint, bigint]) => {
        const date = (time: bigint) => (time === 0n ? new Date() : new Date(Number(time / 1_000_000n)));
        files.setTimes(path(args[2], args[3]), date(args[4]), date(args[5]));
      },
      path_create_directory: (_root: number, address: number, length: number) =>
        files.makeFolder(path(address, length)),
      path_remove_directory: (_root: number, address: number, length: number) =>
        files.removeFolder(path(address, length)),
      path_unlink_file: (_root: number, address: number, length: number) => files.remove(path(address, length)),
      path_rename: (_root: number, from: number, fromLength: number, _toRoot: number, to: number, toLength: number) =>
        files.rename(path(from, fromLength), path(to, toLength)),
      path_readlink: (_root: number, address: number, length: number, into: number, room: number, result: number) =>
        memory.setU32(result, memory.slice(into, room).write(files.readLink(path(address, length)))),
      // A link could lead out of the sandbox.
      path_link: refuse('EPERM'),
      path_symlink: refuse('EPERM'),
    };
  }

  private file(fd: number): OpenFile {
    return this.open.get(fd) ?? refuse('EBADF')();
  }

  private transfer(
    fd: number,
    vectors: number,
    count: number,
    result: number,
    move: (file: OpenFile, bytes: Buffer) => number,
  ): void {
    const file = this.file(fd);
    let total = 0;
    for (let vector = vectors; vector < vectors + 8 * count; vector += 8) {
      const bytes = this.memory.slice(this.memory.u32(vector), this.memory.u32(vector + 4));
      const moved = move(file, bytes);
      file.position += moved;
      total += moved;
      if (moved < bytes.length) break;
    }
    this.memory.setU32(result, total);
  }

  /** A last entry that does not fit is cut short, which tells the C library to ask again. */
  private readFolder({ entries = [] }: OpenFile, first: number, into: Buffer): number {
    let used = 0;
    for (let index = first; index < entries.length && used < into.length; index += 1) {
      const name = Buffer.from(entries[index]!.name);
      const head = Buffer.alloc(24);
      head.writeUInt32LE(index + 1, 0);
      head.writeUInt32LE(index + 1, 8);
      head.writeUInt32LE(name.length, 16);
      head[20] = entries[index]!.type;
      used += Buffer.concat([head, name]).copy(into, used);
    }
    return used;
  }

  private writeStatus(address: number, { type, size, stats }: FileStatus): void {
    const times = [stats?.atimeMs, stats?.mtimeMs, stats?.ctimeMs].map((time = 0) => nanoseconds(time));
    [stats?.dev ?? 0, stats?.ino ?? 0, type, stats?.nlink ?? 1, size, ...times].forEach((field, index) => {
      this.memory.setU64(address + 8 * index, field);
    });
  }
}

const nanoseconds = (milliseconds: number) => BigInt(Math.max(0, Math.floor(milliseconds))) * 1_000_000n;

const refuse = (code: string) => (): never => {
  throw systemError(code);
};

function withErrno(call: (...args: never[]) => void) {
  return (...args: never[]): number => {
    try {
      call(...args);
      return 0;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === undefined) throw error;
      return ERRNO[code] ?? ERRNO.EIO!;
    }
  };
}
