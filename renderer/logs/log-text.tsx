import { useEffect, useMemo, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { SearchQuery } from '../../shared/protocol/output';
import { openTranscript } from '../accessibility/open-transcript';
import type { SessionProps } from '../app/feature';
import type { Look } from '../output/look';
import { Screen } from '../output/screen';
import { TextView } from '../output/text-view';
import { Button } from '../ui/button';
import { Callout } from '../ui/callout';

export interface ShownLog {
  log: string;
  hit?: { line: number; query: SearchQuery };
}

export function LogText({ sessionId, log, hit, look: worldLook }: SessionProps & ShownLog & { look: Look }) {
  // A log has no times but those written in it.
  const look = useMemo(() => ({ ...worldLook, display: { ...worldLook.display, showTimes: false } }), [worldLook]);
  const [screen] = useState(() => new Screen({ sessionId, log }, look));
  const [loaded, setLoaded] = useState<{ omitted?: number; error?: string }>();
  useEffect(() => screen.setLook(look), [screen, look]);
  useEffect(() => {
    screen.load().then(
      () => setLoaded({ omitted: screen.cache.first }),
      (error) => setLoaded({ error: messageOf(error) }),
    );
  }, [screen]);
  useEffect(() => {
    if (loaded && hit) screen.finder.setQuery(hit.query, hit.line + 1);
  }, [screen, loaded, hit]);

  const read = () => openTranscript({ source: screen.source, line: hit?.line ?? screen.viewport.top?.line });
  return (
    <div className="logs-text">
      {loaded?.error && <Callout tone="error">{loaded.error}</Callout>}
      {!!loaded?.omitted && (
        <Callout>
          This log is too long to show whole. Its first {loaded.omitted.toLocaleString()} lines are searched, but not
          shown.
        </Callout>
      )}
      <TextView screen={screen} label="Text of the log" background={look.palette.background} />
      <div className="row logs-foot">
        <span className="grow truncate muted">{log}</span>
        <Button small onClick={read}>
          Read as a Document
        </Button>
      </div>
    </div>
  );
}
