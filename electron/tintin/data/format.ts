// The format strings of #format and #echo. Text keeps its shielding, and text made from a code gets it.
import { deflateSync, inflateSync } from 'node:zlib';
import { shield, unshield } from '../../../shared/text/shield';
import { decimalsOf, expressionOf, numberOf, toText } from '../math/evaluate';
import { ScriptError } from '../run/errors';
import { splitWords } from '../syntax/arguments';
import { cachedByText } from '../syntax/cache';
import { coloursByName } from '../syntax/colours';
import { byteCharacter, characterOf, hasBytes, toBytes } from '../syntax/escapes';
import { type Cell, cutToWidth, toCells, widthOf, wrapText } from '../syntax/width';
import { Table } from './table';
import { formatTime } from './time';

interface Field {
  /** `-`, `+` or nothing. */
  sign: string;
  zeros: boolean;
  width: number;
  precision: number | undefined;
  letter: string;
}

interface ScreenSize {
  rows: number;
  columns: number;
}

type Conversion = (argument: string, field: Field, screen: ScreenSize) => string;

// A width that a script worked out may be negative, as in `%+-3s`, and then pads nothing.
const FIELD = /%(?:%|([-+]?)(?:-\d+)?(0?)(\d*)(?:\.(-\d+|\d*))?([A-Za-z]))/g;
/** Padding and unpacked text are bounded, as either may be sized by a number from the server. */
const MAX_SIZE = 1_000_000;

const calculate = (text: string, decimals?: number) => toText(expressionOf(text), undefined, decimals, decimals);

function wholeNumber(text: string): string {
  if (text.length < 16 && decimalsOf(text) === 0) return String(Number(text));
  const result = calculate(text);
  return String(BigInt(result.includes('.') ? result.slice(0, result.indexOf('.')) : result));
}

function groupThousands(text: string): string {
  return calculate(text).replace(/\d+/, (digits) => digits.replace(/\B(?=(?:\d{3})+$)/g, ','));
}

/** Three digits and a suffix, in five columns. */
function metric(text: string): string {
  let value = Math.abs(numberOf(text));
  let step = 0;
  for (; value >= 1000 && step < 8; step++) value /= 1000;
  for (; value > 0 && value < 0.01 && step > -8; step--) value *= 1000;
  const digits = value.toFixed(6).slice(0, 4).replace(/\.$/, '').padStart(4);
  return `${numberOf(text) < 0 ? '-' : ''}${digits}${'yzafpnum KMGTPEZY'[step + 8]}`;
}

function clock(text: string): string {
  const seconds = Math.trunc(numberOf(text));
  const parts = [seconds / 86_400, (seconds / 3600) % 24, (seconds / 60) % 60, seconds % 60].map(Math.trunc);
  while (parts.length > 1 && parts[0] === 0) parts.shift();
  return parts.map((part, index) => String(part).padStart(index === 0 ? 1 : 2, '0')).join(':');
}

function hash(text: string): string {
  const bytes = toBytes(unshield(text));
  const sum = bytes.reduce((total, byte) => BigInt.asUintN(64, total * 33n + BigInt(byte)), 4321n);
  return String(BigInt.asUintN(64, sum + BigInt(bytes.length)));
}

/** `{text}{more}` gives both parts, and other text is the first part alone. */
const pair = (argument: string) => (argument.trimStart().startsWith('{') ? splitWords(argument) : [argument]);

function time(argument: string): string {
  const [format = '', moment] = pair(argument);
  return formatTime(format, moment ? new Date(numberOf(moment) * 1000) : new Date());
}

function wrap(argument: string, { sign, width }: Field, { columns }: ScreenSize): string {
  const [text = '', given] = pair(argument);
  const wanted = given ? numberOf(given) : sign === '-' ? -width : width;
  return new Table(wrapText(text, Math.max(1, wanted > 0 ? wanted : columns + wanted))).toString();
}

function header(title: string, { width }: Field, { columns }: ScreenSize): string {
  const spare = Math.max(0, (width || columns) - widthOf(title));
  return '#'.repeat(Math.floor(spare / 2)) + title + '#'.repeat(Math.ceil(spare / 2));
}

/** Changes the letters of a text, but not those of its colour codes and escapes. */
function changeLetters(text: string, change: (letters: string) => string): string {
  if (!/[<\\\x1b]/.test(text)) return change(text);
  return toCells(text).reduce((all, cell) => all + (/^[<\\\x1b]/.test(cell.text) ? cell.text : change(cell.text)), '');
}

const isCode = ({ text, width }: Cell) => width === 0 && text.length > 2;
const hexDigits = (text: string) => /^\s*(?:0x)?([\da-f]*)/i.exec(text)![1] || '0';
const fromBase64 = (text: string) => Buffer.from(unshield(text), 'base64');

