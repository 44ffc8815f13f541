// The bytes of a script file as text, and TinTin++'s names for charsets.
import { fittingCodePages } from '../../store/code-page';
import { FileError } from '../../store/file-error';
import { decodeText } from '../../store/text-file';

export interface DecodedScript {
  text: string;
  /** Why the charset is only a guess. */
  doubt?: FileError;
}

/** TinTin++'s #write saves a script's telnet constants as bare bytes, which are no letters of any charset. */
function withTelnetEscaped(bytes: Buffer): Buffer {
  if (!bytes.includes('{\xff}', 0, 'latin1')) return bytes;
  const text = bytes.toString('latin1');
  if (!/IAC\]?\}?\s*\{\xff\}/i.test(text)) return bytes;
  const escaped = text.replace(/(?<=\{)[\x80-\xff](?=\})/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
  return Buffer.from(escaped, 'latin1');
}

/** TinTin++ reads any bytes, so a file whose charset is unclear is still read: in the game's, or in the likeliest. */
export function decodeScript(saved: Buffer, path: string, charset?: string, gameCharset = 'UTF-8'): DecodedScript {
  const bytes = withTelnetEscaped(saved);
  try {
    return { text: decodeText(bytes, charset, path) };
  } catch (error) {
    if (charset || bytes.includes(0) || !(error instanceof FileError)) throw error;
    const { decode } = require('iconv-lite') as typeof import('iconv-lite');
    if (!/^utf/i.test(gameCharset)) return { text: decode(bytes, gameCharset) };
    const [asUtf8, isGbk] = [bytes.toString(), looksLikeGbk(bytes)];
    const broken = asUtf8.split('\ufffd').length - 1;
    if (broken * 2 < (asUtf8.match(/[^\0-\x7f]/g)?.length ?? 0)) return { text: asUtf8, doubt: error };
    const text = decode(bytes, isGbk ? 'gb18030' : 'latin1');
    // Russian or Korean text can be flawless GBK too.
    const isClear = isGbk && !text.includes('\ufffd') && fittingCodePages(bytes.toString('latin1')).length < 2;
    return isClear ? { text } : { text, doubt: error };
  }
}

// The second byte of a GBK character may be a brace or a backslash, so reading it byte for byte breaks the file.
// Western text has its high bytes singly, and GBK mostly in runs.
function looksLikeGbk(bytes: Buffer): boolean {
  const runs = bytes.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  return runs.filter((run) => run.length > 1).length * 2 > runs.length;
}

const CHARSETS: [prefix: string, name: string][] = [
  ['ASCII', 'US-ASCII'],
  ['BIG5', 'Big5'],
  ['CP1251', 'windows-1251'],
  ['CP437', 'IBM437'],
  ['CP949', 'cp949'],
  ['EUCKR', 'EUC-KR'],
  ['FANSI', 'IBM437'],
  ['GB', 'GB18030'],
  ['ISO1', 'ISO-8859-1'],
  ['ISO2', 'ISO-8859-2'],
  ['ISO88591', 'ISO-8859-1'],
  ['ISO88592', 'ISO-8859-2'],
  ['KOI8', 'KOI8-R'],
  ['UTF', 'UTF-8'],
  ['AUTO', 'UTF-8'],
];

/** The standard name for one of TinTin++'s charsets, such as `GBK1TOUTF8`. */
export function charsetName(name: string): string | undefined {
  const wanted = name.toUpperCase().replace(/[-_ ]/g, '');
  return CHARSETS.find(([prefix]) => wanted.startsWith(prefix) || (wanted !== '' && prefix.startsWith(wanted)))?.[1];
}
