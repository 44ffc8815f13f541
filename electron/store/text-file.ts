// The one place where a file's bytes become text.
import { isUtf8 } from 'node:buffer';
import { closeSync, constants, fstatSync, openSync, readFileSync } from 'node:fs';
import { CODE_PAGES, fittingCodePages } from './code-page';
import { FileError, lineAt, systemFileError } from './file-error';

/** Several times a map of 100,000 rooms, and small enough to hold in memory as text and as a tree. */
export const MAX_FILE_MB = 64;
export const MAX_FILE_BYTES = MAX_FILE_MB * 2 ** 20;
/** A declaration counts only near the start, and this much is enough to recognise a code page. */
const DECLARATION_BYTES = 512;
const SAMPLE_BYTES = 256 * 1024;

const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

// Loaded on first use: nearly every file is UTF-8, and start-up should not pay for the rest.
const iconv = (): typeof import('iconv-lite') => require('iconv-lite');

/** Reads a text file as `decodeText` does. Throws a `FileError`. */
export function readTextFile(path: string, charset?: string): string {
  return decodeText(readBytes(path), charset, path);
}

/** Reads a regular file of at most `MAX_FILE_BYTES`. Throws a `FileError`. */
export function readBytes(path: string): Buffer {
  let file: number | undefined;
  try {
    // Without O_NONBLOCK, opening a named pipe would wait for a writer.
    file = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const stats = fstatSync(file);
    if (!stats.isFile() && !stats.isDirectory()) throw new FileError(path, undefined, 'This is not a regular file.');
    checkSize(stats.size, path);
    return readFileSync(file);
  } catch (error) {
    throw systemFileError(path, 'read', error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function checkSize(size: number, path: string): void {
  if (size <= MAX_FILE_BYTES) return;
  const message = `The file has ${Math.ceil(size / 2 ** 20)} MB, and Kiln reads at most ${MAX_FILE_MB} MB.`;
  throw new FileError(path, undefined, message);
}

/**
 * Decodes a file's bytes, with every line end as `\n`. The first of these decides: a byte-order mark or the zero
 * bytes of UTF-16, `charset`, a declaration in the file, valid UTF-8, the one code page that fits.
 * Throws a `FileError`, naming `path`, rather than guess.
 */
export function decodeText(data: Uint8Array, charset?: string, path = ''): string {
  checkSize(data.length, path);
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const head = bytes.toString('latin1', 0, DECLARATION_BYTES);
  const encoding = markedEncoding(head) ?? charset ?? declaredEncoding(head) ?? recognise(bytes, path);
  const text = decode(bytes, encoding, path).replace(/^\ufeff+/, '');
  const zero = text.indexOf('\0');
  if (zero !== -1) throw new FileError(path, lineAt(text, zero), 'This is not a text file: it holds zero bytes.');
  return text.includes('\r') ? text.replace(text.includes('\n') ? /\r\r?\n/g : /\r/g, '\n') : text;
}

function markedEncoding(head: string): string | undefined {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => head.startsWith(mark));
  if (marked) return marked[1];
  if (/^(?:[\t-~]\0){2}/.test(head)) return 'utf-16le';
  return /^(?:\0[\t-~]){2}/.test(head) ? 'utf-16be' : undefined;
}

function declaredEncoding(head: string): string | undefined {
  const declaration =
    /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head) ??
    /^(?:.*\r?\n)?\s*(?:#|\/\*).*?\bcoding[:=]\s*([\w.:-]*\w)/.exec(head);
  // Editors re-encode a file and leave its declaration, so the bytes themselves must bear out a claim of Unicode.
  return declaration && !/^(?:utf|(?:us-)?ascii)/i.test(declaration[1]!) ? declaration[1] : undefined;
}

function recognise(bytes: Buffer, path: string): string {
  if (isUtf8(bytes)) return 'utf-8';
  const latin1 = bytes.toString('latin1');
  if (latin1.includes('\0')) throw new FileError(path, undefined, 'This is not a text file: it holds zero bytes.');
  const sample = latin1
    .split('\n')
    .filter((line) => /[\x80-\xff]/.test(line))
    .join('\n')
    .slice(0, SAMPLE_BYTES)
    .replace(/(?<=\n)[^\n]*$/, (last) => (latin1.length > SAMPLE_BYTES ? '' : last));
  if (isMostlyUtf8(sample)) return 'utf-8';
  const fitting = fittingCodePages(sample);
  if (fitting.length === 1) return fitting[0]!;
  const setting = gameCharset(latin1);
  const reading = (encoding: string) => iconv().decode(Buffer.from(sample, 'latin1'), encoding);
  if (setting && (fitting.length === 0 || fitting.some((page) => reading(page) === reading(setting)))) return setting;
  const choices = (fitting.length > 0 ? fitting : [...CODE_PAGES, 'another']).join(' or ');
  throw new FileError(
    path,
    firstBadUtf8Line(bytes),
    `The file is not UTF-8, and its charset is unclear: it may be ${choices}. ${HOW_TO_CHOOSE}`,
  );
}

const HOW_TO_CHOOSE =
  'Save it as UTF-8, or name its charset: with --charset NAME, in the import dialog, ' +
  'or with "coding: NAME" in a comment on the first line of a script.';

/** UTF-8 with a few stray bytes would otherwise pass for a code page, and every accent in it would be garbled. */
function isMostlyUtf8(latin1: string): boolean {
  const characters =
    Buffer.from(latin1, 'latin1')
      .toString()
      .match(/[^\0-\x7f]/g) ?? [];
  return characters.filter((character) => character !== '\ufffd').length * 2 > characters.length;
}

/** The charset that a script or world sets for its game, which is the one that its author's editor used. */
function gameCharset(latin1: string): string | undefined {
  const name = /(?:#config\s*\{?charset\}?\s*\{?|<charset>)([\w-]+)/i.exec(latin1)?.[1];
  const plain = name?.replace(/TOUTF8$/i, '').replace(/^GBK-?1$/i, 'gbk');
  return plain && !/^(?:utf|ascii)/i.test(plain) && iconv().encodingExists(plain) ? plain : undefined;
}

function firstBadUtf8Line(bytes: Buffer): number {
  const lines = bytes.toString('latin1').split('\n');
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}

function decode(bytes: Buffer, encoding: string, path: string): string {
  if (/^utf-?8$/i.test(encoding)) {
    if (isUtf8(bytes)) return bytes.toString();
    throw new FileError(path, firstBadUtf8Line(bytes), `This line is not valid UTF-8. ${HOW_TO_CHOOSE}`);
  }
  if (!iconv().encodingExists(encoding)) {
    throw new FileError(path, undefined, `Kiln does not know the charset "${encoding}". ${HOW_TO_CHOOSE}`);
  }
  const text = iconv().decode(bytes, encoding);
  const bad = /^utf/i.test(encoding) ? -1 : text.indexOf('\ufffd');
  if (bad !== -1) throw new FileError(path, lineAt(text, bad), `This line is not valid ${encoding}. ${HOW_TO_CHOOSE}`);
  return text;
}
