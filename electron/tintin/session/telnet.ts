// The IAC events, through which a script sees telnet and can speak GMCP or MSDP itself.

import { unshield } from '../../../shared/text/shield';
import { DO, DONT, EOR, GA, OPTION, optionName, WILL, WONT } from '../../net/telnet/codes';
import type { TelnetEvent } from '../../session/link';
import { jsonToTable, msdpVariables } from '../data/wire-formats';
import { shieldLines } from '../syntax/breaks';
import { fromBytes } from '../syntax/escapes';
import type { Tintin } from '../tintin';

const COMMANDS: Record<number, string> = {
  [WILL]: 'WILL',
  [WONT]: 'WONT',
  [DO]: 'DO',
  [DONT]: 'DONT',
  [GA]: 'GA',
  [EOR]: 'EOR',
};
/** Where TinTin++'s name differs from Kiln's. */
const OPTION_NAMES: Record<number, string> = {
  3: 'SUPPRESS GA',
  24: 'TERMINAL TYPE',
  25: 'EOR',
  32: 'TSPEED',
  34: 'LINEMODE',
  85: 'MCCP1',
  93: 'ZMP',
  200: 'ATCP',
};

const namesOf = (option: number) =>
  new Set([OPTION_NAMES[option] ?? optionName(option), optionName(option), String(option)]);

export function watchTelnet(tt: Tintin, wanted: boolean): void {
  tt.session.link.interceptor = wanted ? (event) => raiseTelnet(tt, event) : undefined;
}

function raiseTelnet(tt: Tintin, event: TelnetEvent): boolean {
  if (event.type === 'command') return tt.events.caught(`IAC ${COMMANDS[event.command] ?? event.command}`);
  const names = [...namesOf(event.option)];
  if (event.type === 'negotiation')
    return names.map((name) => tt.events.caught(`IAC ${COMMANDS[event.verb]} ${name}`)).includes(true);
  const { option } = event;
  const data = Buffer.from(event.data);
  const catches = names.some((name) => tt.events.has(`CATCH IAC SB ${name}`));
  tt.session.inflow.inTurn(() => subnegotiated(tt, option, data));
  return catches;
}

function subnegotiated(tt: Tintin, option: number, data: Buffer): void {
  const { events } = tt;
  const text = option === OPTION.GMCP ? data.toString() : tt.session.link.decode(data);
  if (option === OPTION.GMCP) {
    const [start = '', module = ''] = /^\s*([^\s{["]*)/.exec(text) ?? [];
    const table = jsonToTable(text.slice(start.length));
    events.caught('IAC SB GMCP', shieldLines(module), table, shieldLines(text));
    events.caught(`IAC SB GMCP ${module} IAC SE`, table, table, shieldLines(text));
    events.caught(`IAC SB GMCP ${module}`, shieldLines(module), table, shieldLines(text));
  } else if (option === OPTION.MSDP || option === OPTION.MSSP) {
    const protocol = `IAC SB ${optionName(option)}`;
    for (const [name, value] of msdpVariables(text)) {
      events.caught(`${protocol} ${unshield(name)}`, name, value, value);
      events.caught(protocol, name, value, value);
    }
    events.caught(`${protocol} IAC SE`);
  } else if (OPTION_NAMES[option] === 'ZMP') {
    const [command = '', ...values] = text.replace(/\0$/, '').split('\0');
    events.caught(`IAC SB ZMP ${command} IAC SE`, values.map((value) => `{${shieldLines(value)}}`).join(''));
  } else {
    const numbers = Array.from(data, (byte) => `${String(byte).padStart(3, '0')} `).join('');
    for (const name of namesOf(option)) events.caught(`IAC SB ${name}`, shieldLines(fromBytes(data)), numbers);
  }
}
