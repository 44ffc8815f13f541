// Perl reads its source as bytes. Kiln hands it every script in UTF-8, however the file was saved.
import { isUtf8 } from 'node:buffer';
import { FileError } from '../store/file-error';
import { decodeText, readBytes } from '../store/text-file';

export interface Source {
  bytes: Buffer;
  /** Why the bytes are as they were in the file. Perl runs those too, though their letters may come out wrong. */
  doubt?: FileError;
}

export const isPerlFile = (path: string) => /\.p[lm]$/i.test(path);

/** `charset` is the player's choice, and `gameCharset` the best guess for a file that stays unclear. */
export function readSource(path: string, charset?: string, gameCharset = 'UTF-8'): Source {
  const bytes = readBytes(path);
  // A world in an old charset may well load a module in UTF-8.
  const source = decoded(bytes, isUtf8(bytes) ? undefined : charset, path);
  if (!source.doubt || charset || /^utf/i.test(gameCharset)) return source;
  const guess = decoded(bytes, gameCharset, path);
  return guess.doubt ? source : guess;
}

function decoded(bytes: Buffer, charset: string | undefined, path: string): Source {
  try {
    return { bytes: Buffer.from(decodeText(bytes, charset, path)) };
  } catch (error) {
    if (error instanceof FileError) return { bytes, doubt: error };
    throw error;
  }
}
