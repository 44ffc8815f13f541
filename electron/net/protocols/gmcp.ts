// GMCP: a dotted message name, then an optional JSON value, always in UTF-8.
import type { Json } from '../../../shared/protocol/network';
import { VERSION } from '../../../shared/version';
import { NESTING_LIMIT, type Warn } from '../limits';
import { OPTION } from '../telnet/codes';
import type { TelnetOption } from '../telnet/negotiation';
import { withoutShields } from '../text/charset';
import type { Peer } from './peer';

export interface GmcpMessage {
  protocol: 'GMCP';
  /** Such as `Char.Vitals`. */
  name: string;
  /** The whole message as text, with its name. */
  raw: string;
  /** Left out when the message has no value, or a bad one. */
  data?: Json;
  error?: string;
}

const SUPPORTS = ['Char 1', 'Char.Vitals 1', 'Char.Status 1', 'Room 1', 'Comm 1', 'Comm.Channel 1', 'Client.Media 1'];

export function encodeGmcp(name: string, data?: unknown): Buffer {
  return Buffer.from(data === undefined ? name : `${name} ${JSON.stringify(data)}`);
}

/** Undefined for a message that is nested too deeply. */
function decodeGmcp(bytes: Buffer): GmcpMessage | undefined {
  const raw = withoutShields(bytes.toString()).replace(/\\\\|\\ufd[de][\da-f]/gi, (found) =>
    found.length === 2 ? found : '\\ufffd',
  );
  const [start = '', name = ''] = /^\s*([^\s{["]*)/.exec(raw) ?? [];
  const json = raw.slice(start.length).trim();
  if (json === '') return { protocol: 'GMCP', name, raw };
  if (isTooDeep(json)) return undefined;
  try {
    // Games put colour codes and line ends in strings without escaping them.
    const lenient = /[\0-\x1f]/.test(json) ? escapeControls(json) : json;
    return { protocol: 'GMCP', name, raw, data: JSON.parse(lenient) };
  } catch (error) {
    return { protocol: 'GMCP', name, raw, error: (error as Error).message };
  }
}

/** Calls back for each character, saying whether it is inside a string. */
function walk(json: string, visit: (character: string, inString: boolean) => void): void {
  let inString = false;
  let escaped = false;
  for (const character of json) {
    if (character === '"' && !escaped) inString = !inString;
    escaped = inString && !escaped && character === '\\';
    visit(character, inString);
  }
}

function isTooDeep(json: string): boolean {
  let depth = 0;
  let deepest = 0;
  walk(json, (character, inString) => {
    if (inString) return;
    if (character === '[' || character === '{') deepest = Math.max(deepest, ++depth);
    else if (character === ']' || character === '}') depth--;
  });
  return deepest > NESTING_LIMIT;
}

function escapeControls(json: string): string {
  const characters: string[] = [];
  walk(json, (character, inString) =>
    characters.push(inString && character < ' ' ? JSON.stringify(character).slice(1, -1) : character),
  );
  return characters.join('');
}

export function gmcpOption(peer: Peer, received: (message: GmcpMessage) => void, warn: Warn): TelnetOption {
  return {
    code: OPTION.GMCP,
    sides: ['server'],
    enabled(scripted) {
      if (scripted) return;
      peer.subnegotiate(OPTION.GMCP, encodeGmcp('Core.Hello', { client: 'Kiln', version: VERSION }));
      peer.subnegotiate(OPTION.GMCP, encodeGmcp('Core.Supports.Set', SUPPORTS));
    },
    subnegotiation(data) {
      const message = decodeGmcp(data);
      if (message) received(message);
      else warn('nesting');
    },
  };
}
