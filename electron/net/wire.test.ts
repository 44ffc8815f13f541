import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanAnsi, stripAnsi } from '../../shared/text/styled-line';
import { ServerData } from './server-data';
import { bytes, doIt, dont, GA, sub, utf8, will, wireRig, wont } from './testing/wire-rig';
import { LineCutter } from './text/line-cutter';

const SEED = 20261221;
const words = (text) => text.split(' ');

const TEXT = [
  ...['You see ', 'a rat', ' ', '\t', '> ', utf8('é日本😀'), '\xff\xff', '\xa4\x1b[31m\xa4', '\x07'],
  ...['\r\n', '\r\n', '\r\n', '\n', '\n\r', '\r\0', '\r', GA, '\xff\xef', '\xff\xf1'],
  ...words('\x1b[0m \x1b[m \x1b[1;31m \x1b[4m \x1b[24m \x1b[38:5:200m \x1b[48;2;1;2;3m \x1b[?25l \x1b(B \x1b]0;t\x07'),
  ...words('\x1b]8;;https://example.org\x1b\\ \x1b]8;;\x07 \x1b]68;1;SEND;look\x07'),
];
const MXP = [
  ...[0, 1, 1, 1, 2, 3, 4, 5, 6, 7, 20].map((mode) => `\x1b[${mode}z`),
  ...words('<b> </b> <send> </send> <x> </x> &lt; &e; <br> <nobr> <p> </p> <version> </var> < & <!--c-->'),
  ...[
    '<color red>',
    '<send "a|b &text;">',
    `<!EL x '<i><send "&a;">' ATT=a TAG=20>`,
    '<!EN e "<u>v">',
    '<var hp>',
    '<sound a>',
  ],
];
const TELNET = [
  ...[1, 3, 25, 42, 69, 70, 87, 90, 91, 99, 201].map(will),
  ...[24, 31, 39, 91].map(doIt),
  ...[wont(1), wont(87), dont(91), sub(24, '\x01'), sub(39, '\x01'), sub(99, 'a\xff\r\nb')],
  ...['UTF-8', 'BIG5', 'CP1251'].map((name) => sub(42, `\x01;${name}`)),
  sub(201, utf8('Char.Vitals {"hp":3,"name":"é"}')),
  sub(201, 'Client.Media.Play {"name":"a.wav"}'),
  sub(69, '\x01ROOM\x02\x03\x01EXITS\x02\x05\x02n\x06\x04'),
  sub(70, '\x01NAME\x02Ember'),
  '\n!!SOUND(a.wav V=3)\n',
];

const run = (parts, maxLength = 60) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: 'max' }).map((list) => list.join(''));
const compressed = (text) => sub(86) + deflateSync(bytes(text)).toString('latin1');

function cut(stream, places) {
  const offsets = [0, ...places.map((place) => place % (stream.length + 1)).sort((a, b) => a - b), stream.length];
  return offsets.slice(1).map((end, index) => stream.slice(offsets[index], end));
}
const places = fc.array(fc.nat(), { minLength: 1, maxLength: 120, size: 'max' });

async function outcome(chunks) {
  const rig = wireRig({ promptWaitMs: () => 1e6 });
  // Under a real clock a slow machine would add pauses of its own.
  rig.wire.endWait = () => {};
  rig.feed(...chunks);
  await new Promise((resolve) => rig.wire.finish(resolve));
  rig.wire.close();
  return { events: rig.events, sent: rig.sent };
}

test('a stream with every protocol gives the same lines, events and answers wherever it is cut', async () => {
  const part = run([...TEXT, ...TEXT, ...MXP, ...TELNET]);
  const stream = fc.array(fc.oneof(part, part.map(compressed)), { minLength: 1, maxLength: 4 });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(stream, places, async (parts, at) => {
      const text = will(86) + doIt(91) + parts.join('');
      const whole = await outcome([text]);
      for (const [type] of whole.events) seen.add(type);
      expect(await outcome(cut(text, at))).toEqual(whole);
    }),
    { seed: SEED, numRuns: 400 },
  );
  expect([...seen]).toEqual(expect.arrayContaining(words('piece masked bell message status media mxpValue')));
});

test('the fast path gives what the general path gives', () => {
  const usual = [
    'a rat ',
    'm',
    'é',
    '\r\n',
    '\r\n',
    '\n',
    '\n\r',
    ...words('\x1b[0m \x1b[m \x1b[1;31m \x1b[0;44m \x1b[22m'),
  ];
  const parts = [
    ...usual,
    ...usual,
    ...usual,
    ...usual,
    '\r',
    '\0',
    '\x1b',
    '\x1b[K',
    '\x1b[1z',
    '\x1b[6z',
    '<b>',
    '<nobr>',
  ];
  const cutAll = (chunks, mxp) => {
    const pieces = [];
    const takeAll = (lines) => {
      while (!lines.isOver) pieces.push(lines.takeLine());
    };
    const cutter = new LineCutter({ piece: (piece) => pieces.push(piece), run: takeAll, bell() {}, warn() {} });
    if (mxp) cutter.startMxp({ warn() {} });
    for (const chunk of chunks) cutter.push(chunk);
    return [pieces, cutter.unfinished];
  };
  fc.assert(
    // A character at a time, no line with text in it is ever whole, so none can take the fast path.
    fc.property(run(parts, 80), fc.boolean(), (text, mxp) => {
      expect(cutAll([text], mxp)).toEqual(cutAll([...text], mxp));
    }),
    { seed: SEED, numRuns: 1500 },
  );
});

test('no input makes a parser throw or hang, or lets anything but text, colours and links through', async () => {
  const broken = words(
    '\xff \xff\xfa \xff\xf0 \x1b \x1b[ \x1b] \x1b]8;; " \' = ; &# &#x <! <!EL <!EN <!AT > / 99999999999 \xef\xb7\x90 &text; %',
  );
  const scraps = fc.oneof(
    { weight: 4, arbitrary: run([...TEXT, ...MXP, ...MXP, ...TELNET, ...broken, ...broken], 30) },
    fc.uint8Array({ maxLength: 30 }).map((data) => Buffer.from(data).toString('latin1')),
    run(['\x01', '\x02', '\x03', '\x04', '\x05', '\x06', 'A', '__proto__', '.'], 20).chain((data) =>
      fc.constantFrom(24, 39, 42, 69, 70, 86).map((option) => sub(option, data)),
    ),
    fc
      .tuple(fc.constantFrom('Char.Vitals', 'Client.Media.Play', 'Client.Media.Stop', '', '..'), fc.json(), fc.nat(60))
      .map(([name, json, length]) => sub(201, utf8(`${name} ${json.slice(0, length)}`))),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(scraps, { maxLength: 12 }), places, async (parts, at) => {
      const { events } = await outcome(cut(`${doIt(91)}${will(90)}\x1b[6z${parts.join('')}`, at.slice(0, 8)));
      const data = new ServerData(() => {});
      for (const [type, value] of events) {
        if (type === 'message') data.take(value);
        if (type !== 'piece') continue;
        expect([stripAnsi(value.ansi), cleanAnsi(value.ansi)]).toEqual([value.text, value.ansi]);
        expect(value.ansi).not.toMatch(/[\n\ufdd0-\ufdef]|\x1b\]8;;script:/);
      }
      expect(JSON.stringify(data.tree())).not.toMatch(/[\ufdd0-\ufdef]/);
    }),
    { seed: SEED, numRuns: 1500 },
  );
});
