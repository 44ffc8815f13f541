// Text that is wrapped and aligned in a square.
import type { Style } from '../../../shared/text/style';
import { styleAfter } from '../../../shared/text/styled-line';
import { wrapCells } from '../syntax/width';
import type { Look, Pen } from './frame';
import { heightOf, type Square, widthOf } from './geometry';
import { type Cell, cellsOf } from './grid';
import { inHugeLetters, inLettering } from './lettering';

/** A colour goes on from one line to the next. */
export function linesOf(texts: readonly string[], look: Look, start: Style): Cell[][] {
  const written = texts.flatMap((text) => text.replace(/\n$/, '').split('\n'));
  const lines = look.has('ualign') ? [written.join(' ')] : written;
  let style = start;
  return lines
    .flatMap((line) => (look.has('huge') ? inHugeLetters(line) : [inLettering(line, look)]))
    .map((line) => {
      const cells = cellsOf(line, style);
      style = styleAfter(line, style);
      return cells;
    });
}

/** A wide character is followed by an empty cell, which has to stay with it. */
const wrap = (line: Cell[], width: number) =>
  wrapCells(line, width, ({ text }, index) => (text === '' ? 0 : line[index + 1]?.text === '' ? 2 : 1));

function aligned(line: Cell[], look: Look): Cell[] {
  if (!look.has('calign') && !look.has('ralign')) return line;
  const isInk = ({ text }: Cell) => text !== ' ';
  return line.slice(Math.max(0, line.findIndex(isInk)), line.findLastIndex(isInk) + 1);
}

export function indentOf(length: number, width: number, look: Look): number {
  const free = Math.max(0, width - length);
  if (look.has('calign')) return Math.floor(free / 2);
  return look.has('ralign') ? free : 0;
}

/** Fills the whole square. Of too many rows the last are shown, unless the look is `talign`. */
export function drawText({ grid, look, style }: Pen, square: Square, lines: readonly Cell[][]): void {
  const [height, width] = [heightOf(square), widthOf(square)];
  if (height < 1 || width < 1) return;
  const rows = look.has('huge') ? lines : lines.flatMap((line) => wrap(line, width));
  const shown = look.has('talign') ? rows.slice(0, height) : rows.slice(-height);
  const above = look.has('balign') ? height - shown.length : 0;
  const blanks = Array<Cell>(width).fill({ text: ' ', style });
  for (let index = 0; index < height; index += 1) {
    const row = aligned(shown[index - above] ?? [], look);
    grid.put(square.top + index, square.left, blanks, square.right);
    grid.put(square.top + index, square.left + indentOf(row.length, width, look), row, square.right);
  }
}
