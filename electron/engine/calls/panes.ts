import type { PaneUpdate, panesCalls } from '../../../shared/protocol/panes';
import type { Session } from '../../session/session';
import type { Engine } from '../engine';
import type { Handlers } from '../handlers';

export function panesHandlers(engine: Engine): Handlers<typeof panesCalls> {
  const paneOf = ({ sessionId, name }: { sessionId: string; name: string }) =>
    engine.session(sessionId).panes.find(name);
  // A script can show a pane before the window is there to hear it, so its requests wait for the first list.
  const unheard = new WeakMap<Session, Map<string, PaneUpdate['request']>>();
  engine.eachSession((session) => {
    unheard.set(session, new Map());
    session.on('pane', ({ name, request }) => {
      if (request) unheard.get(session)?.set(name, request === 'remove' ? undefined : request);
    });
  });
  return {
    'panes.list': ({ sessionId }) => {
      const session = engine.session(sessionId);
      const requests = unheard.get(session);
      unheard.delete(session);
      return session.panes.all().map((pane) => ({ ...pane.snapshot(), request: requests?.get(pane.name) }));
    },
    'panes.clear': (params) => paneOf(params)?.clear(),
    'panes.closed': (params) => paneOf(params)?.onClose?.(),
    'panes.input': (params) => {
      const pane = paneOf(params);
      if (!pane) return;
      pane.input = params.text;
      if (params.entered) pane.enter();
    },
  };
}
