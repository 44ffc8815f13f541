// Where Perl's own regular expressions meet Kiln's matches. Perl counts characters, and a Match UTF-16 units.
import type { Matcher } from '../automation/pattern-syntax';
import { Match } from '../pcre';
import type { Perl } from './perl';

const characters = (text: string, offset: number) => [...text.slice(0, offset)].length;
const units = (text: string, offset: number) => (offset < 0 ? -1 : [...text].slice(0, offset).join('').length);

/** Quotes Perl text with a mark that it cannot hold. */
export const quoteWith = (operator: 'qq' | 'qr', text: string) =>
  `${operator}\x01${text.replaceAll('\x01', '\\x01')}\x01`;

/** A pattern that gives Perl the same match and groups, whatever the syntax of the one that found them. */
export function shapeOf({ subject, offsets, names }: Match): string {
  const span = (group: number) => {
    const [start, end] = [offsets[2 * group]!, offsets[2 * group + 1]!].map((offset) => characters(subject, offset));
    return { before: `.{${start}}`, inside: `.{${Math.max(0, end! - start!)}}` };
  };
  let shape = '(?s)^';
  for (let group = 1; 2 * group < offsets.length; group += 1) {
    const name = [...names].find(([, groups]) => groups.includes(group))?.[0];
    const open = name ? `(?<${name}>` : '(';
    const { before, inside } = span(group);
    shape += offsets[2 * group]! < 0 ? `(?:(*FAIL)${open}))?` : `(?=${before}${open}${inside}))`;
  }
  return `${shape}${span(0).before}\\K${span(0).inside}`;
}

let patternCount = 0;

/** A pattern that Perl itself matches. Throws if Perl refuses it. */
export function perlPattern(perl: Perl, source: string, ignoreCase: boolean): Matcher {
  patternCount += 1;
  const id = patternCount;
  let generation = -1;
  const define = () => {
    generation = perl.generation;
    const code = `package main;\n#line 1 "pattern"\n${quoteWith('qr', source)}${ignoreCase ? 'i' : ''}`;
    return perl.call('Kiln::define_pattern', [id, code]);
  };
  const refusal = define();
  if (Array.isArray(refusal)) throw new Error(String(refusal[0]).trim());
  const { names, count } = groupsOf(source);
  return {
    scripted: true,
    requiredLiterals: [],
    captureCount: count,
    names,
    exec(subject, start = 0) {
      if (generation !== perl.generation) define();
      // The pattern's code can keep what it sees.
      perl.serverText.noteLine(subject);
      const found = perl.call('Kiln::match', [id, subject, characters(subject, start)]);
      if (!Array.isArray(found)) return null;
      if (found[0] === 'MATCH') {
        const offsets = found.slice(1).map((offset) => units(subject, Number(offset)));
        return new Match(subject, offsets, names);
      }
      perl.report(found, `The pattern ${source}`);
      return null;
    },
  };
}

/** Perl has no way to ask a pattern for the numbers of its named groups. */
function groupsOf(source: string): { names: Map<string, number[]>; count: number } {
  const names = new Map<string, number[]>();
  let count = 0;
  for (const [token, name] of source.matchAll(
    /\\.|\[(?:\\.|[^\]\\])*\]|\(\?\??\{.*?\}\)|\(\?\(|\(\?P?[<'](\w+)|\((?![?*])/gs,
  )) {
    if (name === undefined && token !== '(') continue;
    count += 1;
    if (name) names.set(name, [...(names.get(name) ?? []), count]);
  }
  return { names, count };
}
