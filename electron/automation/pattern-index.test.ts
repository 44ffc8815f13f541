import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { newRule } from '../../shared/world/rules';
import { LiteralScanner } from './literal-scanner';
import { MatchingRules } from './matching-rules';
import { PatternIndex } from './pattern-index';
import { compileRulePattern } from './pattern-syntax';

const word = fc.string({ unit: fc.constantFrom(...'abkAsK é\u212aяЯ.'), minLength: 1, maxLength: 4 });
const literal = word.map((text) => text.replaceAll('.', '\\.'));
const pattern = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: literal },
      fc.constantFrom('\\w+', '.*', '[ab]', '(?i)', '\\b'),
      fc.tuple(literal, literal).map(([a, b]) => `(?:${a}|${b})`),
      literal.map((text) => `(${text})?`),
      literal.map((text) => `(?!${text})`),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((parts) => parts.join(''));
const text = fc.array(word, { maxLength: 12 }).map((words) => words.join(''));

const step = fc.oneof(
  { weight: 5, arbitrary: fc.record({ add: pattern, ignoreCase: fc.boolean() }) },
  { weight: 6, arbitrary: fc.record({ line: text }) },
  fc.record({ remove: fc.nat() }),
  fc.record({ toggle: fc.nat() }),
  fc.record({ move: fc.nat(), to: fc.nat(40) }),
  fc.record({ change: fc.nat(), pattern }),
);

function edit(list, action) {
  const pick = (number) => list.all[number % list.all.length];
  if ('add' in action) list.add(newRule('trigger', { pattern: action.add, ignoreCase: action.ignoreCase }));
  else if (list.all.length === 0) return;
  else if ('remove' in action) list.remove(pick(action.remove));
  else if ('toggle' in action) list.update(pick(action.toggle), { enabled: !pick(action.toggle).rule.enabled });
  else if ('move' in action) list.move(pick(action.move), action.to);
  else if ('change' in action) list.update(pick(action.change), { pattern: action.pattern });
}

describe('the pattern index', () => {
  it('finds the same rules in the same order as trying every rule, while rules come, go and change', () => {
    let [matched, passedOver] = [0, 0];
    const compile = (rule) => compileRulePattern(rule.pattern, rule.ignoreCase);
    const property = fc.property(fc.array(step, { minLength: 150, maxLength: 250 }), (steps) => {
      const list = new MatchingRules({ compile, complain: (_live, message) => expect.fail(message) });
      for (const action of steps) {
        edit(list, action);
        if (!('line' in action)) continue;
        const enabled = list.all.filter(({ rule }) => rule.enabled);
        const candidates = list.candidates(action.line);
        const found = candidates.filter((live) => list.match(live, action.line));
        const expected = enabled.filter(({ rule }) => compile(rule).test(action.line));
        expect(found.map(({ rule }) => rule.id)).toEqual(expected.map(({ rule }) => rule.id));
        matched += found.length;
        passedOver += enabled.length - candidates.length;
      }
    });
    fc.assert(property, { seed: 9, numRuns: 25 });
    expect(matched).toBeGreaterThan(1000);
    expect(passedOver).toBeGreaterThan(1000);
  });

  it('tells patterns apart that share their longest literal', () => {
    const index = new PatternIndex();
    const items = Array.from({ length: 500 }, (_, rank) => ({ rank }));
    for (const item of items) index.set(item, [['you are hit by a mighty '], [`<spell ${item.rank}>`]]);
    expect(index.candidates('You are hit by a mighty 7 <spell 42>')).toEqual([items[42]]);
    expect(index.candidates('<spell 42>')).toEqual([]);
  });

  it('stays right after so many patterns have come and gone that its filter has been made anew', () => {
    const index = new PatternIndex();
    const lasting = { rank: 0 };
    index.set(lasting, [['lasting']]);
    for (let round = 0; round < 300; round += 1) {
      const items = Array.from({ length: 20 }, (_, n) => ({ rank: n + 1 }));
      for (const item of items) index.set(item, [[`<${round}:${item.rank}>`]]);
      expect(index.candidates(`<${round}:3> lasting <${round - 1}:3>`)).toEqual([lasting, items[2]]);
      for (const item of items) index.delete(item);
    }
  });
});

describe('the literal scanner', () => {
  it('finds exactly the literals that a text holds and where, of any length and number, as they come and go', () => {
    const letters = (minLength, maxLength) =>
      fc.string({ unit: fc.constantFrom(...'ab я'), minLength, maxLength, size: 'max' });
    const cuts = fc.array(fc.tuple(fc.nat(79), fc.nat(30)), { maxLength: 300, size: 'max' });
    const property = fc.property(letters(1, 80), cuts, fc.array(letters(1, 20)), (line, cuts, others) => {
      const scanner = new LiteralScanner();
      const texts = [...cuts.map(([start, length]) => line.slice(start, start + length)), ...others].filter(Boolean);
      const taken = texts.map((each) => scanner.take(each, () => each));
      for (const literal of taken.splice(0, taken.length >> 1)) scanner.release(literal);
      const found = new Set();
      scanner.scan(line, ({ value }, start) => found.add(`${start}:${value}`));
      const placesOf = ({ value }) =>
        [...line].flatMap((_, at) => (line.startsWith(value, at) ? [`${at}:${value}`] : []));
      expect([...found].sort()).toEqual([...new Set(taken.flatMap(placesOf))].sort());
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  it('finds literals that overlap or end inside each other, in any case', () => {
    const scanner = new LiteralScanner();
    for (const each of ['he', 'she', 'his', 'hers']) scanner.take(each, () => each);
    const found = [];
    scanner.scan('uSHErs', ({ value }) => found.push(value));
    expect(found.sort()).toEqual(['he', 'hers', 'she']);
  });
});
