// Text with `$variable`, `*key`, `&index` and `@function{}` in it, parsed once into parts.
import { unshield } from '../../../shared/text/shield';
import { describe, joinPath, type Sigil, splitPath } from '../data/lookup';
import { isWord } from '../data/table';
import type { ParsedName } from '../data/variables';
import { closingBrace, closingBracket } from '../syntax/arguments';
import { cachedByText } from '../syntax/cache';
import { fillSlots, SLOT, slotAt } from '../syntax/slots';
import type { Tintin } from '../tintin';
import { exec } from './execution';

export type Expand = (tt: Tintin) => string;
export type Part = string | Expand;

export interface Kinds {
  variables: boolean;
  functions: boolean;
}

const BOTH: Kinds = { variables: true, functions: true };
// U+FDEA is a shielded underscore, as in `$hp_%1`.
const VARIABLE_NAME = /[A-Za-z_][\w\ufdea]*/y;
const FUNCTION_NAME = /\w[\w.]*/y;
const SPECIAL = /[$*&@\\\uffff]/g;
/** A slot that is part of a name, which can be read only once the slot is filled. */
const SLOT_IN_NAME = /(?:[$*&](?:[A-Za-z_]\w*)?|@[\w.]*)\uffff/;

/** A function's name may also have dots in it. */
function nameEnd(text: string, start: number, sigil: string): number {
  const name = sigil === '@' ? FUNCTION_NAME : VARIABLE_NAME;
  name.lastIndex = start;
  return name.test(text) ? name.lastIndex : start;
}

function slotPart(text: string, at: number): Expand {
  const { level, number } = slotAt(text, at);
  return () => exec.slots[level]?.[number] ?? '';
}

const functionsOnly = cachedByText((text) => join(parseParts(text, { variables: false, functions: true })));

// Most values are short numbers, for which a search costs more than the rest of the reading.
const mayCall = (value: string) => value.length > 3 && value.includes('@');

/** A function call in a variable's value runs when the variable is read. */
function withCalls(tt: Tintin, value: string, kinds: Kinds): string {
  if (!mayCall(value) || !kinds.functions) return value;
  exec.enterScope();
  const expanded = functionsOnly(value)(tt);
  exec.leaveScope();
  return expanded;
}

function bracedVariable(sigil: Sigil, inner: string, kinds: Kinds): Expand {
  const name = compileTemplate(inner, kinds);
  return (tt) => {
    const path = splitPath(name(tt));
    return withCalls(tt, tt.variables.read(path, sigil) ?? describe(tt.variables.globals, path, sigil), kinds);
  };
}

function expandPath(tt: Tintin, name: string, keys: readonly Expand[]): string[] {
  if (keys.length === 1) return [name, keys[0]!(tt)];
  if (keys.length === 2) return [name, keys[0]!(tt), keys[1]!(tt)];
  return [name, ...keys.map((key) => key(tt))];
}

/** The name of a variable that a command sets, such as `hp[$who]`. */
export function compileName(text: string): (tt: Tintin) => ParsedName {
  const path = splitPath(text);
  const [word = '', ...keyTexts] = path;
  if (!isWord(word) || joinPath(path) !== text) {
    const name = compileTemplate(text);
    return (tt) => ({ word: undefined, path: splitPath(name(tt)) });
  }
  const fixed = { word, path };
  if (!/[$*&@\uffff]/.test(text)) return () => fixed;
  const keys = keyTexts.map((key) => compileTemplate(key));
  return (tt) => {
    const expanded = expandPath(tt, word, keys);
    // A value with brackets in it adds keys of its own.
    return { word, path: expanded.some((key) => key.includes(']')) ? splitPath(joinPath(expanded)) : expanded };
  };
}

function namedVariable(sigil: Sigil, name: string, keyTexts: string[], kinds: Kinds): Expand {
  const keys = keyTexts.map((key) => compileTemplate(key, kinds));
  if (keys.length === 0) {
    const path = [name];
    return (tt) => withCalls(tt, tt.variables.readWord(name, path, sigil) ?? sigil + name, kinds);
  }
  return (tt) => {
    const path = expandPath(tt, name, keys);
    const value = tt.variables.readWord(name, path, sigil);
    return value === undefined ? `${sigil}${name}[${path.slice(1).join('][')}]` : withCalls(tt, value, kinds);
  };
}

