import { FileError } from './file-error';

/** The `code` of the error for a file from a later release. Such a file is not damaged, and must be left alone. */
export const NEWER_FORMAT = 'NEWER_FORMAT';

/** Throws a `FileError` if the `formatVersion` of `data` is later than `known`. */
export function refuseNewer(data: unknown, known: number, path: string, line?: () => number): void {
  const version = (data as { formatVersion?: unknown } | null)?.formatVersion;
  if (typeof version !== 'number' || version <= known) return;
  const message = `The file has format version ${version}, and this Kiln reads up to version ${known}. Update Kiln to open it.`;
  throw new FileError(path, line?.(), message, NEWER_FORMAT);
}
