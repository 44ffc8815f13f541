// #screen
import { unshield } from '../../../shared/text/shield';
import { stripAnsi } from '../../../shared/text/styled-line';
import { chooseOption, type Option, withOptions, withoutEffect } from '../commands/options';
import { ScriptError } from '../run/errors';
import { forDisplay } from '../syntax/colours';
import type { Tintin } from '../tintin';
import { heightOf, type Region, readSquare, type Square, squareOn, widthOf } from './geometry';
import { cellsOf } from './grid';
import { lastPointer } from './mouse';
import { splitScreen } from './regions';
import { type Screen, screenOf } from './screen';

const BARS: Region[] = ['top', 'bot', 'left', 'right'];
const AREAS: Record<string, Region[]> = {
  all: ['all'],
  bot: ['bot'],
  bottom: ['bot'],
  input: ['input'],
  left: ['left'],
  right: ['right'],
  scroll: ['scroll'],
  split: BARS,
  top: ['top'],
};
const MEASURES = (
  'char_height char_width cols cur_col cur_row focus height input_bot_col input_bot_row input_cols input_name ' +
  'input_rows input_top_col input_top_row minimized rows scroll_bot_col scroll_bot_row scroll_cols scroll_rows ' +
  'scroll_top_col scroll_top_row split_bot_bar split_left_bar split_right_bar split_top_bar width'
).split(' ');
const RAISED = [
  'character dimensions',
  'desktop dimensions',
  'dimensions',
  'minimized',
  'mouse location',
  'location',
  'resize',
  'size',
];

const blurred = new WeakSet<Tintin>();
const titles = new WeakMap<Tintin, { present: string; saved: string[] }>();

export function focusChanged(tt: Tintin, focused: boolean): void {
  if (focused) blurred.delete(tt);
  else blurred.add(tt);
  tt.events.raise('SCREEN FOCUS', String(Number(focused)));
}

/** Sizes in pixels follow from the font's size, since the engine does not see the window. */
function measures(tt: Tintin): Record<string, number | string> {
  const screen = screenOf(tt.session);
  const { size, bars } = screen;
  const { fontSize } = tt.session.settings.display;
  const [charHeight, charWidth] = [Math.round(fontSize * 1.3), Math.round(fontSize * 0.6)];
  const ofSquare = (name: string, square: Square) => ({
    [`${name}_top_row`]: square.top,
    [`${name}_top_col`]: square.left,
    [`${name}_bot_row`]: square.bottom,
    [`${name}_bot_col`]: square.right,
    [`${name}_rows`]: heightOf(square),
    [`${name}_cols`]: widthOf(square),
  });
  return {
    ...ofSquare('scroll', screen.region('scroll')),
    ...ofSquare('input', screen.region('input')),
    ...{ rows: size.rows, cols: size.columns, height: size.rows * charHeight, width: size.columns * charWidth },
    ...{ char_height: charHeight, char_width: charWidth, cur_row: size.rows, cur_col: tt.session.input.cursor + 1 },
    ...{ split_top_bar: bars.top, split_bot_bar: bars.bottom, split_left_bar: bars.left, split_right_bar: bars.right },
    ...{ focus: Number(!blurred.has(tt)), minimized: 0, input_name: '' },
  };
}

export function raiseScreenEvent(tt: Tintin, name: string): void {
  const { rows, cols, height, width, char_height, char_width } = measures(tt);
  const byName: Record<string, unknown[]> = {
    'character dimensions': [char_height, char_width],
    'desktop dimensions': [height, width],
    dimensions: [height, width],
    minimized: [0],
    'mouse location': lastPointer(tt),
    location: [0, 0, 0, 0],
  };
  tt.events.raise(`SCREEN ${name.toUpperCase()}`, ...(byName[name] ?? [rows, cols, height, width]).map(String));
}

function fill(screen: Screen, square: Square, ansi: string): void {
  const pattern = cellsOf(ansi);
  screen.grid.clear(square);
  if (pattern.length === 0) return;
  const cells = Array.from({ length: Math.max(0, widthOf(square)) }, (_, index) => pattern[index % pattern.length]!);
  for (let row = square.top; row <= square.bottom; row += 1) screen.grid.put(row, square.left, cells, square.right);
}

function fillAreas(tt: Tintin, areas: Region[], ansi: string): void {
  const screen = screenOf(tt.session);
  // The game's text is not lost: it moves up out of sight.
  if (!ansi && (areas.includes('all') || areas.includes('scroll')))
    tt.session.output.pushOutOfSight(heightOf(screen.region('scroll')));
  screen.paint(`fill ${areas}`, (target) => {
    for (const area of areas) fill(target, target.region(area), ansi);
  });
}

function setTitle(tt: Tintin, text: string): void {
  titles.set(tt, { saved: titles.get(tt)?.saved ?? [], present: text });
  tt.session.request({ type: 'title', text });
}

