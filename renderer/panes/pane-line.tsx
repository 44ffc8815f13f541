import { type CSSProperties, Fragment, memo } from 'react';
import { cssColour } from '../../shared/text/html';
import {
  BOLD,
  DEFAULT_COLOUR,
  DIM,
  DOUBLE_UNDERLINE,
  HIDDEN,
  INVERSE,
  ITALIC,
  STRIKE,
  type Style,
  UNDERLINE,
} from '../../shared/text/style';
import { type Span, sliceSpans } from '../../shared/text/styled-line';
import type { SessionProps } from '../app/feature';
import { drawnStyle, type Look } from '../output/look';
import { ShownLine } from '../output/shown-line';
import { readable } from './contrast';
import { PaneLink } from './pane-link';

/** The marks that would let a stranger reorder the text around them. */
const BIDI_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;

export const PaneLine = memo(function PaneLine({ sessionId, ansi, look }: SessionProps & { ansi: string; look: Look }) {
  const { text, spans, links } = new ShownLine({ ansi, time: 0, kind: 'server' });
  const styled = (from: number, to: number) => <Styled spans={sliceSpans(spans, from, to)} look={look} />;
  const inOrder = links.toSorted((a, b) => a.start - b.start);
  return (
    <div className="pane-line">
      {inOrder.map(({ start, end, uri }, position) => (
        <Fragment key={`${start} ${uri}`}>
          {styled(inOrder[position - 1]?.end ?? 0, start)}
          <PaneLink sessionId={sessionId} uri={uri}>
            {styled(start, end)}
          </PaneLink>
        </Fragment>
      ))}
      {styled(inOrder.at(-1)?.end ?? 0, text.length)}
    </div>
  );
});

function Styled({ spans, look }: { spans: Span[]; look: Look }) {
  let offset = 0;
  return spans.map(({ text, style }) => {
    offset += text.length;
    return (
      <span key={offset} style={toCss(drawnStyle(style, look), look)}>
        {text.replace(BIDI_CONTROLS, '')}
      </span>
    );
  });
}

function toCss({ fg, bg, flags }: Style, { palette, minimumContrast }: Look): CSSProperties {
  const ink = fg === DEFAULT_COLOUR ? palette.foreground : cssColour(fg, palette);
  const paper = bg === DEFAULT_COLOUR ? palette.background : cssColour(bg, palette);
  const [color, background] = flags & INVERSE ? [paper, ink] : [ink, paper];
  const lines = [flags & (UNDERLINE | DOUBLE_UNDERLINE) && 'underline', flags & STRIKE && 'line-through'];
  return {
    color: flags & HIDDEN ? background : readable(color, background, minimumContrast),
    background,
    fontWeight: flags & BOLD ? 'bold' : undefined,
    fontStyle: flags & ITALIC ? 'italic' : undefined,
    opacity: flags & DIM ? 0.75 : undefined,
    textDecoration: lines.filter(Boolean).join(' ') || undefined,
  };
}
