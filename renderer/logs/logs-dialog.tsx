import { ScrollText } from 'lucide-react';
import { useEffect, useState } from 'react';
import { messageOf } from '../../shared/problem';
import type { LogFile, LogHit, SearchQuery } from '../../shared/protocol/output';
import type { SessionProps } from '../app/feature';
import { getSession } from '../app/sessions';
import { call } from '../bridge/engine';
import { QueryInput } from '../output/query-input';
import { useTextLook } from '../output/use-text-look';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { EmptyState } from '../ui/empty-state';
import { toastError } from '../ui/toast';
import { HitList, LogList } from './log-lists';
import { LogText, type ShownLog } from './log-text';
import './logs.css';

/** A search reads every log, so it waits for a pause in the typing. */
const TYPING_PAUSE_MS = 200;

type Search = { count: number; hits: LogHit[] } | { error: string } | undefined;

export default function LogsDialog({ sessionId, onClose }: SessionProps & Closable) {
  const look = useTextLook(sessionId);
  const [logs, setLogs] = useState<LogFile[]>();
  const [shown, setShown] = useState<ShownLog>();
  const [query, setQuery] = useState<SearchQuery>({ text: '', pattern: false, matchCase: false });
  const search = useLogSearch(sessionId, query);
  useEffect(() => {
    call('logs.list', { sessionId }).then((found) => {
      setLogs(found);
      setShown(found[0] && { log: found[0].name });
    }, toastError);
    return () => void call('logs.close', { sessionId }).catch(() => {});
  }, [sessionId]);

  const frame = { title: `Logs of ${getSession(sessionId)?.name ?? 'this world'}`, onClose };
  if (logs?.length === 0) {
    const start = () => call('session.log', { sessionId, on: true }).then(onClose, toastError);
    return (
      <Dialog {...frame} key="empty">
        <EmptyState
          icon={ScrollText}
          title="No logs yet"
          action={
            <Button variant="primary" onClick={start}>
              Start Logging
            </Button>
          }
        >
          A log keeps all that the game says. The world's Logging page can start one whenever you connect.
        </EmptyState>
      </Dialog>
    );
  }
  const keepOpenForFindBar = (event: KeyboardEvent) => {
    if (!(event.target instanceof Element && event.target.closest('.find-bar'))) return;
    event.preventDefault();
  };
  return (
    <Dialog {...frame} size="full" flush onEscapeKeyDown={keepOpenForFindBar}>
      <div className="logs-side">
        <div className="row">
          <QueryInput
            label="Search all logs"
            query={query}
            onChange={setQuery}
            aria-invalid={!!search && 'error' in search}
          />
        </div>
        <output className={search && 'error' in search ? 'field-error' : 'field-hint'}>
          {describe(query, search, logs)}
        </output>
        {query.text ? (
          <HitList
            hits={search && 'hits' in search ? search.hits : []}
            shown={shown}
            onChoose={({ log, line }) => setShown({ log, hit: { line, query } })}
          />
        ) : (
          <LogList logs={logs ?? []} shown={shown} onChoose={(log) => setShown({ log })} />
        )}
      </div>
      {shown && look && <LogText key={shown.log} sessionId={sessionId} look={look} {...shown} />}
    </Dialog>
  );
}

function useLogSearch(sessionId: string, query: SearchQuery): Search {
  const [search, setSearch] = useState<Search>();
  useEffect(() => {
    setSearch(undefined);
    if (!query.text) return;
    let isWanted = true;
    const timer = setTimeout(() => {
      call('logs.search', { sessionId, query }).then(
        (found) => isWanted && setSearch(found ?? undefined),
        (error) => isWanted && setSearch({ error: messageOf(error) }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [sessionId, query]);
  return search;
}

function describe(query: SearchQuery, search: Search, logs: LogFile[] | undefined): string {
  if (!query.text) return logs ? `${logs.length.toLocaleString()} ${logs.length === 1 ? 'log' : 'logs'}` : '';
  if (!search) return 'Searching…';
  if ('error' in search) return search.error;
  const { count, hits } = search;
  if (count === 0) return 'No line matches.';
  const matching = count === 1 ? '1 line matches' : `${count.toLocaleString()} lines match`;
  return count > hits.length ? `${matching}. The latest ${hits.length} are listed.` : `${matching}.`;
}
