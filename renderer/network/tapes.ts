// What each world is recording or replaying, and the commands that start them.
import { create } from 'zustand';
import type { Tape } from '../../shared/protocol/network';
import { getSession } from '../app/sessions';
import { desktop } from '../bridge/desktop';
import { call, on } from '../bridge/engine';
import { confirm } from '../ui/confirm';

export const useTapes = create<Record<string, Tape | undefined>>(() => ({}));

const filters = [{ name: 'Kiln recording', extensions: ['kilnrec'] }];

export function followTapes(): void {
  on('network.tape', ({ sessionId, tape }) => useTapes.setState({ [sessionId]: tape }));
  on('session.closed', ({ sessionId }) => useTapes.setState({ [sessionId]: undefined }));
}

export async function toggleRecording(sessionId: string): Promise<void> {
  if (useTapes.getState()[sessionId]?.recording) return call('network.record', { sessionId });
  const name = (getSession(sessionId)?.name ?? '').replace(/[\\/:*?"<>|]/g, '-');
  const defaultPath = `${name} ${new Date().toISOString().slice(0, 10)}.kilnrec`;
  const file = await desktop.choosePath({ kind: 'save', title: 'Record to', defaultPath, filters });
  if (file) await call('network.record', { sessionId, file });
}

export async function replay(sessionId: string): Promise<void> {
  const file = await desktop.choosePath({ kind: 'open', title: 'Replay a recording', filters });
  if (!file) return;
  if (getSession(sessionId)?.state !== 'disconnected' && !useTapes.getState()[sessionId]?.replay) {
    const message = 'A recording plays offline, so that no trigger answers the live game.';
    if (!(await confirm({ title: 'Disconnect and replay?', message, action: 'Disconnect and Replay' }))) return;
    await call('session.disconnect', { sessionId });
  }
  await call('network.replay', { sessionId, file, speed: 1 });
}