const named = (names: string[]) => Object.fromEntries(names.map((name) => [name, name]));
const withoutPrefix = (event: string) => event.replace(/^screen /i, '');

const windowsOwn = (option: string) => withoutEffect(`screen ${option}`, 'the player places and sizes the window');
const inputsOwn = (option: string) => withoutEffect(`screen ${option}`, 'the input line stays below the output');
const redrawn = (option: string) => withoutEffect(`screen ${option}`, 'the screen is redrawn as needed');

const scrollRegion: Option = {
  help: '{square} | Splits the screen so that the text scrolls in this square.',
  run(tt, args) {
    const { size } = screenOf(tt.session);
    const { top, left, bottom, right } = squareOn(size, readSquare(args));
    const below = Math.max(0, size.rows - 1 - bottom);
    splitScreen(tt, { top: top - 1, left: left - 1, bottom: below, right: size.columns - right, input: 1 });
  },
};

export const screenCommand = withOptions('screen', {
  blur: { help: '| Stops asking for attention.', run: (tt) => tt.session.request({ type: 'urgent', on: false }) },
  clear: {
    help: '{all|top|bot|left|right|scroll|split|square} | Empties a part of the screen.',
    run(tt, args) {
      const areas = chooseOption<Region[] | 'square'>(args.word().split(' ')[0]!, { ...AREAS, square: 'square' });
      if (areas !== 'square') return fillAreas(tt, areas, '');
      const square = readSquare(args);
      screenOf(tt.session).paint(`clear ${Object.values(square)}`, ({ grid, size }) =>
        grid.clear(squareOn(size, square)),
      );
    },
  },
  cursor: withoutEffect('screen cursor', 'the caret follows the system'),
  dump: redrawn('dump'),
  fill: {
    help: '{top|bot|left|right|scroll|split|default} {text} | Fills a part with a text, or draws the dividing lines.',
    run(tt, args) {
      const areas = chooseOption<Region[] | 'default'>(args.word(), { ...AREAS, default: 'default' });
      if (areas === 'default') screenOf(tt.session).setSplit(screenOf(tt.session).split);
      else fillAreas(tt, areas, forDisplay(args.rest()));
    },
  },
  focus: {
    help: '| Asks for attention in the task bar.',
    run: (tt) => tt.session.request({ type: 'urgent', on: true }),
  },
  fullscreen: windowsOwn('fullscreen'),
  get: {
    help: '{name} {variable} | Stores a size, such as rows, cols or scroll_top_row.',
    run(tt, args) {
      const word = args.word();
      const name = chooseOption(word.toLowerCase(), named(MEASURES));
      if (args.done) throw new ScriptError('it needs a variable to store the value in');
      tt.variables.set(args.name(), String(measures(tt)[name]));
    },
    check: (checker) => void checker.option(MEASURES),
  },
  info: {
    help: '| Lists the sizes.',
    run: (tt) => tt.messages.tell(MEASURES.map((name) => `${name.padEnd(16)} ${measures(tt)[name]}`).join('\n')),
  },
  inputregion: inputsOwn('inputregion'),
  load: { help: '| Brings back the saved title.', run: (tt) => setTitle(tt, titles.get(tt)?.saved.pop() ?? '') },
  maximize: windowsOwn('maximize'),
  minimize: {
    help: '{on} | Minimises the window.',
    run: (tt, args) =>
      tt.session.request(/^of/i.test(args.word()) ? { type: 'urgent', on: true } : { type: 'minimize' }),
  },
  move: windowsOwn('move'),
  print: redrawn('print'),
  raise: {
    help: '{event} | Raises a screen event, such as SCREEN RESIZE.',
    run: (tt, args) => raiseScreenEvent(tt, chooseOption(withoutPrefix(unshield(args.rest())), named(RAISED))),
    check: (checker) => void checker.reading(`{${withoutPrefix(checker.rest())}}`).option(RAISED),
  },
  refresh: { help: '| Draws the screen again.', run: (tt) => screenOf(tt.session).repaint() },
  rescale: windowsOwn('rescale'),
  resize: windowsOwn('resize'),
  save: {
    help: '| Saves the title.',
    run(tt) {
      const { present = '', saved = [] } = titles.get(tt) ?? {};
      titles.set(tt, { present, saved: [...saved.slice(-9), present] });
    },
  },
  scrollregion: scrollRegion,
  scrollbar: {
    help: '| Kiln always has a scroll bar.',
    run: (tt) => tt.messages.confirm('screen', () => 'Kiln always has a scroll bar.'),
  },
  set: {
    help: '{title} {text} | Sets the title of the window.',
    run(tt, args) {
      chooseOption(args.word(), named(['both', 'label', 'name', 'title']));
      setTitle(tt, stripAnsi(forDisplay(args.rest())));
    },
  },
  swap: inputsOwn('swap'),
});
