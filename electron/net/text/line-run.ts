// Whole lines with nothing but text and colour codes, which is nearly all of a game. They stay together in two
// strings, so that those which no rule cares for can be passed on in blocks, with no work for each.
import type { Piece } from './line-builder';
import { Pen } from './pen';
import { formsOf } from './run-forms';

/** Finished lines, joined by line feeds. Each line of `ansi` starts from the default style. */
export interface Block {
  text: string;
  ansi: string;
  count: number;
}

export class LineRun {
  /** The plain lines, each with its line feed. */
  readonly text: string;
  /** Where in `text` the first line that has not been taken starts. */
  position = 0;
  /** The style that the last line leaves on. */
  readonly pen: Pen = Pen.PLAIN;
  /** The lines as they are shown: the code for the carried style, then the server's own. */
  private readonly shown: string;
  private shownPosition = 0;
  /** Each line's carried code. It stays empty if no line has any. */
  private readonly carries: string[] = [];
  private taken = 0;

  /** `source` ends at a line feed. `pen` is the style that earlier lines left on. */
  constructor(source: string, pen: Pen) {
    const { ansi, text, leavesStyleOn } = formsOf(source);
    this.text = text;
    this.shown = ansi;
    if (pen === Pen.PLAIN && !leavesStyleOn) return;
    const lines = ansi.split('\n');
    this.pen = pen;
    for (let index = 0; index < lines.length - 1; index += 1) {
      const line = lines[index]!;
      this.carries.push(this.pen.carry);
      lines[index] = this.pen.carry + line;
      this.pen = penAfter(line, this.pen);
    }
    this.shown = lines.join('\n');
  }

  get isOver(): boolean {
    return this.position === this.text.length;
  }

  takeLine(): Piece {
    const carry = this.carries.length > 0 ? this.carries[this.taken]! : '';
    const { text, ansi } = this.takeBlock(this.position + 1);
    // A copy, because rules keep captures, and a slice would keep the whole run alive.
    return { text: ` ${text}`.slice(1), ansi: ansi.slice(carry.length), carry, end: 'line' };
  }

  /** Takes the lines that start before this offset in `text`, of which there must be some. */
  takeBlock(before: number): Block {
    const { text, shown, position: start, shownPosition: shownStart } = this;
    let end = start;
    let shownEnd = shownStart;
    let count = 0;
    for (; end < before; count += 1) {
      end = text.indexOf('\n', end) + 1;
      shownEnd = shown.indexOf('\n', shownEnd) + 1;
    }
    this.position = end;
    this.shownPosition = shownEnd;
    this.taken += count;
    return { text: text.slice(start, end - 1), ansi: shown.slice(shownStart, shownEnd - 1), count };
  }

  dropRest(): void {
    this.position = this.text.length;
  }
}

function penAfter(line: string, before: Pen): Pen {
  let pen = before;
  for (let code = line.indexOf('\x1b'); code >= 0; code = line.indexOf('\x1b', code + 1)) {
    pen = pen.after(line.slice(code + 2, line.indexOf('m', code)));
  }
  return pen;
}
