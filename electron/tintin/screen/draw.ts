// #draw
import { unshield } from '../../../shared/text/shield';
import { PLAIN, RESET } from '../../../shared/text/style';
import { fromSpans, styleAfter } from '../../../shared/text/styled-line';
import type { Checker } from '../check/checker';
import { isLiteral } from '../check/checker';
import type { Command } from '../command';
import { withoutEffect } from '../commands/options';
import { Args } from '../run/args';
import { ScriptError } from '../run/errors';
import { expand } from '../run/template';
import { findOption } from '../syntax/arguments';
import { coloursByName } from '../syntax/colours';
import type { Tintin } from '../tintin';
import { drawSides, inside, SIDES, type Side } from './frame';
import { heightOf, readSquare, type Size, type Square, squareOn, widthOf } from './geometry';
import { type Cell, Grid } from './grid';
import { screenOf } from './screen';
import { bar, type Drawing, framed, line, oneCorner, type Sketch, scaled, sidesOf, table } from './shapes';
import { drawMapRows, mapRows } from './text-map';
import { drawText, linesOf } from './tile';

const LOOKS = (
  'ascii balign blanked bottom boxed bumped calign circled convert crossed cursive fat filled foreground grid ' +
  'horizontal huge jeweled jointed lalign left numbered pruned ralign right rounded sansserif scaled scroll ' +
  'shadowed talign teed top traced tubed ualign unicode vertical'
).split(' ');
const rain = withoutEffect('draw rain', 'it draws no animations');
/** A drawing in the scrolling text can be taller than the window, but not without end. */
const MAX_SCROLLED_ROWS = 1000;

const TYPES: Record<string, { help: string; make(sketch: Sketch, tt: Tintin): Drawing }> = {
  bar: { help: 'A gauge: {value;maximum;colours}.', make: bar },
  box: { help: 'Four sides, with text inside.', make: (sketch) => framed(sketch, SIDES, true, false) },
  buffer: { help: 'The last lines of the output.', make: buffer },
  corner: { help: 'One corner.', make: oneCorner },
  line: { help: 'A line along a row or a column.', make: line },
  map: { help: 'The text map.', make: map },
  rain: { help: 'Has no effect in Kiln.', make: () => () => {} },
  side: { help: 'The sides that are named.', make: (sketch) => framed(sketch, sidesOf(sketch.look), true, false) },
  table: { help: 'A row of cells for each list.', make: table },
  tile: { help: 'Text alone.', make: (sketch) => framed(sketch, sidesOf(sketch.look), sketch.look.has('boxed'), true) },
};
const TYPE_NAMES = Object.keys(TYPES);

function buffer({ look, textStyle }: Sketch, { session }: Tintin): Drawing {
  return (pen, square) => {
    const { store } = session.output;
    const count = Math.min(heightOf(square), store.end - store.first);
    const texts = Array.from({ length: count }, (_, index) => store.get(store.end - count + index)!.ansi + RESET);
    drawSides(pen, square, sidesOf(look), true);
    drawText(pen, inside(square, sidesOf(look)), linesOf(texts, look, textStyle));
  };
}

function map({ look }: Sketch, tt: Tintin): Drawing {
  return (pen, square) => {
    const room = inside(square, sidesOf(look));
    drawSides(pen, square, sidesOf(look), true);
    drawMapRows(pen.grid, room, mapRows(tt, heightOf(room), widthOf(room)));
  };
}

/** A type's whole name comes first, since `box` also abbreviates `boxed`. */
function meaningOf(written: string): { type?: string; look?: string; colour?: string } {
  const word = unshield(written).toLowerCase();
  if (TYPE_NAMES.includes(word)) return { type: word };
  const colour = LOOKS.includes(word) ? undefined : coloursByName(written);
  if (colour !== undefined) return { colour };
  const type = findOption(word, TYPE_NAMES);
  return type ? { type } : { look: findOption(word, LOOKS) };
}

const unknownWord = (word: string) => `"${word}" is no colour, option or type. The types are ${TYPE_NAMES.join(', ')}`;

function readLook(args: Args): { type: string; look: Set<string>; colours: string[] } {
  const look = new Set<string>();
  const colours: string[] = [];
  while (!args.done) {
    const word = args.word();
    const meaning = meaningOf(word);
    if (meaning.type) return { type: meaning.type, look, colours };
    if (meaning.look) look.add(meaning.look);
    else if (meaning.colour === undefined) throw new ScriptError(unknownWord(word));
    else if (word) colours.push(meaning.colour);
  }
  throw new ScriptError(`it needs a type: ${TYPE_NAMES.join(', ')}`);
}

function run(tt: Tintin, given: Args): void {
  // #draw puts variables in before it tells its arguments apart, so one can hold a square or many lines.
  const args = Args.of(tt, expand(tt, given.remaining));
  const { type, look, colours } = readLook(args);
  if (type === 'rain') return void rain.run(tt, args);
  const written = readSquare(args);
  const style = styleAfter(colours[0] ?? '');
  const sketch = {
    look,
    texts: args.all('rest'),
    textStyle: colours.length > 1 ? styleAfter(colours.slice(1).join('')) : style,
  };
  const drawing = TYPES[type]!.make(sketch, tt);
  const sides: readonly Side[] = type === 'box' ? SIDES : sidesOf(look);
  const placeOn = (size: Size) => {
    const square = squareOn(size, written);
    return look.has('scaled') ? scaled(square, sketch, sides) : square;
  };
  const screen = screenOf((look.has('foreground') && tt.session.host.active()) || tt.session);
  const scrolls = look.has('scroll');
  const rows = written.top < 0 || written.bottom < 0 ? heightOf(screen.region('scroll')) : MAX_SCROLLED_ROWS;
  const square = placeOn(scrolls ? { rows, columns: widthOf(screen.region('scroll')) } : screen.size);
  if (isEmpty(square)) throw new ScriptError(`the square ${Object.values(written).join(' ')} ends before it begins`);
  if (look.has('bumped')) tt.messages.show('');
  if (scrolls) {
    const grid = new Grid();
    drawing({ grid, look, style }, square);
    for (let row = square.top; row <= square.bottom; row += 1) tt.messages.show(rowOf(grid, row, square.right));
    return;
  }
  screen.paint(`draw ${type} ${[...look]} ${Object.values(written)} ${sketch.texts.length > 0}`, ({ grid, size }) => {
    if (!isEmpty(placeOn(size))) drawing({ grid, look, style }, placeOn(size));
  });
}

const isEmpty = (square: Square) => heightOf(square) < 1 || widthOf(square) < 1;

function rowOf(grid: Grid, row: number, columns: number): string {
  const blank: Cell = { text: ' ', style: PLAIN };
  return fromSpans(Array.from({ length: columns }, (_, index) => grid.at(row, index + 1) ?? blank));
}

function check(checker: Checker): void {
  while (!checker.done) {
    const word = checker.word();
    if (!isLiteral(word)) return;
    const { type, look, colour } = meaningOf(word);
    if (type) checker.needs(4, 'a square: top row, left column, bottom row, right column');
    else if (look || colour !== undefined) continue;
    else checker.complain(unknownWord(word));
    return;
  }
}

const help = () => [
  ...Object.entries(TYPES).map(([name, type]) => `${`#draw ${name} {square} {text}`.padEnd(32)} ${type.help}`),
  `Before the type may stand a colour for the lines, one for the text, and any of: ${LOOKS.join(', ')}.`,
];

export const draw: Command = {
  run: (tt, args) => (args.done ? tt.messages.tell(help().join('\n')) : run(tt, args)),
  check,
  help,
};
