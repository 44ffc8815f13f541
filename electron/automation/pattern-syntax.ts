import type { PatternSyntax } from '../../shared/world/rules';
import { compile, escapeLiteral, type Pattern } from '../pcre';

/** The part of a compiled pattern that rules use. */
export type Matcher = Pick<Pattern, 'exec' | 'requiredLiterals' | 'captureCount' | 'names'> & {
  prepare?(): void;
  /** It reads a script's variables or runs its code, so it must be tried only in its turn. */
  scripted?: boolean;
};

export type PlainSyntax = Exclude<PatternSyntax, 'tintin'>;

/** An alias that begins with `k` is meant for the word, and must leave `kick` alone. */
export function toPcre(pattern: string, syntax: PlainSyntax, kind: 'trigger' | 'alias'): string {
  switch (syntax) {
    case 'pcre':
      return pattern;
    case 'contains':
      return escapeLiteral(pattern);
    case 'begins':
      return `^${escapeLiteral(pattern)}${kind === 'alias' && /[\p{L}\p{N}]$/u.test(pattern) ? '(?!\\S)' : ''}`;
    case 'exact':
      return `^${escapeLiteral(pattern)}$`;
    case 'wildcard':
      return `^${pattern.split('*').map(escapeLiteral).join('(.*?)')}$`;
  }
}

/** Rules match characters, and `\w` takes the letters of every script, as Perl does on decoded text. */
export function compileRulePattern(source: string, ignoreCase: boolean, multiline = false): Pattern {
  return compile(source, { caseless: ignoreCase, multiline, utf: true, ucp: true });
}
