// The README and docs/, as the tests beside this file read them.
import { readdirSync, readFileSync } from 'node:fs';
import { marked } from 'marked';

export const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];

export function tokensOf(page, type) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => token.type === type && found.push(token));
  return found;
}

/** Each is `[page, its number on the page, text]`. */
export const blocksIn = (language) =>
  pages.flatMap((page) =>
    tokensOf(page, 'code').flatMap(({ lang, text }, index) => (lang === language ? [[page, index + 1, text]] : [])),
  );

/** The code spans of a page, and the lines of its blocks but for transcripts. */
export const codeOn = (page) => [
  ...tokensOf(page, 'codespan').map(({ raw }) => raw.slice(1, -1).replaceAll('\n', ' ')),
  ...tokensOf(page, 'code').flatMap(({ lang, text }) => (lang === 'console' ? [] : text.split('\n'))),
];
