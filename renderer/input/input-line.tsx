import { ChevronRight, KeyRound, SendHorizontal, WrapText } from 'lucide-react';
import { type ClipboardEvent, lazy, Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { InputSettings } from '../../shared/world/input';
import { runCommand } from '../app/commands';
import type { SessionProps } from '../app/feature';
import { focusInput } from '../app/focus';
import { getSession, useIsActive, useSession } from '../app/sessions';
import { useSettings } from '../app/settings';
import { shortcutLabel } from '../app/shortcuts';
import { desktop } from '../bridge/desktop';
import { call, tell, useEngineEvent } from '../bridge/engine';
import { screens } from '../output/screens';
import { useTextLook } from '../output/use-text-look';
import { IconButton } from '../ui/button';
import { toastError } from '../ui/toast';
import { CommandEditor } from './command-editor';
import { EMPTY_DRAFT, getDraft, setDraft, useDrafts, useHistorySearch } from './drafts';
import { openSendLines } from './open-send-lines';
import { SendProgress } from './send-progress';
import { noteSent } from './sent';
import './input.css';

const HistorySearch = lazy(() => import('./history-search'));

/** A paste beyond either limit is more likely a slip than a command. */
const LARGE_PASTE = { lines: 5, characters: 4000 };

export default function InputLine({ sessionId }: SessionProps) {
  const settings = useSettings(sessionId)?.input;
  const look = useTextLook(sessionId);
  const masked = useSession(sessionId)?.masked ?? false;
  const isSearching = useHistorySearch((asked) => !!asked[sessionId]);
  const [editor] = useState(() => new CommandEditor(sessionId));
  useHistory(sessionId, editor);
  useFocusFollowsField(sessionId, masked);
  useEngineEvent('window.request', (asked) => asked.sessionId === sessionId && editor.obey(asked.request));
  if (!settings || !look) return null;
  return (
    <div className="input-area">
      <SendProgress sessionId={sessionId} />
      <Suspense>{isSearching && !masked && <HistorySearch sessionId={sessionId} history={editor.history} />}</Suspense>
      <div className="input-line" style={{ fontFamily: look.fontFamily, fontSize: look.display.fontSize }}>
        {masked ? (
          <PasswordField sessionId={sessionId} />
        ) : (
          <CommandField sessionId={sessionId} editor={editor} settings={settings} />
        )}
      </div>
    </div>
  );
}

function useHistory(sessionId: string, editor: CommandEditor): void {
  useEngineEvent('history.cleared', (cleared) => {
    if (cleared.sessionId === sessionId) editor.history = [];
  });
  useEffect(() => {
    call('history.list', { sessionId }).then(
      (saved) => {
        editor.history = [...new Set([...saved, ...editor.history])];
      },
      (error) => getSession(sessionId) && toastError(error),
    );
  }, [sessionId, editor]);
}

/** Masking swaps one field for another, which drops the focus. It is put back before the next key arrives. */
function useFocusFollowsField(sessionId: string, masked: boolean): void {
  const isActive = useIsActive(sessionId);
  useLayoutEffect(() => {
    if (isActive && document.activeElement === document.body) focusInput(sessionId);
  }, [sessionId, isActive, masked]);
}

/** Its text lives only here, so it is gone when masking ends, and neither scripts nor the history see it. */
function PasswordField({ sessionId }: SessionProps) {
  const [password, setPassword] = useState(() => typedAhead(sessionId));
  useEffect(() => {
    if (typedAhead(sessionId)) setDraft(sessionId, '');
  }, [sessionId]);
  return (
    <>
      <KeyRound aria-hidden />
      <input
        type="password"
        data-command-input
        aria-label="Password"
        placeholder="Hidden, and kept out of the history and the log"
        autoComplete="off"
        value={password}
        onChange={({ target }) => setPassword(target.value)}
        onKeyDown={({ key, nativeEvent }) => {
          if (key !== 'Enter' || nativeEvent.isComposing) return;
          tell('session.type', { sessionId, line: password });
          setPassword('');
          noteSent(sessionId);
        }}
      />
    </>
  );
}

/** A quick player has begun the password before the server asks for it. A kept command is no part of that. */
function typedAhead(sessionId: string): string {
  const { text, selection } = getDraft(sessionId);
  return selection ? '' : text;
}

function CommandField({
  sessionId,
  editor,
  settings,
}: SessionProps & { editor: CommandEditor; settings: InputSettings }) {
  const draft = useDrafts((drafts) => drafts[sessionId] ?? EMPTY_DRAFT);
  const field = useRef<HTMLTextAreaElement>(null);
  const { multiLine } = settings;
  const placeholder = multiLine ? `Write several lines. ${shortcutLabel('Mod+Enter')} sends them.` : 'Type a command';
  const checksSpelling = multiLine && settings.spellCheck;
  useEffect(() => {
    if (checksSpelling) desktop.window('spellCheck').catch(toastError);
  }, [checksSpelling]);
  useLayoutEffect(() => {
    if (draft.selection) field.current?.setSelectionRange(draft.selection.start, draft.selection.end);
  }, [draft]);
  useEffect(() => {
    // A lost report is made good by the next, and a closing world refuses it.
    call('session.inputChanged', { sessionId, text: draft.text, cursor: field.current?.selectionEnd ?? 0 }).catch(
      () => {},
    );
  }, [sessionId, draft]);

  const thenFocus = (action: () => unknown) => () => {
    action();
    field.current?.focus();
  };
  return (
    <>
      <ChevronRight aria-hidden />
      <div
        className="input-field"
        data-placeholder={placeholder}
        style={{ minHeight: `${multiLine ? settings.multiLineRows : 1}lh` }}
      >
        {/* It gives the field its height, and shows the suggestion after the text. */}
        <div className="input-mirror" aria-hidden>
          {draft.text}
          <span data-suggestion={editor.suggest()?.slice(draft.text.length)} />{' '}
        </div>
        <textarea
          ref={field}
          data-command-input
          aria-label="Command"
          aria-multiline={multiLine}
          placeholder={placeholder}
          rows={1}
          spellCheck={checksSpelling}
          autoCapitalize="off"
          autoComplete="off"
          value={draft.text}
          onChange={({ target }) => useDrafts.setState({ [sessionId]: { text: target.value } })}
          onKeyDown={(event) => editor.press(event.nativeEvent, event.currentTarget) && event.preventDefault()}
          onSelect={({ currentTarget }) => takeSelection(sessionId, currentTarget)}
          onPaste={(event) => askIfLarge(sessionId, event)}
        />
      </div>
      {multiLine && <IconButton small icon={SendHorizontal} label="Send" onClick={thenFocus(() => editor.send())} />}
      <IconButton
        small
        icon={WrapText}
        label="Multi-line input"
        className="query-toggle"
        aria-pressed={multiLine}
        onClick={thenFocus(() => runCommand('input.multiLine', sessionId))}
      />
    </>
  );
}

/** Of the output and the input line, the one selected last is the one that is copied. */
function takeSelection(sessionId: string, { selectionStart, selectionEnd }: HTMLTextAreaElement): void {
  if (selectionStart !== selectionEnd) screens.get(sessionId)?.select(undefined);
}

function askIfLarge(sessionId: string, event: ClipboardEvent<HTMLTextAreaElement>): void {
  const pasted = event.clipboardData.getData('text/plain').replace(/\r\n?/g, '\n');
  if (pasted.length <= LARGE_PASTE.characters && pasted.trimEnd().split('\n').length <= LARGE_PASTE.lines) return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  const insert = (text: string) =>
    setDraft(
      sessionId,
      value.slice(0, selectionStart) + text + value.slice(selectionEnd),
      selectionStart + text.length,
    );
  void openSendLines({ sessionId, paste: { text: pasted, insert } });
}
