import * as z from 'zod';
import { RULE_KINDS, type Rule, type RuleKind, type RuleOwner } from '../world/rules';
import { call, inSession } from './call';

export interface RuleEntry<R extends Rule = Rule> {
  rule: R;
  owner: RuleOwner;
  hits: number;
  /** Time spent in its action, and an estimate of that spent matching it. */
  costMs: number;
  /** Why it cannot run, such as a broken pattern. */
  error?: string;
}

/** What one rule did to a line, or would do. */
export interface Firing {
  kind: RuleKind;
  ruleId: string;
  name: string;
  pattern: string;
  /** The match, then each group. */
  captures: string[];
  /** In words: "hid the line", "highlighted the match". */
  changes: string[];
  sent: string[];
}

export interface RuleTrial {
  error?: { message: string; offset: number };
  /** Start and end of the match, then of each group; -1 for a group that is not set. Left out if there is no match. */
  offsets?: number[];
  names: Record<string, number[]>;
  /** What would be sent. Code is shown, not run. */
  commands: string[];
}

const ofKind = { ...inSession, kind: z.enum(RULE_KINDS) };
const rule = z.record(z.string(), z.unknown());

/** Each edit has an opposite, which is how the editors undo. */
const edit = z.discriminatedUnion('type', [
  /** Adds the rule, at `index` or last, or replaces the one with its id. */
  z.object({ type: z.literal('put'), rule, index: z.int().min(0).optional() }),
  z.object({ type: z.literal('remove'), id: z.string() }),
  z.object({ type: z.literal('move'), id: z.string(), index: z.int().min(0) }),
]);
export type RuleEdit = z.infer<typeof edit>;

export const ruleCalls = {
  /** In the form of `packRules`. It compiles nothing, so broken patterns may show only in `rules.stats`. */
  'rules.list': call(ofKind)<string>(),
  /** Only the rules that have been hit or have an error. */
  'rules.stats': call(ofKind)<{ id: string; hits: number; costMs: number; error?: string }[]>(),
  /** All or nothing. The answer is the edits that undo these. */
  'rules.edit': call({ ...ofKind, edits: z.array(edit) })<RuleEdit[]>(),
  /** Tries one trigger or alias, saved or not, on a line. */
  'rules.try': call({ ...inSession, kind: z.enum(['trigger', 'alias']), rule, line: z.string() })<RuleTrial>(),
  /** The triggers that would fire for each line, in order. Nothing is sent. */
  'rules.rehearse': call({ ...inSession, lines: z.array(z.string()) })<Firing[][]>(),
  /** What rules did to a line of the output, by its number in the line store. */
  'rules.why': call({ ...inSession, line: z.int() })<Firing[]>(),
};

export interface RuleEvents {
  /** At most a few a second, whoever made the change. */
  'rules.changed': { sessionId: string; kind: RuleKind };
}
