// TinTin++'s colour codes, such as `<118>` and `<fca>`, and the colour names of #highlight and `%c`.
import { unshieldLines } from './breaks';
import { applyEscapes, decodeBytes } from './escapes';
import { withScriptLinks } from './links';

export const COLOUR_CODE = /<(?:\d{3}|[a-f]{3}|[A-F]{3}|[gG]\d\d|[FB][\da-fA-F]{3}|[FB][\da-fA-F]{6})>/;
const CODE_OR_ESCAPE = new RegExp(`\\\\.|${COLOUR_CODE.source}`, 'gs');

const sgr = (parameters: string) => (parameters === '' ? '' : `\x1b[${parameters}m`);
// A palette colour also ends bold, which would brighten it on many terminals.
const palette = (index: number, background: boolean) => sgr(`${background ? '48' : '22;38'};5;${index}`);

function basicCode([style, fg, bg]: string): string {
  const parts = [style === '2' ? '22' : style, `3${fg}`, `4${bg}`];
  return sgr(parts.filter((part) => !part!.endsWith('8')).join(';'));
}

function trueColour(code: string): string {
  const digits = code.length === 4 ? code.slice(1).replace(/./g, '$&$&') : code.slice(1);
  const channels = [0, 2, 4].map((at) => Number.parseInt(digits.slice(at, at + 2), 16));
  return sgr(`${code[0] === 'F' ? 38 : 48};2;${channels.join(';')}`);
}

function codeToSgr(code: string, before: string): string {
  if (code === '900') return before;
  if (code.length > 3) return trueColour(code);
  if (code < 'A') return basicCode(code);
  const background = code < 'a';
  if (/^g/i.test(code)) return palette(232 + Math.min(23, Number(code.slice(1))), background);
  const [red = 0, green = 0, blue = 0] = Array.from(code.toLowerCase(), (letter) => letter.charCodeAt(0) - 97);
  return palette(16 + red * 36 + green * 6 + blue, background);
}

/** `before` is what `<900>` goes back to. */
export function applyColours(text: string, before = ''): string {
  if (!text.includes('<')) return text;
  return text.replace(CODE_OR_ESCAPE, (found) => (found[0] === '<' ? codeToSgr(found.slice(1, -1), before) : found));
}

/** Text as it is shown: with its colour codes and escapes worked out, and no longer shielded. */
export const forDisplay = (text: string, before = '') =>
  unshieldLines(withScriptLinks(decodeBytes(applyEscapes(applyColours(text, before)))));

/** The palette index of each name, in lower case and with a capital. */
const NAMED_COLOURS: Record<string, [dark: number, light: number]> = {
  azure: [25, 33],
  black: [16, 59],
  blue: [19, 21],
  cyan: [37, 51],
  ebony: [16, 59],
  green: [34, 46],
  jade: [35, 48],
  lime: [70, 118],
  magenta: [127, 201],
  orange: [130, 208],
  pink: [125, 198],
  red: [124, 196],
  silver: [102, 188],
  tan: [94, 178],
  violet: [55, 93],
  white: [145, 231],
  yellow: [142, 226],
};
const BASIC_COLOURS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const STYLES: Record<string, string> = {
  reset: '0',
  bold: '1',
  light: '1',
  dark: '22',
  dim: '22',
  faint: '22',
  italic: '3',
  underscore: '4',
  underline: '4',
  blink: '5',
  reverse: '7',
  unbold: '22',
  unitalic: '23',
  ununderscore: '24',
  unblink: '25',
  unreverse: '27',
};
const NAME = new RegExp(
  `[\\s,;]*(?:(${COLOUR_CODE.source}|(?:\\\\e|\\x1b)\\[[\\d;]*m)|(b )?(?:(light|dark) ?)?(${Object.keys(NAMED_COLOURS).join('|')})|(bold|[a-z-]+))[\\s,;]*`,
  'iy',
);

function namedColour(name: string, shade: string | undefined, background: boolean): string {
  const lower = name.toLowerCase();
  const basic = BASIC_COLOURS.indexOf(lower);
  if (shade && basic >= 0 && !background) return sgr(`${shade === 'light' ? 1 : 22};3${basic}`);
  const light = shade ? shade === 'light' : name[0] !== lower[0];
  return palette(NAMED_COLOURS[lower]![light ? 1 : 0], background);
}

/** The code for names such as `light green` or `underscore b blue`. Undefined if one is not known. */
export function coloursByName(names: string): string | undefined {
  let codes = '';
  for (NAME.lastIndex = 0; NAME.lastIndex < names.length; ) {
    const [found, code, background, shade, colour, style = ''] = NAME.exec(names) ?? [];
    const styleName = style.toLowerCase().replace(/^(?:no|un)-?(?=[bfiru])/, 'un');
    if (found === undefined) return undefined;
    if (code) codes += forDisplay(code);
    else if (colour) codes += namedColour(colour, shade?.toLowerCase(), background !== undefined);
    else if (Object.hasOwn(STYLES, styleName)) codes += sgr(STYLES[styleName]!);
    else return undefined;
  }
  return codes;
}
