// The columns that text takes on the screen. Colour codes take none, and wide characters take two.
import { eastAsianWidth } from 'get-east-asian-width';
import { unshield } from '../../../shared/text/shield';
import { COLOUR_CODE } from './colours';
import { readEscape } from './escapes';

const PLAIN = /^[ -;=-[\]-~]*$/;
const INVISIBLE = new RegExp(
  `(?:\\x1b|\\\\e)(?:\\[[0-?]*[ -/]*[@-~]|\\].*?(?:\\x07|\\\\a|\\x1b\\\\))|${COLOUR_CODE.source}`,
  'y',
);

export interface Cell {
  /** As it was spelled. */
  text: string;
  width: number;
}

function characterWidth(character: string): number {
  const point = character.codePointAt(0) ?? 0;
  if (point < 0x300) return point >= 32 || point === 9 ? 1 : 0;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(point);
}

/** Cuts text into characters, escapes and colour codes. */
export function toCells(text: string): Cell[] {
  const plain = unshield(text);
  const cells: Cell[] = [];
  for (let at = 0; at < text.length; ) {
    let end = at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
    let shown = plain.slice(at, end);
    INVISIBLE.lastIndex = at;
    if ('\x1b\\<'.includes(text[at]!) && INVISIBLE.test(plain)) [end, shown] = [INVISIBLE.lastIndex, ''];
    else if (text[at] === '\\') ({ end, value: shown } = readEscape(text, at));
    cells.push({ text: text.slice(at, end), width: characterWidth(shown) });
    at = end;
  }
  return cells;
}

export function widthOf(text: string): number {
  return PLAIN.test(text) ? text.length : toCells(text).reduce((sum, cell) => sum + cell.width, 0);
}

/** A negative width keeps the end of the text. */
export function cutToWidth(text: string, width: number): string {
  if (PLAIN.test(text)) return width < 0 ? text.slice(width) : text.slice(0, width);
  const cells = toCells(text);
  let cut = '';
  let used = 0;
  for (const cell of width < 0 ? cells.reverse() : cells) {
    used += cell.width;
    if (used > Math.abs(width)) break;
    cut = width < 0 ? cell.text + cut : cut + cell.text;
  }
  return cut;
}

/** At this width or less TinTin++ cuts words, and at any width it cuts one that has run this far. */
const NARROWEST_WRAP = 20;
const LONGEST_CARRIED_WORD = 15;

/** Breaks a line into rows of this many columns, at a space where TinTin++ would. That space is dropped. */
export function wrapCells<Each extends { text: string }>(
  cells: readonly Each[],
  width: number,
  columnsOf: (cell: Each, index: number) => number,
): Each[][] {
  const rows: Each[][] = [];
  let [start, used, space] = [0, 0, -1];
  for (let at = 0; at < cells.length; at++) {
    if (cells[at]!.text === ' ') space = at;
    const columns = columnsOf(cells[at]!, at);
    used += columns;
    if (used <= width || at === start || columns === 0) continue;
    const atSpace = space > start && width > NARROWEST_WRAP && at - space <= LONGEST_CARRIED_WORD;
    rows.push(cells.slice(start, atSpace ? space : at));
    start = atSpace ? space + 1 : at;
    [at, used] = [start - 1, 0];
  }
  return [...rows, cells.slice(start)];
}

export function wrapText(text: string, width: number): string[] {
  const rows = text.split(/\n|\\n/).flatMap((line) => wrapCells(toCells(line), width, (cell) => cell.width));
  return rows.map((row) => row.map((cell) => cell.text).join(''));
}
