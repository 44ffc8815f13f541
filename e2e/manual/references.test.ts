// What the manual points to is there.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { codeOn, pages, tokensOf } from './pages';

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

it('the files and the npm scripts that are named exist', () => {
  const code = pages.flatMap(codeOn).join('\n');
  const paths = code.match(/(?<=^| )(?:electron|renderer|shared|e2e|bench|scripts|docs|\.github|\.ci)\/[\w./-]*/gm);
  expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(code.match(/(?<=npm run )\w+/g).filter((name) => !(name in scripts))).toEqual([]);
});