function call(name: string, inner: string, kinds: Kinds): Expand {
  const argumentText = compileTemplate(inner, kinds);
  return (tt) => {
    const definition = tt.functions.get(name);
    if (definition) return tt.functions.call(definition, argumentText(tt));
    const other = tt.sessions.named(name);
    if (!other) return `@${name}{${argumentText(tt)}}`;
    exec.enterScope();
    const text = argumentText(other);
    exec.leaveScope();
    return text;
  };
}

/** A doubled sigil loses one, but only before a name that means something. */
function doubled(text: string, at: number): [Part, number] {
  const sigil = text[at]!;
  let start = at;
  while (text[start] === sigil) start++;
  const end = nameEnd(text, start, sigil);
  const signs = text.slice(at, start);
  const name = text.slice(start, end);
  if (name === '') return [text[start] === '{' && sigil !== '@' ? signs.slice(1) : signs, start];
  if (sigil === '@' && text[end] !== '{') return [signs, start];
  const known = (tt: Tintin) =>
    sigil === '@' ? (tt.functions.get(name) ?? tt.sessions.named(name)) : tt.variables.holder(name);
  return [(tt) => (known(tt) ? signs.slice(1) : signs), start];
}

/** The star of `%*` or `%!*`, as in the pattern `%*{a|b}`, asks for no variable's key. */
const isWildcard = (text: string, at: number) => text[at - 1] === '%' || text.startsWith('%!', at - 2);

function reference(text: string, at: number, kinds: Kinds): [Part, number] {
  const sigil = text[at] as Sigil | '@';
  if (!(sigil === '@' ? kinds.functions : kinds.variables)) return [sigil, at + 1];
  if (sigil === '*' && isWildcard(text, at)) return [sigil, at + 1];
  if (text[at + 1] === sigil) return doubled(text, at);
  let end = nameEnd(text, at + 1, sigil);
  const name = unshield(text.slice(at + 1, end));
  const close = text[end] === '{' && (name === '') !== (sigil === '@') ? closingBrace(text, end) : text.length;
  if (close < text.length) {
    const inner = text.slice(end + 1, close);
    return [sigil === '@' ? call(name, inner, kinds) : bracedVariable(sigil, inner, kinds), close + 1];
  }
  if (sigil === '@' || name === '') return [sigil, at + 1];
  const keys: string[] = [];
  while (text[end] === '[' && closingBracket(text, end) < text.length) {
    keys.push(text.slice(end + 1, closingBracket(text, end)));
    end += keys.at(-1)!.length + 2;
  }
  return [namedVariable(sigil, name, keys, kinds), end];
}

export function parseParts(text: string, kinds = BOTH): Part[] {
  if (SLOT_IN_NAME.test(text)) {
    return [(tt) => compileFilled(fillSlots(text, exec.slots), kinds)(tt)];
  }
  const parts: Part[] = [];
  const add = (part: Part) => {
    if (typeof part === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += part;
    else if (part !== '') parts.push(part);
  };
  for (let at = 0; at < text.length; ) {
    SPECIAL.lastIndex = at;
    const special = SPECIAL.test(text) ? SPECIAL.lastIndex - 1 : text.length;
    let found: [Part, number];
    if (special > at) found = [text.slice(at, special), special];
    else if (text[at] === SLOT) found = [slotPart(text, at), at + 2];
    else if (text[at] === '\\') found = [text.slice(at, at + 2), at + 2];
    else found = reference(text, at, kinds);
    add(found[0]);
    at = found[1];
  }
  return parts;
}

function join(parts: Part[]): Expand {
  const [first = ''] = parts;
  if (parts.length <= 1) return typeof first === 'string' ? () => first : first;
  return (tt) => {
    let text = '';
    for (const part of parts) text += typeof part === 'string' ? part : part(tt);
    return text;
  };
}

export const compileTemplate = (text: string, kinds = BOTH): Expand => join(parseParts(text, kinds));

const templateOf = cachedByText((text) => compileTemplate(text));

// A slot mark in a slot's value is dropped, so that filling always comes to an end.
function compileFilled(text: string, kinds: Kinds): Expand {
  const filled = text.replaceAll(SLOT, '');
  return kinds === BOTH ? templateOf(filled) : compileTemplate(filled, kinds);
}

/** Puts the values of variables and functions into a text. */
export const expand = (tt: Tintin, text: string) => (/[$*&@]/.test(text) ? templateOf(text)(tt) : text);
