// The open worlds, as the engine last reported them.
import { create } from 'zustand';
import type { SessionSummary } from '../../shared/protocol/sessions';
import { on, tell } from '../bridge/engine';

interface SessionsState {
  /** In the order of their tabs. Dormant sessions are here too, but have no tab. */
  sessions: SessionSummary[];
  /** The world that commands act on. Undefined while the start screen is in front. */
  activeId?: string;
  /** The two worlds that stand side by side whenever one of them is active. */
  pair?: readonly [string, string];
  /** New lines in each world that is out of sight. */
  unread: Record<string, number>;
}

export const useSessions = create<SessionsState>(() => ({ sessions: [], unread: {} }));

const find = (state: SessionsState, id: string | undefined) => state.sessions.find((session) => session.id === id);

export const getSession = (id: string | undefined) => find(useSessions.getState(), id);
export const useSession = (id: string | undefined) => useSessions((state) => find(state, id));
export const playedSessions = (state = useSessions.getState()) => state.sessions.filter(({ dormant }) => !dormant);
export const useIsActive = (id: string) => useSessions((state) => state.activeId === id);
export const useIsVisible = (id: string) => useSessions((state) => visibleIds(state).includes(id));

/** To end the name of a landmark with, since two worlds side by side have the same ones. */
export function useSideSuffix(id: string): string {
  return useSessions((state) => {
    const shown = visibleIds(state);
    return shown.length < 2 ? '' : `, ${shown[0] === id ? 'left' : 'right'}`;
  });
}

export function visibleIds({ activeId, pair } = useSessions.getState()): readonly string[] {
  if (activeId === undefined) return [];
  return pair?.includes(activeId) ? pair : [activeId];
}

/** Brings a world to the front, or the start screen if none is given. */
export function activate(id: string | undefined): void {
  show(id);
  if (id !== undefined) tell('session.activate', { sessionId: id });
}

export function setPair(pair: SessionsState['pair']): void {
  useSessions.setState({ pair });
  show(useSessions.getState().activeId);
  reportArrangement();
}

/** Counts new lines on the world's tab, unless the world is in sight. */
export function noteActivity(id: string, lines: number): void {
  if (lines === 0 || visibleIds().includes(id)) return;
  useSessions.setState(({ unread }) => ({ unread: { ...unread, [id]: (unread[id] ?? 0) + lines } }));
}

export function moveTab(id: string, position: number): void {
  useSessions.setState((state) => {
    const moved = find(state, id);
    const target = playedSessions(state)[position];
    if (!moved || !target) return state;
    const others = state.sessions.filter((session) => session !== moved);
    return { sessions: others.toSpliced(state.sessions.indexOf(target), 0, moved) };
  });
  reportArrangement();
}

function reportArrangement(): void {
  const { sessions, pair } = useSessions.getState();
  tell('app.arrange', { order: sessions.map(({ id }) => id), pair });
}

function show(activeId: string | undefined): void {
  useSessions.setState((state) => {
    const seen = visibleIds({ ...state, activeId });
    return { activeId, unread: Object.fromEntries(Object.entries(state.unread).filter(([id]) => !seen.includes(id))) };
  });
}

function put(changed: SessionSummary): void {
  useSessions.setState(({ sessions }) => {
    const position = sessions.findIndex(({ id }) => id === changed.id);
    return { sessions: position < 0 ? [...sessions, changed] : sessions.with(position, changed) };
  });
  if (changed.dormant) leave(changed.id);
}

function leave(id: string): void {
  const { activeId, pair } = useSessions.getState();
  if (pair?.includes(id)) useSessions.setState({ pair: undefined });
  if (activeId === id) activate(playedSessions().findLast((session) => session.id !== id)?.id);
}

export function followSessions(): void {
  on('session.changed', put);
  on('session.activated', ({ sessionId }) => show(sessionId));
  on('session.closed', ({ sessionId }) => {
    leave(sessionId);
    useSessions.setState(({ sessions }) => ({ sessions: sessions.filter(({ id }) => id !== sessionId) }));
  });
}
