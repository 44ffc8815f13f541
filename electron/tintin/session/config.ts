// The settings of #config. Those that Kiln has too are passed on to the world's settings.
import type { SettingsPatch } from '../../../shared/world/world';
import { isMath, numberOf } from '../math/evaluate';
import { seedRandom } from '../math/random';
import type { Definition, DefinitionList } from '../rules/definitions';
import { ScriptError } from '../run/errors';
import { findOption } from '../syntax/arguments';
import { charsetName } from '../syntax/charset';
import type { Tintin } from '../tintin';

interface Option {
  initial: string;
  /** The words that it takes, besides a number if `numeric`. Without either it takes any text. */
  words?: readonly string[];
  numeric?: boolean;
  settings?(value: string): SettingsPatch;
  /** For one that changes nothing in Kiln: what to use instead. */
  instead?: string;
}

const ON_OFF = ['on', 'off'];
const flag = (initial: string, more: Partial<Option> = {}): Option => ({ initial, words: ON_OFF, ...more });
const count = (initial: string, more: Partial<Option> = {}): Option => ({ initial, numeric: true, ...more });
const within = (low: number, high: number, value: number) => Math.round(Math.min(high, Math.max(low, value)));
const USUAL_WAIT_MS = 500;

const OPTIONS: Record<string, Option> = {
  'auto tab': count('5000', { words: ON_OFF, instead: 'Tab completes from the recent output' }),
  'buffer size': count('10000', { settings: (size) => ({ display: { scrollback: within(100, 1e6, Number(size)) } }) }),
  charset: { initial: 'UTF-8', settings: (name) => ({ connection: { charset: charsetName(name) } }) },
  'child lock': flag('OFF', { instead: 'scripts reach only what they are granted' }),
  'color mode': { initial: 'TRUE', instead: 'Kiln always shows all colours' },
  'color patch': flag('OFF', { instead: 'colours always carry on from line to line' }),
  'command color': { initial: '\\e[0;37m', instead: 'echoed commands take the colour of the theme' },
  'command echo': flag('ON', { settings: (value) => ({ commands: { echo: value === 'ON' } }) }),
  compact: flag('OFF', { instead: 'gag ^$ to hide empty lines' }),
  'connect retry': count('0', { words: ON_OFF }),
  'convert meta': flag('OFF', { instead: 'the macro editor names keys, and the inspector shows codes' }),
  'debug telnet': flag('OFF', { instead: 'the inspector shows all telnet traffic' }),
  hibernate: flag('OFF', { instead: 'Kiln uses no processor time when idle' }),
  'history size': count('1000'),
  inheritance: flag('ON'),
  'log mode': { initial: 'RAW', words: ['html', 'plain', 'raw'] },
  'log level': { initial: 'HIGH', words: ['low', 'high'] },
  mccp: flag('ON', { settings: (value) => ({ connection: { compression: value === 'ON' } }) }),
  mouse: { initial: 'OFF' },
  'packet patch': count('AUTO', {
    words: ['auto', 'auto off', 'auto prompt', 'auto telnet', 'on', 'off'],
    settings: (seconds) => ({
      connection: { promptWaitMs: isMath(seconds) ? within(0, 10_000, Number(seconds) * 1000) : USUAL_WAIT_MS },
    }),
  }),
  pid: count('0', { instead: 'Kiln has no daemon' }),
  'random seed': count('AUTO', { words: ['auto'] }),
  'repeat char': { initial: '!' },
  'repeat enter': flag('OFF'),
  'screen reader': flag('OFF'),
  'scroll lock': flag('ON', { instead: 'the view always holds still while you read back' }),
  speedwalk: flag('OFF'),
  'tab width': count('8', { words: ['auto'], instead: 'a tab is always 8 columns' }),
  telnet: { initial: 'ON', words: [...ON_OFF, 'debug', 'info'], instead: 'the inspector shows all telnet traffic' },
  'tintin char': { initial: '#' },
  verbatim: flag('OFF'),
  'verbatim char': { initial: '\\' },
  verbose: flag('OFF'),
  wordwrap: count('ON', {
    words: ON_OFF,
    settings: (value) => ({ display: { wrap: value !== 'OFF', wrapColumn: within(0, 1000, Number(value) || 0) } }),
  }),
};

export const CONFIG_NAMES = Object.keys(OPTIONS);
const OLD_NAMES = { 'mouse tracking': 'mouse', '256 colors': 'color mode', log: 'log mode' } as const;

export function configName(word: string): string {
  const old = findOption(word, Object.keys(OLD_NAMES) as (keyof typeof OLD_NAMES)[]);
  const name = findOption(word, CONFIG_NAMES) ?? (old && OLD_NAMES[old]);
  if (!name) throw new ScriptError(`there is no option "${word}". #config lists them`);
  return name;
}

/** The value as it is kept. Throws if the option does not take it. */
export function configValue(name: string, given: string): string {
  const { words = [], numeric } = OPTIONS[name]!;
  if (name === 'charset' && !charsetName(given)) throw new ScriptError(`Kiln does not know the charset "${given}"`);
  if (name.endsWith(' char')) return given.trim()[0] ?? OPTIONS[name]!.initial;
  if (words.length === 0 && !numeric) return given;
  const word = findOption(given.trim(), words);
  if (word) return word.toUpperCase();
  if (numeric && isMath(given)) return String(numberOf(given));
  throw new ScriptError(`${name} takes ${[...words, ...(numeric ? ['a number'] : [])].join(' or ')}, not "${given}"`);
}

export class Config implements DefinitionList {
  // These are read for every command.
  repeatCharacter = '!';
  speedwalk = false;
  verbose = false;
  private readonly values = new Map<string, string>();

  constructor(private readonly tt: Tintin) {}

  /** By its full name in lower case. Words such as ON are in capitals. */
  get(name: string): string {
    return name === 'tintin char'
      ? this.tt.sessions.commandCharacter
      : (this.values.get(name) ?? OPTIONS[name]!.initial);
  }

  isOn(name: string): boolean {
    return this.get(name) === 'ON';
  }

  set(name: string, given: string): void {
    const value = configValue(name, given);
    const patch = OPTIONS[name]!.settings?.(value);
    if (patch && this.differs(patch)) this.tt.session.configure(patch);
    if (name === 'tintin char') this.tt.sessions.commandCharacter = value;
    else this.values.set(name, value);
    if (name === 'random seed' && value !== 'AUTO') seedRandom(Number(value));
    this.repeatCharacter = this.get('repeat char');
    this.speedwalk = this.isOn('speedwalk');
    this.verbose = this.isOn('verbose');
  }

  describe(name: string): string {
    const { instead } = OPTIONS[name]!;
    return `${name.padEnd(14)} ${this.get(name)}${instead ? `  (no effect in Kiln: ${instead})` : ''}`;
  }

  /** Those that a script has set. */
  entries(): Definition[] {
    return CONFIG_NAMES.filter((name) => this.values.has(name) && name !== 'random seed').map((name) => ({
      args: [name.toUpperCase(), this.get(name)],
      className: '',
      shots: 0,
    }));
  }

  add({ args: [name = '', value = ''] }: Definition): void {
    this.set(name.toLowerCase(), value);
  }

  /** A setting keeps its value when its list is killed, as in TinTin++. */
  remove(): void {}

  private differs(patch: SettingsPatch): boolean {
    const settings = this.tt.session.settings as Record<string, unknown>;
    return Object.entries(patch).some(([section, fields]) =>
      Object.entries(fields as object).some(
        ([key, value]) => (settings[section] as Record<string, unknown>)[key] !== value,
      ),
    );
  }
}
