// After the engine restarts, all that the window knows is stale. It reloads, and then says what happened.
import type { Origin } from '../../shared/protocol/sessions';
import { desktop } from '../bridge/desktop';
import { call } from '../bridge/engine';
import { toast, toastError } from '../ui/toast';
import { playedSessions } from './sessions';

const KEY = 'engineRestart';

interface Restart {
  reason: string;
  origins: Origin[];
}

export function reloadAfterEngineRestart(reason: string): void {
  const origins = playedSessions().flatMap(({ origin }) => origin ?? []);
  sessionStorage.setItem(KEY, JSON.stringify({ reason, origins } satisfies Restart));
  void desktop.window('reload');
}

export function reportEngineRestart(): void {
  const stored = sessionStorage.getItem(KEY);
  if (!stored) return;
  sessionStorage.removeItem(KEY);
  const { reason, origins } = JSON.parse(stored) as Restart;
  // They are not reopened unasked, since one of them may have caused the crash.
  const reopen = async () => {
    for (const origin of origins) await call(origin.call, origin.params).catch(toastError);
  };
  toast(`Kiln's engine stopped and was restarted, which closed your connections.\n${reason}`, {
    tone: 'error',
    action: origins.length > 0 ? { label: 'Reconnect', run: reopen } : undefined,
  });
}
