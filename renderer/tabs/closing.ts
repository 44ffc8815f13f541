// Closing a tab or the whole app, with a question first if a connection or an unsaved world would go.
import type { SessionSummary } from '../../shared/protocol/sessions';
import { finishTyping } from '../app/focus';
import { usePreferences } from '../app/preferences';
import { getSession, useSessions } from '../app/sessions';
import { desktop } from '../bridge/desktop';
import { call } from '../bridge/engine';
import { confirm } from '../ui/confirm';
import { hasUnsavedEdits } from './unsaved';

const SAVE_WAIT_MS = 10_000;

let askingToQuit = false;

export async function closeTab(sessionId: string): Promise<void> {
  const session = getSession(sessionId);
  if (session && (await mayClose([session], `Close ${session.name}?`, 'Close World'))) {
    await call('session.close', { sessionId });
  }
}

export async function quit(): Promise<void> {
  if (askingToQuit) return;
  askingToQuit = true;
  try {
    await finishTyping();
    if (await mayClose(useSessions.getState().sessions, 'Quit Kiln?', 'Quit')) await desktop.window('quit');
  } finally {
    askingToQuit = false;
  }
}

async function mayClose(sessions: SessionSummary[], title: string, action: string): Promise<boolean> {
  const live = usePreferences.getState().warnBeforeClosing ? sessions.filter(({ state }) => state === 'connected') : [];
  const unsaved = sessions.filter(hasUnsavedEdits);
  const failed = await failingToSave(sessions);
  const warnings = [
    live.length > 0 && `You are still connected to ${namesOf(live)}.`,
    unsaved.length > 0 &&
      `Your changes to ${namesOf(unsaved)} are not saved. To keep them, cancel and choose Save to My Worlds.`,
    failed.length > 0 &&
      `${namesOf(failed)} could not be saved. To keep your changes, cancel, then free some disk space or export the world.`,
  ].filter(Boolean);
  const danger = unsaved.length + failed.length > 0;
  return warnings.length === 0 || confirm({ title, action, message: warnings.join('\n'), danger });
}

async function failingToSave(sessions: SessionSummary[]): Promise<SessionSummary[]> {
  // A world that has closed meanwhile has nothing left to save, and a stuck engine must not hold the window open.
  const save = ({ id }: SessionSummary) =>
    Promise.race([
      call('session.save', { sessionId: id }).catch(() => true),
      new Promise((resolve) => setTimeout(resolve, SAVE_WAIT_MS, true)),
    ]);
  const saved = await Promise.all(sessions.map(save));
  return sessions.filter((_, position) => !saved[position]);
}

function namesOf(sessions: SessionSummary[]): string {
  return new Intl.ListFormat('en').format(sessions.map(({ name }) => name));
}
