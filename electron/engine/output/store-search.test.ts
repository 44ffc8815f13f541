import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, escapeLiteral } from '../../pcre';
import { LineStore } from '../../session/line-store';
import { LineMatcher } from './line-matcher';
import { StoreSearch } from './store-search';

const query = (text, more = {}) => ({ text, pattern: false, matchCase: false, ...more });

function storeOf(lines, capacity = 10_000) {
  const store = new LineStore(capacity);
  for (const line of lines) store.append(`${line.slice(0, 1)}\x1b[31m${line.slice(1)}`, 0, 'server');
  return store;
}

test('counts as trying every line does', async () => {
  const words = ['', 'orc', 'ORC', 'a.c', 'Élan', 'élan', '12 gold', '龍'];
  const lines = fc
    .sample(fc.array(fc.constantFrom(...words), { maxLength: 3 }), { seed: 8, numRuns: 1500 })
    .map((parts) => parts.join(' '));
  const store = storeOf(lines, 1200);
  const queries = [
    ...['orc', 'a.c', 'élan', 'c o', '龍'].map((text) => query(text)),
    ...['^orc$', '^$', '\\d+ (gold|orc)', 'a.c|龍', '(?<!c )orc', '\\w{4}\\z', 'c\\so'].map((text) =>
      query(text, { pattern: true }),
    ),
  ];
  for (const each of queries.flatMap((base) => [base, { ...base, matchCase: true }])) {
    const pattern = compile(each.pattern ? each.text : escapeLiteral(each.text), {
      caseless: !each.matchCase,
      utf: true,
      ucp: true,
    });
    const expected = lines.slice(-1200).filter((line) => pattern.test(line)).length;
    expect(expected).toBeGreaterThan(0);
    expect([each, (await StoreSearch.for(store, each).find(0, 'older')).count]).toEqual([each, expected]);
  }
});

test('steps in both directions, goes round, and follows the store', async () => {
  const store = storeOf(['orc', 'elf', 'orc', 'elf', 'orc'], 5);
  const find = (from, direction) => StoreSearch.for(store, query('orc')).find(from, direction);
  const found = await Promise.all([find(4, 'older'), find(0, 'older'), find(2, 'newer'), find(4, 'newer')]);
  expect(found.map(({ hit }) => hit.line)).toEqual([2, 4, 4, 0]);
  store.append('an orc', 0, 'server');
  expect(await find(99, 'older')).toEqual({ count: 3, hit: { line: 5, index: 2, text: 'an orc' } });
  store.clear();
  expect(await find(99, 'older')).toEqual({ count: 0 });
});

test('the unfinished line counts while it matches, and once when it is finished', async () => {
  const store = storeOf(['orc', 'elf']);
  const find = (from, direction) => StoreSearch.for(store, query('orc')).find(from, direction);
  store.tail = 'an o\x1b[31mrc> ';
  expect(await find(3, 'older')).toEqual({ count: 2, hit: { line: 2, index: 1, text: 'an orc> ' } });
  const found = await Promise.all([find(2, 'older'), find(0, 'newer'), find(2, 'newer'), find(0, 'older')]);
  expect(found.map(({ hit }) => hit.line)).toEqual([0, 2, 0, 2]);
  store.tail = 'hp> ';
  expect((await find(3, 'older')).count).toBe(1);
  store.tail = '';
  store.append('an orc> ', 'an orc> ', 0, 'server');
  expect((await find(3, 'older')).count).toBe(2);
});

test('a newer query ends the one before', async () => {
  const store = storeOf(['orc']);
  const older = StoreSearch.for(store, query('o')).find(0, 'older');
  StoreSearch.for(store, query('or'));
  expect(await older).toBeNull();
});

test('a broken or runaway pattern gets a plain message', async () => {
  const store = storeOf([`${'a'.repeat(60)}!`]);
  expect(() => StoreSearch.for(store, query('(a', { pattern: true }))).toThrow('broken at character 2');
  const runaway = StoreSearch.for(store, query('^(a+)+\\1$', { pattern: true }));
  await expect(runaway.find(0, 'older')).rejects.toThrow('takes too long');
});

test('marks every match, and none that is empty', () => {
  expect(new LineMatcher(query('ab')).marks('Ab ab')).toEqual([0, 2, 3, 5]);
  expect(new LineMatcher(query('b*', { pattern: true })).marks('🐉bb a')).toEqual([2, 4]);
});
