// How TinTin++ cuts text into commands, arguments and list items. A backslash protects `;` but never a brace.

const OPEN = 0x7b;
const CLOSE = 0x7d;
const SEMICOLON = 0x3b;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

/** How far an argument without braces reaches: to a space, to a space outside brackets, or to the end. */
export type Reach = 'word' | 'name' | 'rest';

export interface Argument {
  text: string;
  /** Where `text` starts. */
  start: number;
  /** Where the next argument may start. */
  end: number;
  braced: boolean;
}

/** The arguments of a command such as #loop: so many words, and then so many blocks of commands. */
export interface BlockShape {
  words: number;
  blocks: number;
}

export const isSpace = (code: number) => code === 32 || (code >= 9 && code <= 13);
export const isDigit = (code: number) => code >= 48 && code <= 57;

export function skipSpaces(text: string, start: number): number {
  let at = start;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

function closing(text: string, start: number, open: number, close: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === open) depth++;
    else if (code === close && --depth === 0) return at;
  }
  return text.length;
}

/** The partner of the brace at `start`, or the text's length if it has none. */
export const closingBrace = (text: string, start: number) => closing(text, start, OPEN, CLOSE);
export const closingBracket = (text: string, start: number) => closing(text, start, OPEN_BRACKET, CLOSE_BRACKET);

function unbracedEnd(text: string, start: number, reach: Reach): number {
  const stopsAtSpace = reach !== 'rest';
  const nestsBrackets = reach === 'name';
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH && text.charCodeAt(at + 1) === SEMICOLON) at++;
    else if (code === OPEN || (nestsBrackets && code === OPEN_BRACKET)) depth++;
    else if (code === CLOSE || (nestsBrackets && code === CLOSE_BRACKET)) depth--;
    else if (depth === 0 && (code === SEMICOLON || (stopsAtSpace && isSpace(code)))) return at;
  }
  return text.length;
}

export function readArgument(text: string, from: number, reach: Reach): Argument {
  const start = skipSpaces(text, from);
  if (text.charCodeAt(start) === OPEN) {
    const close = closingBrace(text, start);
    return { text: text.slice(start + 1, close), start: start + 1, end: close + 1, braced: true };
  }
  const end = unbracedEnd(text, start, reach);
  return { text: text.slice(start, end), start, end, braced: false };
}

/** Calls back with each command and its offset. `a;;b` has an empty one, and a final `;` starts none. */
export function eachCommand(text: string, visit: (command: string, start: number) => void): void {
  for (let start = skipSpaces(text, 0); start < text.length; ) {
    const end = unbracedEnd(text, start, 'rest');
    visit(text.slice(start, end), start);
    start = skipSpaces(text, end + 1);
  }
}

/** Where the next command starts, if one follows these words and blocks. A block without braces takes all the rest. */
export function commandAfterBlock(text: string, from: number, { words, blocks }: BlockShape): number | undefined {
  let at = from;
  for (let taken = 0; taken < words + blocks; taken++) {
    const { end, braced } = readArgument(text, at, 'name');
    if (!braced && taken >= words) return undefined;
    at = end;
  }
  const next = skipSpaces(text, at);
  // Old scripts give #elseif a second block, for when it is false.
  return next < text.length && text.charCodeAt(next) !== OPEN ? next : undefined;
}

/** The items of `a;b c` or of `{a}{b c}`. */
export function splitItems(text: string): string[] {
  const items: string[] = [];
  for (let at = skipSpaces(text, 0); at < text.length; ) {
    const item = readArgument(text, at, 'rest');
    items.push(item.text);
    at = skipSpaces(text, item.end);
    if (text.charCodeAt(at) === SEMICOLON) at = skipSpaces(text, at + 1);
  }
  return items;
}

/** The words and braced groups of a text, up to the first `;`. */
export function splitWords(text: string): string[] {
  const words: string[] = [];
  for (let at = skipSpaces(text, 0); at < text.length && text.charCodeAt(at) !== SEMICOLON; ) {
    const word = readArgument(text, at, 'word');
    words.push(word.text);
    at = skipSpaces(text, word.end);
  }
  return words;
}

/** The first of the names that starts with the word, in any letter case. A whole name wins, and `_` may stand for a space. */
export function findOption<Name extends string>(word: string, names: readonly Name[]): Name | undefined {
  if (word === '') return undefined;
  const wanted = word.toLowerCase();
  const fitting = names.filter((name) => name.startsWith(wanted) || name.startsWith(wanted.replaceAll('_', ' ')));
  return fitting.find((name) => name.length === wanted.length) ?? fitting[0];
}

/** The word after the command character, and where the arguments start. `#if{...}` needs no space. */
export function readCommandWord(command: string): { word: string; end: number } {
  const { text, end, braced } = readArgument(command, 1, 'word');
  const name = braced ? undefined : /^[A-Za-z]+(?=\{)/.exec(text)?.[0];
  return name ? { word: name, end: command.indexOf('{') } : { word: text, end };
}
