// Says why a connection failed, in a player's words.
import { messageOf } from '../../../shared/problem';

/** A failure whose message is already fit to show. */
export class ConnectError extends Error {
  constructor(
    message: string,
    /** Trying again cannot help: the player has to change something. */
    readonly permanent = false,
  ) {
    super(message);
  }
}

export interface Address {
  host: string;
  port: number;
}

export const formatAddress = ({ host, port }: Address): string =>
  `${/^[^[]*:/.test(host) ? `[${host}]` : host}:${port}`;

export function errorCode(error: unknown): string {
  // With several addresses to try, Node reports all their errors.
  const first = error instanceof AggregateError ? error.errors[0] : error;
  return String((first as NodeJS.ErrnoException | undefined)?.code ?? '');
}

/** `who` names the machine at that address, if it is not the game. */
export function explain(error: unknown, address: Address, who = ''): ConnectError {
  if (error instanceof ConnectError) return error;
  const place = `${who}${formatAddress(address)}`;
  const code = errorCode(error);
  switch (code) {
    case 'ENOTFOUND':
    case 'EAI_NONAME':
    case 'EAI_FAIL':
      return new ConnectError(`No such host: ${who}${address.host}. Check the spelling of the address.`);
    case 'EAI_AGAIN':
      return new ConnectError(`Could not look up the host ${address.host}. Check its spelling and your network.`);
    case 'ECONNREFUSED':
      return new ConnectError(`The connection was refused by ${place}. It may be down, or the port may be wrong.`);
    case 'ETIMEDOUT':
      return new ConnectError(`The connection to ${place} timed out. It may be down, or a firewall may be in the way.`);
    case 'EHOSTUNREACH':
    case 'ENETUNREACH':
    case 'ENETDOWN':
    case 'EADDRNOTAVAIL':
      return new ConnectError(`There is no route to ${place}. Check your network.`);
    case 'ECONNRESET':
    case 'ECONNABORTED':
    case 'EPIPE':
      return new ConnectError(`The connection was cut off by ${place}.`);
  }
  if (/WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|UNKNOWN_PROTOCOL/.test(code)) {
    return new ConnectError(`${place} does not speak TLS. Turn TLS off, or use the game's TLS port.`, true);
  }
  if (code.startsWith('ERR_SSL') || code === 'EPROTO') {
    return new ConnectError(`Kiln and ${place} could not agree on a secure connection (${code}).`, true);
  }
  return new ConnectError(`The connection to ${place} failed: ${messageOf(error)}.`);
}
