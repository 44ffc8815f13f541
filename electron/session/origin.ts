import type { Origin } from '../../shared/protocol/sessions';
import type { Session } from './session';

/** How to open a session again once the engine that held it is gone. */
export function originOf({ id, key, character, options, settings }: Session): Origin | undefined {
  const { parent, savedIn, file, charset } = options;
  const { host, port, tls } = settings.connection;
  if (parent) return undefined;
  if (file && savedIn !== 'library') return { call: 'world.open', params: { target: file, charset } };
  if (key !== id) return { call: 'world.play', params: { worldId: key, character: character || undefined } };
  return host ? { call: 'world.quickConnect', params: { host, port, tls } } : undefined;
}