function unpack(text: string): string {
  try {
    return shield(inflateSync(fromBase64(text), { maxOutputLength: MAX_SIZE }).toString());
  } catch {
    throw new ScriptError('%Z was given text that %z did not make');
  }
}

const CONVERSIONS: Record<string, Conversion> = {
  a: (text) =>
    shield(numberOf(text) < 256 ? byteCharacter(numberOf(text) & 255) : characterOf(Math.trunc(numberOf(text)))),
  b: (text) => toBytes(unshield(text)).toString('base64'),
  c: (text) => coloursByName(unshield(text)) ?? '',
  d: wholeNumber,
  f: (text, { precision }) => calculate(text, Math.min(precision ?? 6, 100)),
  g: groupThousands,
  h: header,
  l: (text) => changeLetters(text, (letters) => letters.toLowerCase()),
  m: (text) => calculate(text),
  n: (text) => text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()),
  p: (text) => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, ''),
  r: (text) => toCells(text).reduce((reversed, cell) => cell.text + reversed, ''),
  s: (text) => text,
  t: time,
  u: (text) => changeLetters(text, (letters) => letters.toUpperCase()),
  w: wrap,
  x: (text) => text && shield(characterOf(Number.parseInt(hexDigits(text), 16))),
  z: (text) => deflateSync(toBytes(unshield(text))).toString('base64'),
  A: firstCode,
  B: (text) => shield(fromBase64(text).toString()),
  // Older scripts ask for the screen's size with %C and %R.
  C: (text, _, { columns }) => (text === '' ? String(columns) : clock(text)),
  D: (text) => String(BigInt(`0x${hexDigits(text)}`)),
  G: groupThousands,
  H: hash,
  L: (text) => String(widthOf(text)),
  M: metric,
  P: (text) => toCells(text).reduce((plain, cell) => (isCode(cell) ? plain : plain + cell.text), ''),
  R: (_, __, { rows }) => String(rows),
  S: () => {
    throw new ScriptError('%S needs a spelling dictionary, which Kiln does not have');
  },
  T: () => String(Math.floor(Date.now() / 1000)),
  U: () => String(Math.floor((performance.timeOrigin + performance.now()) * 1000)),
  W: (text) => String(widthOf(text)),
  X: (text) =>
    BigInt.asUintN(64, BigInt(wholeNumber(text)))
      .toString(16)
      .toUpperCase(),
  Z: unpack,
};

function firstCode(text: string): string {
  const point = unshield(text).codePointAt(0) ?? 0;
  return String(hasBytes(characterOf(point)) ? point & 255 : point);
}

function padNumber(digits: string, { sign, zeros, width, precision, letter }: Field): string {
  const prefix = digits[0] === '-' ? '-' : sign === '+' ? '+' : '';
  const body = digits.replace('-', '').padStart(letter === 'd' ? (precision ?? 0) : 0, '0');
  if (sign === '-') return (prefix + body).padEnd(width);
  return zeros ? prefix + body.padStart(width - prefix.length, '0') : (prefix + body).padStart(width);
}

function pad(text: string, field: Field): string {
  const { sign, width, precision, letter } = field;
  if (width === 0 && precision === undefined && sign === '') return text;
  if (letter === 'd' || letter === 'f') return padNumber(text, field);
  // For these the width is the conversion's own parameter.
  if ('bhwzBZ'.includes(letter)) return text;
  if (letter === 'X' && field.zeros) return text.padStart(width, '0');
  const cut = precision === undefined ? text : cutToWidth(text, precision);
  const spaces = ' '.repeat(Math.max(0, width - widthOf(cut)));
  return sign === '-' ? cut + spaces : spaces + cut;
}

const partsOf = cachedByText((format) => {
  const parts: (string | Field)[] = [];
  let from = 0;
  for (const { 0: whole, 1: sign = '', 2: zero, 3: width, 4: precision, 5: letter, index } of format.matchAll(FIELD)) {
    parts.push(format.slice(from, index));
    from = index + whole.length;
    if (letter === undefined) parts.push('%');
    else if ('bzBZ'.includes(letter) && width !== '64') parts.push(whole);
    else {
      const places = precision === undefined ? undefined : Math.min(MAX_SIZE, Number(precision));
      parts.push({ sign, zeros: zero === '0', width: Math.min(MAX_SIZE, Number(width)), precision: places, letter });
    }
  }
  return [...parts, format.slice(from)];
});

/** A letter that means nothing else works as `%s`. */
export function formatText(format: string, values: readonly string[], screen: ScreenSize): string {
  let text = '';
  let next = 0;
  for (const part of partsOf(format)) {
    if (typeof part === 'string') text += part;
    else text += pad((CONVERSIONS[part.letter] ?? CONVERSIONS.s!)(values[next++] ?? '', part, screen), part);
  }
  return text;
}
