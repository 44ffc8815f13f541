// A line travels as `ansi`: its text with only SGR codes and OSC 8 links in it. Most lines are never looked
// at more closely, so they are cut into spans only to be drawn or restyled.
import { applySgr, PLAIN, RESET, type Style, sameStyle, toSgr } from './style';

export interface Span {
  text: string;
  style: Style;
  /** A URI, as `link.ts` reads it. */
  link?: string;
}

const CODE = /\x1b\[([\d;:]*)m|\x1b\]8;[^;\x07\x1b]*;([^\x07\x1b]*)(?:\x07|\x1b\\)/g;
// An SGR code or a link comes first, so that it is kept. The rest are other escape sequences and controls.
const CODE_OR_CONTROL = new RegExp(
  `${CODE.source}|\\x1b\\[[0-?]*[ -/]*[@-~]?|\\x1b\\][^\\x07\\x1b\\n]*(?:\\x07|\\x1b\\\\)?|\\x1b[ -/]*[0-~]?|[\\x00-\\x08\\x0b-\\x1f\\x7f-\\x9f]`,
  'g',
);

export const openLink = (uri: string) => `\x1b]8;;${uri}\x1b\\`;
export const CLOSE_LINK = openLink('');

export function stripAnsi(ansi: string): string {
  return ansi.includes('\x1b') ? ansi.replace(CODE, '') : ansi;
}

/** Makes any text fit to be a line's `ansi`. Tabs and line feeds stay. */
export function cleanAnsi(text: string): string {
  return text.replace(CODE_OR_CONTROL, (found, sgr?: string, uri?: string) =>
    sgr === undefined && uri === undefined ? '' : found,
  );
}

export function toSpans(ansi: string, start: Style = PLAIN): Span[] {
  const spans: Span[] = [];
  let style = start;
  let link: string | undefined;
  let position = 0;
  const take = (end: number) => {
    if (end > position) spans.push({ text: ansi.slice(position, end), style, ...(link && { link }) });
  };
  for (const code of ansi.matchAll(CODE)) {
    take(code.index);
    if (code[1] === undefined) link = code[2];
    else style = applySgr(style, code[1]);
    position = code.index + code[0].length;
  }
  take(ansi.length);
  return spans;
}

/** The result starts from the default style and ends in it. */
export function fromSpans(spans: readonly Span[]): string {
  let ansi = '';
  let style = PLAIN;
  let link: string | undefined;
  for (const span of spans) {
    if (span.link !== link) ansi += openLink(span.link ?? '');
    if (!sameStyle(span.style, style)) ansi += toSgr(span.style);
    ansi += span.text;
    ({ style, link } = span);
  }
  return ansi + (link ? CLOSE_LINK : '') + (sameStyle(style, PLAIN) ? '' : RESET);
}

/** The style that is left on at the end. */
export function styleAfter(ansi: string, start: Style = PLAIN): Style {
  let style = start;
  for (const [, parameters] of ansi.matchAll(CODE)) {
    if (parameters !== undefined) style = applySgr(style, parameters);
  }
  return style;
}

/** The spans between two offsets of the plain text. */
export function sliceSpans(spans: readonly Span[], start: number, end = Number.POSITIVE_INFINITY): Span[] {
  const slice: Span[] = [];
  let offset = 0;
  for (const span of spans) {
    const text = span.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    if (text) slice.push({ ...span, text });
    offset += span.text.length;
  }
  return slice;
}

/** Changes the style between two offsets of the plain text. */
export function restyle(ansi: string, start: number, end: number, change: (style: Style) => Style): string {
  const spans = toSpans(ansi);
  const changed = sliceSpans(spans, start, end).map((span) => ({ ...span, style: change(span.style) }));
  return fromSpans([...sliceSpans(spans, 0, start), ...changed, ...sliceSpans(spans, end)]);
}

/** Replaces the text between two offsets. The new text starts in the style of the old. */
export function replaceText(ansi: string, start: number, end: number, replacement: string): string {
  const spans = toSpans(ansi);
  const inserted = toSpans(replacement, sliceSpans(spans, start)[0]?.style);
  return fromSpans([...sliceSpans(spans, 0, start), ...inserted, ...sliceSpans(spans, end)]);
}
