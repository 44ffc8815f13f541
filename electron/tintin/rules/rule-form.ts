// A TinTin++ definition as one of Kiln's rules, and back.
import { keyFromSequence, keyToSequence } from '../../../shared/keys-terminal';
import { HOOK_EVENTS, newRule, type Rule, type RuleKind } from '../../../shared/world/rules';
import { applyEscapes, spellControls } from '../syntax/escapes';
import type { Definition } from './definitions';

export const KIND_OF = {
  action: 'trigger',
  gag: 'trigger',
  highlight: 'trigger',
  prompt: 'trigger',
  substitute: 'trigger',
  alias: 'alias',
  macro: 'macro',
  ticker: 'timer',
  delay: 'timer',
  event: 'hook',
} as const satisfies Record<string, RuleKind>;
export type RuleCommand = keyof typeof KIND_OF;

export const DEFAULT_PRIORITY = 5;
/** A ticker any quicker would only keep a core busy. */
const SHORTEST_INTERVAL = { ticker: 0.01, delay: 0.001 };

/** The key that a macro's sequence stands for, or '' for one that is typed text. */
export function keyOfSequence(sequence: string): string {
  const bytes = applyEscapes(sequence.replace(/^\^(?=.)/, '').replace(/^\\C-(.)/, '\\c$1'));
  return /[\x00-\x1f\x7f]/.test(bytes) ? (keyFromSequence(bytes) ?? '') : '';
}

export function toRule(command: RuleCommand, { args, className, shots }: Definition): Rule {
  const [key = '', action = '', third = '', ...more] = args;
  const tintin = { command, priority: DEFAULT_PRIORITY, label: '', shots, extra: [] as string[] };
  const common = { name: className, language: 'tintin' as const, action, tintin };
  if (command === 'event') return newRule('hook', { ...common, event: key });
  if (command === 'macro' || command === 'ticker' || command === 'delay') tintin.label = key;
  if (command === 'macro') return newRule('macro', { ...common, key: keyOfSequence(key) });
  if (command === 'ticker' || command === 'delay') {
    const interval = Math.max(SHORTEST_INTERVAL[command], Number(third) || 0);
    const count = command === 'delay' ? 1 : shots || -1;
    tintin.shots = 0;
    return newRule('timer', { ...common, interval, count, temporary: count > 0 });
  }
  if (command === 'prompt') tintin.extra = [third, more[0] ?? ''];
  else if (third !== '' && Number.isFinite(Number(third))) tintin.priority = Number(third);
  const matching = { ...common, pattern: key, syntax: 'tintin' as const };
  return command === 'alias' ? newRule('alias', matching) : newRule('trigger', matching);
}

/** Undefined for a rule that TinTin++ does not run. */
export function commandOf(kind: RuleKind, rule: Rule): RuleCommand | undefined {
  if ('event' in rule) return (HOOK_EVENTS as readonly string[]).includes(rule.event) ? undefined : 'event';
  if ('syntax' in rule ? rule.syntax !== 'tintin' : !rule.tintin) return undefined;
  const named = rule.tintin?.command as RuleCommand;
  if (KIND_OF[named] === kind) return named;
  return ({ trigger: 'action', alias: 'alias', macro: 'macro', timer: 'ticker', hook: 'event' } as const)[kind];
}

export function keyOf(rule: Rule): string {
  if ('pattern' in rule) return rule.pattern;
  if ('event' in rule) return rule.event;
  const label = rule.tintin?.label ?? '';
  if (!('key' in rule)) return label || rule.name || rule.id;
  // The key may have been changed in the editor since.
  return label && keyOfSequence(label) === rule.key ? label : spellControls(keyToSequence(rule.key) ?? '');
}

const priorityOf = (rule: Rule) => rule.tintin?.priority ?? DEFAULT_PRIORITY;

export function toDefinition(command: RuleCommand, rule: Rule): Definition {
  const args = [keyOf(rule)];
  if (command !== 'gag') args.push(rule.action);
  if ('interval' in rule) args.push(String(rule.interval));
  else if (command === 'prompt') args.push(...(rule.tintin?.extra ?? []));
  else if ('pattern' in rule && command !== 'gag') args.push(String(priorityOf(rule)));
  return { args, className: rule.name, shots: 'count' in rule ? Math.max(0, rule.count) : (rule.tintin?.shots ?? 0) };
}

/** The order in which TinTin++ tries rules: by priority, and then by pattern. */
export function byPriority({ rule: a }: { rule: Rule }, { rule: b }: { rule: Rule }): number {
  const [first, second] = [keyOf(a), keyOf(b)];
  return priorityOf(a) - priorityOf(b) || (first === second ? 0 : first < second ? -1 : 1);
}
