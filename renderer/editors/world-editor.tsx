import { FileCode, History, MessageSquareText, Plug, ScrollText, Users } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import type { RuleKind } from '../../shared/world/rules';
import type { EditorPage } from '../app/feature';
import { finishTyping } from '../app/focus';
import { editorPages } from '../app/registry';
import { getSession, useSession } from '../app/sessions';
import { useSettings } from '../app/settings';
import { tell } from '../bridge/engine';
import { proposePattern } from '../lab/propose';
import { Boundary } from '../ui/boundary';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import type { Closable } from '../ui/dialogs';
import { Tabs } from '../ui/tabs';
import { ALL_KINDS, KINDS } from './rules/kinds';
import { ruleBook, saveAllRules } from './rules/rule-book';
import { RulePage } from './rules/rule-page';
import { BackupsPage } from './settings/backups-page';
import { CharactersPage } from './settings/characters-page';
import { CommandsPage } from './settings/commands-page';
import { ConnectionPage } from './settings/connection-page';
import { LoggingPage } from './settings/logging-page';
import { ScriptsPage } from './settings/scripts-page';
import './editors.css';

interface WorldEditorProps extends Closable {
  sessionId: string;
  /** The id of the page to start on. That of a rule page is its kind. */
  page?: string;
  /** The rule to select there. */
  ruleId?: string;
  /** Starts a new trigger for a line of the game, or for the part of it that is selected. */
  newTrigger?: { line: string; selection?: string };
}

const OWN_PAGES: EditorPage[] = [
  { id: 'connection', title: 'Connection', icon: Plug, order: 0, component: ConnectionPage },
  { id: 'characters', title: 'Characters', icon: Users, order: 1, component: CharactersPage },
  { id: 'commands', title: 'Commands', icon: MessageSquareText, order: 2, component: CommandsPage },
  { id: 'logging', title: 'Logging', icon: ScrollText, order: 450, component: LoggingPage },
  { id: 'scripts', title: 'Scripts', icon: FileCode, order: 499, component: ScriptsPage },
  { id: 'backups', title: 'Backups', icon: History, order: 10_000, component: BackupsPage },
];

const RULE_TABS = ALL_KINDS.map((kind) => ({ id: kind, title: KINDS[kind].title, icon: KINDS[kind].icon }));

const isRuleKind = (page: string | undefined): page is RuleKind => ALL_KINDS.some((kind) => kind === page);

let lastPage = 'trigger';

/** Asks for a page's rules before the page is drawn, so that the engine and the window work side by side. */
function visit(sessionId: string, page: string): string {
  lastPage = page;
  if (isRuleKind(page)) ruleBook(sessionId, page).refresh();
  return page;
}

export default function WorldEditor({ sessionId, page: firstPage, ruleId, newTrigger, onClose }: WorldEditorProps) {
  const session = useSession(sessionId);
  const settings = useSettings(sessionId);
  const [page, setPage] = useState(() => visit(sessionId, firstPage ?? (session?.dormant ? 'connection' : lastPage)));
  const pages = [...OWN_PAGES, ...editorPages()].sort((a, b) => a.order - b.order);
  const Page = pages.find(({ id }) => id === page)?.component;

  const arrive = useEffectEvent(() => {
    if (newTrigger)
      ruleBook(sessionId, 'trigger').add(
        { pattern: proposePattern(newTrigger.line, newTrigger), syntax: 'pcre' },
        newTrigger.line,
      );
    else if (ruleId && isRuleKind(firstPage)) ruleBook(sessionId, firstPage).reveal(ruleId);
  });
  useEffect(() => arrive(), []);
  useEffect(() => {
    if (!session) onClose();
  }, [session, onClose]);

  async function close() {
    await finishTyping();
    await saveAllRules(sessionId);
    onClose();
    if (getSession(sessionId)?.dormant) tell('session.close', { sessionId });
  }

  if (!session) return null;
  const footer = (
    <>
      {session.savedIn === 'memory' ? (
        <>
          <span className="muted">This world is not among yours yet, so changes last only while it is open.</span>
          <Button onClick={() => tell('session.keep', { sessionId })}>Save to My Worlds</Button>
        </>
      ) : (
        <span className="muted">Changes apply at once and are saved as you go.</span>
      )}
      <span className="grow" />
      <Button variant="primary" onClick={close}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title={`Edit ${session.name}`}
      size="full"
      flush
      className="world-editor"
      footer={footer}
      onClose={close}
      onEscapeKeyDown={(event) => usesEscape(event.target) && event.preventDefault()}
    >
      <Tabs
        vertical
        label="Pages"
        tabs={[...RULE_TABS, ...pages]}
        value={page}
        onChange={(id) => setPage(visit(sessionId, id))}
      >
        {settings && (
          <Boundary>
            {isRuleKind(page) && <RulePage sessionId={sessionId} kind={page} />}
            {Page && (
              <div className="editor-page">
                <Page sessionId={sessionId} />
              </div>
            )}
          </Boundary>
        )}
      </Tabs>
    </Dialog>
  );
}

/** A key that is being captured, and an open list of completions, take Escape for themselves. */
function usesEscape(target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false;
  return (
    target.matches('[data-capturing]') ||
    Boolean(target.closest('.cm-editor')?.querySelector('.cm-tooltip-autocomplete'))
  );
}
