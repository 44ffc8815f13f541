import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineStore } from './line-store';

const WORDS = ['', 'plain', '龍が来る', '🐉 é', 'x'.repeat(300)];
const KINDS = ['server', 'echo', 'notice', 'error'];

function lineFor(number, flavour) {
  const word = WORDS[flavour];
  const ansi = `\x1b[1;38:5:9m${number}\x1b[m \x1b]8;;http://a.test/\x1b\\${word}\x1b]8;;\x07`;
  const text = `${number} ${word}`;
  return { text, ansi: number % 3 ? ansi : text, time: 1.7e12 + number, kind: KINDS[number % 4] };
}

test('agrees with a plain array through appends, clears and changes of capacity', () => {
  const step = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record({
        add: fc.integer({ min: 1, max: 1300 }),
        flavour: fc.nat(WORDS.length - 1),
        asBlock: fc.boolean(),
      }),
    },
    fc.record({ capacity: fc.integer({ min: 1, max: 3000 }) }),
    fc.constant({ clear: true }),
  );
  const property = fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
    let capacity = 1000;
    const store = new LineStore(capacity);
    let kept = [];
    for (const { add = 0, flavour, asBlock, clear, capacity: wanted } of steps) {
      const lines = Array.from({ length: add }, (_, i) => lineFor(store.end + i, flavour));
      if (asBlock) {
        const { time, kind } = lines[0];
        store.appendBlock(lines.map(({ ansi }) => ansi).join('\n'), add, time, kind);
        kept.push(...lines.map((line) => ({ ...line, time, kind })));
      } else {
        for (const line of lines) store.append(line.ansi, line.time, line.kind);
        kept.push(...lines);
      }
      if (wanted) store.setCapacity(wanted);
      if (clear) store.clear();
      capacity = wanted ?? capacity;
      kept = clear ? [] : kept.slice(-capacity);
      expect(store.end - store.first).toBe(kept.length);
      expect(JSON.stringify(kept.map((_, i) => store.get(store.first + i)))).toBe(JSON.stringify(kept));
      expect([store.get(store.first - 1), store.get(store.end)]).toEqual([undefined, undefined]);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 40 });
});

test('a stray line feed or a cut escape does not shift the lines after it', () => {
  const store = new LineStore(2000);
  store.append('a\nb', 0, 'notice');
  store.append('c\x1b]8;;never ends', 0, 'server');
  for (let i = 2; i < 600; i++) store.append(`${i}`, 0, 'server');
  expect([0, 1, 2].map((n) => store.get(n).text)).toEqual(['a b', 'c', '2']);
});

test('text blocks cover sealed and open lines', () => {
  const store = new LineStore(2000);
  for (let i = 0; i < 600; i++) store.append(`\x1b[31m${i}`, 0, 'server');
  for (const number of [0, 511, 512, 599]) {
    const { start, text } = store.textBlock(number);
    expect(text.split('\n')[number - start]).toBe(`${number}`);
  }
});
