// Backslash escapes, which are worked out as text leaves for the server, the screen or a file.
// `\xFF` means a byte and not a character, so bytes above 127 are held as the lone surrogates U+DC80 to U+DCFF.

const ESCAPE = /\\(?:x([\da-f]{2})|u\{([\da-f]{1,6})\}|u([\da-f]{4})|c(.)|(0[0-7]{2})|(.)|$)/gis;
const LONG_ESCAPE = /^\\U([\da-fA-F]{6})/;
const NAMED: Record<string, string> = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const BYTE_BASE = 0xdc00;
const BYTE_RUNS = /([\udc80-\udcff]+)/u;

export const byteCharacter = (byte: number) => String.fromCharCode(byte < 0x80 ? byte : BYTE_BASE + byte);
export const characterOf = (point: number) =>
  point >= 0 && point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
export const hasBytes = (text: string) => BYTE_RUNS.test(text);

/** The escape at this offset: what it stands for, and where it ends. */
export function readEscape(text: string, at: number): { value: string; end: number } {
  const long = text[at + 1] === 'U' ? LONG_ESCAPE.exec(text.slice(at, at + 8)) : null;
  if (long) return { value: characterOf(Number.parseInt(long[1]!, 16)), end: at + 8 };
  const letter = text[at + 1] ?? '';
  if (letter >= 'A' && letter <= 'Z') return { value: letter, end: at + 2 };
  ESCAPE.lastIndex = at;
  const [whole, byte, braced, short, control, octal, other = ''] = ESCAPE.exec(text)!;
  const end = at + whole.length;
  const point = braced ?? short;
  if (byte) return { value: byteCharacter(Number.parseInt(byte, 16)), end };
  if (point) return { value: characterOf(Number.parseInt(point, 16)), end };
  if (control) return { value: String.fromCharCode(control.charCodeAt(0) % 32), end };
  if (octal) return { value: byteCharacter(Number.parseInt(octal, 8)), end };
  return { value: NAMED[other] ?? other, end };
}

export function applyEscapes(text: string): string {
  let result = '';
  let from = 0;
  for (let at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', from)) {
    const { value, end } = readEscape(text, at);
    result += text.slice(from, at) + value;
    from = end;
  }
  return from === 0 ? text : result + text.slice(from);
}

/** A final backslash that is not itself escaped holds back the line end. */
export function holdsLineEnd(text: string): boolean {
  let count = 0;
  while (text.charCodeAt(text.length - 1 - count) === 0x5c) count++;
  return count % 2 === 1;
}

export function toBytes(text: string, encode: (text: string) => Uint8Array = (part) => Buffer.from(part)): Buffer {
  const parts = text.split(BYTE_RUNS).map((part, index) =>
    // Latin-1 keeps the low byte of each unit.
    index % 2 === 1 ? Buffer.from(part, 'latin1') : encode(part),
  );
  return Buffer.concat(parts);
}

export const fromBytes = (bytes: Uint8Array) => Array.from(bytes, byteCharacter).join('');

/** Spells bytes as the escapes that give them. */
export const spellBytes = (text: string) =>
  text.replace(/[\udc80-\udcff]/gu, (byte) => `\\x${(byte.charCodeAt(0) & 0xff).toString(16).toUpperCase()}`);

/** For the screen and for files, bytes are read as UTF-8. */
export const decodeBytes = (text: string) => (hasBytes(text) ? toBytes(text).toString() : text);

/** The characters of a text. An escape counts as one and keeps its spelling. */
export function characters(text: string): string[] {
  if (!text.includes('\\')) return Array.from(text);
  const found: string[] = [];
  for (let at = 0; at < text.length; ) {
    const end = text[at] === '\\' ? readEscape(text, at).end : at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
    found.push(text.slice(at, end));
    at = end;
  }
  return found;
}

/** Spells control characters as the escapes that give them. */
export function spellControls(text: string): string {
  return text.replace(/[\x00-\x1f\x7f]/g, (control) => {
    const name = Object.keys(NAMED).find((key) => NAMED[key] === control);
    return `\\${name ?? `x${control.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`}`;
  });
}
