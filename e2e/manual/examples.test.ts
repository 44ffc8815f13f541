// The manual's examples of rules and scripts run.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { openRecording } from '../../electron/net/recording';
import { compile, substitute } from '../../electron/pcre';
import { play, scratchFolder } from '../../electron/session/testing/play';
import { parseWorld } from '../../electron/store/world-file';
import { blocksIn, pages, tokensOf } from './pages';

const codeIn = (cell) => [...cell.text.matchAll(/`([^`]*)`/g)].map(([, code]) => code);
const rowsUnder = (header) =>
  pages
    .flatMap((page) => tokensOf(page, 'table'))
    .filter((table) => table.header.map(({ text }) => text).join(', ') === header)
    .flatMap((table) =>
      table.rows.map((row) => [...row.slice(0, -1).map((cell) => codeIn(cell)[0]), codeIn(row.at(-1))]),
    );
const errorsOf = (world) => world.lines().flatMap(({ kind, text }) => (kind === 'error' ? [text] : []));

describe('the examples', () => {
  const triggers = rowsUnder('pattern, action, the game sends, Kiln sends');
  const aliases = rowsUnder('pattern, text, you type, Kiln sends');
  const typed = rowsUnder('you type, Kiln sends');

  it('are found', () => {
    for (const found of [triggers, aliases, typed, blocksIn('tintin'), blocksIn('perl'), blocksIn('ts')])
      expect(found).not.toEqual([]);
  });

  it.each(triggers)('the trigger %s', async (pattern, action, line, expected) => {
    const world = await play({ rules: { trigger: [{ pattern, action }] } });
    await world.say(`${line}\r\n`);
    expect(await world.sent()).toEqual(expected);
  });

  it.each(aliases)('the alias %s', async (pattern, action, line, expected) => {
    const world = await play({ rules: { alias: [{ pattern, action }] } });
    world.type(line);
    expect(await world.sent()).toEqual(expected);
  });

  it.each(typed)('typing %s', async (line, expected) => {
    const world = await play();
    world.type(line);
    expect(await world.sent()).toEqual(expected);
  });

  it.each(blocksIn('tintin'))('%s, block %i, runs as TinTin++', async (_page, _number, code) => {
    const world = await play({ commands: { dialect: 'tintin' } });
    // An example's own game is not there to be called.
    const local = code.replace(/^(#session\s+\S+)\s.*$/gm, `$1 127.0.0.1 ${world.game.port}`);
    writeFileSync(join(world.folder, 'example.tin'), local);
    world.type('#read example.tin');
    expect(errorsOf(world)).toEqual([]);
    expect(world.shown()).toContain('Read example.tin.');
  });

  it.each(blocksIn('perl'))('%s, block %i, runs as Perl', async (_page, _number, code) => {
    const world = await play();
    world.session.perl.run(`${code}\n;$::world->echonl('reached the end')`, {});
    expect(errorsOf(world)).toEqual([]);
    expect(world.shown().at(-1)).toContain('reached the end');
  });

  it.each(blocksIn('json').filter(([, , text]) => text.includes('"rules"')))(
    '%s, block %i, opens as a world',
    (page, _number, text) => {
      expect(parseWorld(text, page).warnings).toEqual([]);
    },
  );

  it.each(blocksIn('json').filter(([, , text]) => text.includes('kiln-recording')))(
    '%s, block %i, opens as a recording',
    async (_page, _number, text) => {
      const file = join(scratchFolder(), 'example.kilnrec');
      writeFileSync(file, text);
      const read = [];
      for await (const entry of (await openRecording(file)).entries) read.push(JSON.stringify(entry));
      expect(read).toEqual(text.split('\n').slice(1));
    },
  );

  it.each(blocksIn('ts'))('%s, block %i, gives the values that it shows', (_page, _number, code) => {
    const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);');
    expect(checked).not.toBe(code);
    new Function('expect', 'compile', 'substitute', checked)(expect, compile, substitute);
  });
});
