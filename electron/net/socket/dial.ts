// Opens the socket to a game: TCP, then the proxy's tunnel if there is one, then TLS if it is wanted.
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { domainToASCII } from 'node:url';
import type { TlsDetails } from '../../../shared/protocol/network';
import { type Address, ConnectError, explain } from './failure';
import { type ProxyServer, tunnel } from './proxy';
import { secure } from './tls';

export interface Route extends Address {
  tls: boolean;
  /** The SHA-256 fingerprint of a certificate that the player trusts for this address. */
  pin?: string;
  proxy?: ProxyServer;
  keepAlive: boolean;
  timeoutMs?: number;
}

export interface Dialled {
  socket: Socket;
  tls?: TlsDetails;
}

const TIMEOUT_MS = 20_000;
/** Home routers forget an idle connection after a few minutes. */
const KEEP_ALIVE_MS = 60_000;

function checked({ host, port }: Address, missing: string): Address {
  const bare = host.trim().replace(/^\[(.*)\]$/, '$1');
  if (bare === '') throw new ConnectError(missing, true);
  if (/[\s/@\p{C}]/u.test(bare)) {
    throw new ConnectError(
      `${JSON.stringify(host)} is not a host name. Give only the name, such as mud.example.org.`,
      true,
    );
  }
  // Proxies and certificates know an international name only by its ASCII form.
  return { host: (/[^\0-\x7f]/.test(bare) && domainToASCII(bare)) || bare, port };
}

/** Rejects with a ConnectError. The socket may be paused. */
export async function dial(route: Route, cancel: AbortSignal): Promise<Dialled> {
  const game = checked(route, 'This world has no address yet. Enter its host in the world editor.');
  const proxy = route.proxy && { ...route.proxy, ...checked(route.proxy, 'The proxy has no address. Enter its host.') };
  const first = proxy ?? game;
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  const timer = setTimeout(abort, route.timeoutMs ?? TIMEOUT_MS);
  cancel.addEventListener('abort', abort);
  let socket: Socket | undefined;
  let reachedGame = !proxy;
  try {
    socket = connect({ host: first.host, port: first.port, autoSelectFamily: true, noDelay: true });
    // Errors reach whoever waits on the socket. This keeps one between two steps from being fatal.
    socket.on('error', () => {});
    attempt.signal.addEventListener('abort', () => socket?.destroy());
    await once(socket, 'connect', { signal: attempt.signal });
    socket.setKeepAlive(route.keepAlive, KEEP_ALIVE_MS);
    if (proxy) await tunnel(socket, proxy, game);
    reachedGame = true;
    if (!route.tls) return { socket };
    const secured = await secure(socket, game, route.pin, attempt.signal);
    return { socket: secured.socket, tls: secured.details };
  } catch (error) {
    socket?.destroy();
    const cause = attempt.signal.aborted ? { code: 'ETIMEDOUT' } : error;
    throw reachedGame ? explain(cause, game) : explain(cause, first, 'the proxy ');
  } finally {
    clearTimeout(timer);
    cancel.removeEventListener('abort', abort);
  }
}
