// A Wire with no socket, and a record of all that comes out of it. Bytes are written as Latin-1 strings.
import { Wire } from '../wire';

export const bytes = (text) => Buffer.from(text, 'latin1');
export const utf8 = (text) => Buffer.from(text).toString('latin1');
const negotiation = (verb) => (option) => `\xff${verb}${String.fromCharCode(option)}`;
export const [will, wont, doIt, dont] = ['\xfb', '\xfc', '\xfd', '\xfe'].map(negotiation);
export const sub = (option, data = '') =>
  `\xff\xfa${String.fromCharCode(option)}${data.replaceAll('\xff', '\xff\xff')}\xff\xf0`;
export const GA = '\xff\xf9';

export function wireRig(settings = {}, listener = {}) {
  const log = (type) => (value) => rig.events.push([type, value]);
  const of = (type) => rig.events.filter((event) => event[0] === type).map((event) => event[1]);
  const rig = {
    events: [],
    sent: '',
    unfinished: undefined,
    terminal: { columns: 80, rows: 24, screenReader: false },
    intercept: (_event) => false,
    of,
    lines: () => of('piece').map((piece) => piece.text),
    /** Resolves when all of it has been inflated and parsed. */
    feed(...chunks) {
      for (const chunk of chunks) rig.wire.receive(typeof chunk === 'string' ? bytes(chunk) : chunk);
      return new Promise((resolve) => rig.wire.telnet.inflow.whenDrained(resolve));
    },
    /** What Kiln sends in return for these bytes. */
    answer(chunk) {
      rig.sent = '';
      rig.wire.receive(bytes(chunk));
      return rig.sent;
    },
    wire: undefined,
  };
  rig.wire = new Wire(
    {
      charset: 'UTF-8',
      compression: true,
      mxp: true,
      source: 'server',
      terminal: () => rig.terminal,
      promptWaitMs: () => 500,
      ...settings,
    },
    {
      write: (data) => {
        rig.sent += data.toString('latin1');
      },
      settled: (unfinished) => {
        rig.unfinished = unfinished;
      },
      intercept: (event) => rig.intercept(event),
      run(run) {
        while (!run.isOver) this.piece(run.takeLine());
      },
      text: () => {},
      traffic: () => {},
      congested: () => {},
      mxpValue: (name, value) => log('mxpValue')([name, value]),
      ...Object.fromEntries(
        ['piece', 'notice', 'masked', 'bell', 'message', 'status', 'media'].map((type) => [type, log(type)]),
      ),
      ...listener,
    },
  );
  return rig;
}
