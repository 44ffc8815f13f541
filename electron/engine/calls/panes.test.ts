import { once } from 'node:events';
import { expect, test } from 'vitest';
import { play } from '../../session/testing/play';

test('a window that comes late learns what a script asked of it, and shows a pane only once', async () => {
  const { call, session } = await play();
  session.request({ type: 'title', text: 'At the inn' });
  session.panes.get('Notes').request('show');
  await once(session, 'pane');
  const list = () => call('panes.list', { sessionId: session.id });
  expect(await list()).toMatchObject([{ name: 'Notes', request: 'show' }]);
  expect((await list())[0].request).toBeUndefined();
  expect((await call('app.state', {})).titles).toEqual({ [session.id]: 'At the inn' });
});
