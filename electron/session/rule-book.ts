// A session's five rule lists, and how their patterns are compiled.
import {
  type Alias,
  type Hook,
  type Macro,
  RULE_KINDS,
  type Rule,
  type Timer,
  type Trigger,
} from '../../shared/world/rules';
import { newId } from '../../shared/world/section';
import type { World } from '../../shared/world/world';
import { namesPerlVariable } from '../automation/captures';
import { describeRule } from '../automation/live-rule';
import { MatchingRules, type PatternSource } from '../automation/matching-rules';
import { compileRulePattern, type Matcher, toPcre } from '../automation/pattern-syntax';
import { RuleList } from '../automation/rule-list';
import { PatternError } from '../pcre';
import type { Session } from './session';

export interface RuleBook {
  trigger: MatchingRules<Trigger>;
  alias: MatchingRules<Alias>;
  macro: RuleList<Macro>;
  timer: RuleList<Timer>;
  hook: RuleList<Hook>;
}

export function newRuleBook(session: Session): RuleBook {
  const source: PatternSource<Trigger | Alias> = {
    compile: (rule) => compilePattern(session, rule),
    prepareAction: (live) => live.rule.language === 'tintin' && session.startedTintin?.prepare(live),
    complain: (live, message) => session.output.error(`${describeRule(live)}: ${message}`),
  };
  return {
    trigger: new MatchingRules<Trigger>(source),
    alias: new MatchingRules<Alias>(source),
    macro: new RuleList(),
    timer: new RuleList(),
    hook: new RuleList(),
  };
}

export function loadRules(session: Session, rules: World['rules']): void {
  for (const kind of RULE_KINDS) {
    const list = session.ruleList(kind);
    // A rule copied in a text editor has its original's id.
    for (const rule of rules[kind]) list.add(list.get(rule.id) ? { ...rule, id: newId() } : rule);
  }
}

export function ownRules(book: RuleBook): World['rules'] {
  const own = <R extends Rule>(list: RuleList<R>) =>
    list.all.filter((live) => live.owner.type === 'world').map((live) => live.rule);
  return {
    trigger: own(book.trigger),
    alias: own(book.alias),
    macro: own(book.macro),
    timer: own(book.timer),
    hook: own(book.hook),
  };
}

const PERL_CODE = /\((?:\?\??|\*)\{/;

export function compilePattern(session: Session, rule: Trigger | Alias): Matcher | undefined {
  const { syntax, pattern, ignoreCase } = rule;
  if (syntax === 'tintin') return session.tintin.compilePattern(rule);
  const mayUsePerl = syntax === 'pcre' && !session.dormant;
  if (mayUsePerl && PERL_CODE.test(pattern)) return session.perl.compilePattern(pattern, ignoreCase);
  const readsPerl = mayUsePerl && session.speaksPerl && namesPerlVariable(pattern);
  const source = readsPerl
    ? session.perl.interpolatePattern(pattern)
    : toPcre(pattern, syntax, 'gag' in rule ? 'trigger' : 'alias');
  try {
    return compileRulePattern(source, ignoreCase, 'lines' in rule && rule.lines > 1);
  } catch (error) {
    if (!(error instanceof PatternError && mayUsePerl && session.speaksPerl)) throw error;
    // Perl takes a few things that PCRE does not, such as a lookbehind of varying length.
    try {
      return session.perl.compilePattern(source, ignoreCase);
    } catch {
      throw error;
    }
  }
}
