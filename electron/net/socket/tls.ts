// TLS on an open socket. Nothing is sent until the certificate has been verified or matched to a pin.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { isIP, type Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import type { TlsDetails } from '../../../shared/protocol/network';
import { type Address, ConnectError, errorCode, formatAddress } from './failure';

/** A certificate that no authority vouches for. The player may choose to pin it. */
export class UnknownCertificate extends ConnectError {
  constructor(
    message: string,
    readonly details: TlsDetails,
  ) {
    super(message, true);
  }
}

const UNKNOWN_ISSUER = /SELF_SIGNED|UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT/;

export async function secure(plain: Socket, game: Address, pin: string | undefined, signal: AbortSignal) {
  const tls = require('node:tls') as typeof import('node:tls');
  // Node reads this variable by itself; Electron does not.
  const extra = process.versions.electron && process.env.NODE_EXTRA_CA_CERTS;
  const socket = tls.connect({
    socket: plain,
    host: game.host,
    ca: extra ? [...tls.rootCertificates, readFileSync(extra, 'utf8')] : undefined,
    servername: isIP(game.host) ? undefined : game.host,
    // Node would refuse before a pin could be compared. The verdict is read from `authorized` below.
    rejectUnauthorized: false,
  });
  socket.on('error', () => {});
  try {
    await once(socket, 'secureConnect', { signal });
    const details = describe(socket);
    if (!socket.authorized && (!pin || details.fingerprint !== pin)) {
      throw refusal(String(socket.authorizationError), details, game, pin !== undefined);
    }
    return { socket, details };
  } catch (error) {
    socket.destroy();
    if (errorCode(error) !== 'ECONNRESET') throw error;
    throw new ConnectError(`${formatAddress(game)} hung up before TLS was set up. It may not speak TLS on this port.`);
  }
}

function describe(socket: TLSSocket): TlsDetails {
  const certificate = socket.getPeerCertificate();
  const name = (party?: { CN?: unknown; O?: unknown }) =>
    String(party?.CN ?? party?.O ?? 'no name').replace(/[\p{C}]/gu, '');
  const date = (text: string) => (Number.isNaN(Date.parse(text)) ? '' : new Date(text).toISOString().slice(0, 10));
  return {
    protocol: socket.getProtocol() ?? '',
    cipher: socket.getCipher().standardName,
    subject: name(certificate.subject),
    issuer: name(certificate.issuer),
    validFrom: date(certificate.valid_from),
    validTo: date(certificate.valid_to),
    fingerprint: certificate.fingerprint256,
    trust: socket.authorized ? 'verified' : 'pinned',
  };
}

function refusal(code: string, details: TlsDetails, game: Address, wasPinned: boolean): ConnectError {
  const certificate = `The certificate of ${formatAddress(game)}`;
  // Of several faults, OpenSSL names the last and BoringSSL the first.
  if (UNKNOWN_ISSUER.test(code) || (code === 'CERT_HAS_EXPIRED' && details.subject === details.issuer)) {
    const expired = code === 'CERT_HAS_EXPIRED' || details.validTo < new Date().toISOString().slice(0, 10);
    const fault = wasPinned ? 'has changed since you trusted it' : 'is self-signed, or signed by an unknown authority';
    return new UnknownCertificate(
      `${certificate} ${fault}.${expired ? ` It has expired, on ${details.validTo}.` : ''}`,
      details,
    );
  }
  const faults: Record<string, string> = {
    CERT_HAS_EXPIRED: `has expired (it was valid until ${details.validTo}). The game's staff have to renew it`,
    CERT_NOT_YET_VALID: `is not valid until ${details.validFrom}. Check this computer's clock`,
    ERR_TLS_CERT_ALTNAME_INVALID: `was made for another name, ${details.subject}. Check the address`,
  };
  return new ConnectError(`${certificate} ${faults[code] ?? `cannot be trusted (${code})`}.`, true);
}
