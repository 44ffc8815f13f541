import { type SyntheticEvent, useDeferredValue, useEffect } from 'react';
import type { SessionProps } from '../app/feature';
import { tell } from '../bridge/engine';
import { useTextLook } from '../output/use-text-look';
import { EmptyState } from '../ui/empty-state';
import { TextInput } from '../ui/inputs';
import { PaneLine } from './pane-line';
import { changeTextPane, type TextPane, useTextPane } from './text-panes';

export function TextPaneView({ sessionId, name }: SessionProps & { name: string }) {
  const pane = useTextPane(sessionId, name);
  const unread = pane?.unread;
  useEffect(() => {
    if (unread) changeTextPane(sessionId, name, { unread: 0 });
  }, [sessionId, name, unread]);
  return (
    <>
      {pane && (pane.lines.length > 0 || pane.unfinished || pane.hasInput) ? (
        <Lines sessionId={sessionId} pane={pane} />
      ) : (
        <EmptyState title="Nothing here yet">Lines that a trigger copies to “{name}” appear here.</EmptyState>
      )}
      {pane?.hasInput && <PaneInput sessionId={sessionId} pane={pane} />}
    </>
  );
}

function Lines({ sessionId, pane: latest }: SessionProps & { pane: TextPane }) {
  // Drawing a flood of lines gives way to typing.
  const pane = useDeferredValue(latest);
  const look = useTextLook(sessionId);
  if (!look) return null;
  const { foreground: color, background } = look.palette;
  const numbered = [...pane.lines, pane.unfinished].map((ansi, offset) => ({ ansi, number: pane.first + offset }));
  return (
    // Not live: the main output already announces what a trigger copies here.
    <div
      className="pane-lines"
      role="log"
      aria-live={pane.hasInput ? 'polite' : 'off'}
      aria-label={pane.title}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard has to be able to scroll it.
      tabIndex={0}
      style={{ color, background, fontFamily: look.fontFamily, fontSize: look.display.fontSize - 1 }}
    >
      <div>
        {numbered.slice(0, pane.unfinished ? undefined : -1).map(({ ansi, number }) => (
          <PaneLine key={number} sessionId={sessionId} ansi={ansi} look={look} />
        ))}
      </div>
    </div>
  );
}

function PaneInput({ sessionId, pane: { name, title, input = '' } }: SessionProps & { pane: TextPane }) {
  const type = (text: string) => {
    changeTextPane(sessionId, name, { input: text });
    tell('panes.input', { sessionId, name, text, entered: false });
  };
  const enter = (event: SyntheticEvent) => {
    event.preventDefault();
    tell('panes.input', { sessionId, name, text: input, entered: true });
  };
  return (
    <form className="pane-input" onSubmit={enter}>
      <TextInput mono aria-label={`Input of ${title}`} value={input} onChange={type} />
    </form>
  );
}
