// Ties the window to the engine and the desktop, and loads all that the first paint needs.
import type { ShellEvent } from '../../shared/desktop';
import { desktop } from '../bridge/desktop';
import { call, on, tell } from '../bridge/engine';
import { preloaded } from '../bridge/transport';
import { addQuestion } from '../questions/questions';
import { toast } from '../ui/toast';
import { finishTyping } from './focus';
import { keepFocusAfterAltKeys, listenForShortcuts, runFromKeyOrMenu } from './keyboard';
import { followMenus } from './menus';
import { loadPreferences } from './preferences';
import { reloadAfterEngineRestart, reportEngineRestart } from './recovery';
import { features } from './registry';
import { followSessions, playedSessions, useSessions } from './sessions';
import { followSettings, loadSettings } from './settings';
import { followTheme, useLook } from './theme';
import { useTitles } from './titles';

export async function startWindow(): Promise<void> {
  followSessions();
  followSettings();
  on('app.notice', ({ text }) => showNotice(text));
  preloaded?.onShellEvent(onShellEvent);
  keepFocusAfterAltKeys();
  for (const feature of features()) feature.start?.();

  tell('preferences.openStartWorlds', {});
  await Promise.all([loadPreferences(), loadState()]);
  followTheme();
  followMenus();
  listenForShortcuts();
  reportFocus();
  window.addEventListener('beforeunload', finishTyping);
  reportEngineRestart();
  spellCheckOnDemand();
  void desktop.window('ready');
}

async function loadState(): Promise<void> {
  const { sessions, activeId, pair, titles, questions, notices } = await call('app.state', {});
  useSessions.setState({ sessions, activeId, pair });
  useTitles.setState(titles);
  for (const { id } of playedSessions()) loadSettings(id);
  questions.forEach(addQuestion);
  notices.forEach(showNotice);
}

function showNotice(text: string): void {
  toast(text, { tone: 'warning' });
}

function onShellEvent(event: ShellEvent): void {
  if (event.type === 'command') runFromKeyOrMenu(event.id);
  else if (event.type === 'screenReader') useLook.setState({ screenReader: event.on });
  else reloadAfterEngineRestart(event.reason);
}

function reportFocus(): void {
  window.addEventListener('focus', () => tell('app.focus', { focused: true }));
  window.addEventListener('blur', () => tell('app.focus', { focused: false }));
}

/** Chromium downloads a dictionary as soon as it may check spelling, so it may not until a box asks for it. */
function spellCheckOnDemand(): void {
  window.addEventListener('focusin', ({ target }) => {
    if ((target as Element).getAttribute?.('spellcheck') === 'true') void desktop.window('spellCheck');
  });
}
