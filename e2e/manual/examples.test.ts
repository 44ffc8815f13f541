// The README and docs/ are held to the product: their examples run, and their links lead somewhere.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { play } from '../electron/session/testing/play';
import { parseWorld } from '../electron/store/world-file';

const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []))];

function tokensOf(page, type) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => token.type === type && found.push(token));
  return found;
}

const codeIn = (cell) => [...cell.text.matchAll(/`([^`]*)`/g)].map(([, code]) => code);
const rowsUnder = (header) =>
  pages
    .flatMap((page) => tokensOf(page, 'table'))
    .filter((table) => table.header.map(({ text }) => text).join(', ') === header)
    .flatMap((table) =>
      table.rows.map((row) => [...row.slice(0, -1).map((cell) => codeIn(cell)[0]), codeIn(row.at(-1))]),
    );
const blocksIn = (language) =>
  pages.flatMap((page) =>
    tokensOf(page, 'code').flatMap(({ lang, text }, index) => (lang === language ? [[page, index + 1, text]] : [])),
  );
const errorsOf = (world) => world.lines().flatMap(({ kind, text }) => (kind === 'error' ? [text] : []));

describe('the examples', () => {
  const triggers = rowsUnder('pattern, action, the game sends, Kiln sends');
  const aliases = rowsUnder('pattern, text, you type, Kiln sends');
  const typed = rowsUnder('you type, Kiln sends');

  it('are found', () => {
    for (const found of [triggers, aliases, typed, blocksIn('tintin'), blocksIn('perl')]) expect(found).not.toEqual([]);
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
});

it.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorOf = ({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
  const broken = [...tokensOf(page, 'link'), ...tokensOf(page, 'image')]
    .map(({ href }) => href)
    .filter((href) => {
      if (/^[a-z]+:/.test(href)) return false;
      const [file, anchor] = href.split('#');
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor && !tokensOf(target, 'heading').map(anchorOf).includes(anchor));
    });
  expect(broken).toEqual([]);
});

it('the README lists every page', () => {
  const listed = tokensOf('README.md', 'link').map(({ href }) => href);
  expect(pages.slice(1).filter((page) => !listed.includes(page))).toEqual([]);
});
