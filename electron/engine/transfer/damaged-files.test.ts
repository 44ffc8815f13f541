// Fuzzes the readers of maps, scripts and Perl. Those of worlds have their turn in store/world-file.test.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSavedMap, fromSavedMap, toSavedMap } from '../../mapper/saved-map';
import { readTintinMap } from '../../mapper/tintin-read';
import { prepareAction, stringsOf } from '../../perl/action-code';
import { scratchFolder } from '../../session/testing/play';
import { FileError } from '../../store/file-error';
import { parseJson } from '../../store/json-text';
import { formatKilnWorld, parseKilnWorld } from '../../store/kiln-format';
import { readAnyWorld } from './formats';

const SPLINTERS = ['', ...'{}[]"\'`\\/;#$%<\n0', '-1', '1.5', '1e999', '99999999999', 'null', '__proto__', '<<A', 's/'];

/** `read` may throw only a `FileError`. Gives the share of the damaged files that it took. */
function fuzz(fixture, numRuns, read) {
  const tokens = readFileSync(join(import.meta.dirname, '../..', fixture), 'utf8').match(/[\w.-]+|./gs);
  const damage = fc.tuple(fc.noBias(fc.nat(tokens.length - 1)), fc.constantFrom(...SPLINTERS));
  let taken = 0;
  const check = (damages) => {
    try {
      read(damages.reduce((parts, [at, splinter]) => parts.with(at, splinter), tokens).join(''));
      taken++;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  };
  fc.assert(fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), check), { seed: 10, numRuns });
  return taken / numRuns;
}

const readSavedMap = (text) => fromSavedMap(parseJson(text, 'map'), 'map');

/** What Kiln has taken in, it must be able to save and to open again. */
function expectToReopen(map) {
  expect(() => readSavedMap(formatSavedMap(toSavedMap(map)))).not.toThrow();
}

test('a damaged TinTin++ map is refused, or gives a map that can be saved and opened', () => {
  expect(
    fuzz('mapper/fixtures/small.map', 600, (text) => expectToReopen(readTintinMap(text, 'map').map)),
  ).toBeGreaterThan(0.5);
});

test("so does a damaged map of Kiln's own", () => {
  const fixture = 'store/fixtures/data-1/worlds/ash/kiln-map.json';
  expect(fuzz(fixture, 600, (text) => expectToReopen(readSavedMap(text)))).toBeGreaterThan(0);
});

test('a damaged .tin is refused, or gives a world that can be saved and opened', () => {
  const path = join(scratchFolder(), 'a.tin');
  const convert = (text) => {
    writeFileSync(path, text);
    const { world } = readAnyWorld(path);
    expect(() => parseKilnWorld(formatKilnWorld(world), 'a.kiln')).not.toThrow();
  };
  expect(fuzz('tintin/fixtures/written.tin', 200, convert)).toBeGreaterThan(0.1);
});

test('damaged Perl is read to its end, and stays as it is if it names no capture', () => {
  const prepare = (code) => {
    for (const body of stringsOf(code)) expect(code).toContain(body);
    // With no captures, `$1` is Perl's own. It is here so that the code has to be read.
    expect(prepareAction(`$1;${code}`, 0)).toEqual({ source: `$1;${code}`, slots: [] });
  };
  expect(fuzz('perl/plugins/channels.pl', 300, prepare)).toBe(1);
});
