import { packRules } from '../../../shared/packed-rules';
import { messageOf } from '../../../shared/problem';
import type { RuleEdit, RuleTrial, ruleCalls } from '../../../shared/protocol/rules';
import { type Alias, newRule, type Rule, type RuleKind, ruleSchemas, type Trigger } from '../../../shared/world/rules';
import { capturesOf } from '../../automation/captures';
import { splitCommands } from '../../automation/command-syntax';
import type { RuleList } from '../../automation/rule-list';
import { type Match, PatternError } from '../../pcre';
import { compilePattern } from '../../session/rule-book';
import type { Session } from '../../session/session';
import { plainAliasCall } from '../../tintin/rules/aliases';
import type { Engine } from '../engine';
import type { Handlers } from '../handlers';
import { editedRule, shownRule } from '../rule-text';

/** Scripts may change rules on every line, and an editor need not follow faster than this. */
const REPORT_MS = 200;

export function ruleHandlers(engine: Engine): Handlers<typeof ruleCalls> {
  engine.eachSession((session) => reportChanges(engine, session));
  return {
    'rules.list': ({ sessionId, kind }) => {
      const { all } = engine.session(sessionId).ruleList(kind);
      return packRules(
        newRule(kind),
        all.map((live) => ({ ...live, rule: shownRule(live.rule) })),
      );
    },
    'rules.stats': ({ sessionId, kind }) => {
      const session = engine.session(sessionId);
      if (kind === 'trigger' || kind === 'alias') session.rules[kind].compileWaiting();
      return session
        .ruleList(kind)
        .all.filter(({ hits, error }) => hits > 0 || error)
        .map(({ rule, hits, costMs, error }) => ({ id: rule.id, hits, costMs, error }));
    },
    'rules.edit': ({ sessionId, kind, edits }) => {
      const list = engine.session(sessionId).ruleList(kind);
      const checked = edits.map((edit) =>
        edit.type === 'put' ? { ...edit, rule: ruleSchemas[kind].parse(edit.rule) } : edit,
      );
      return checked
        .map((edit) => apply(list, edit))
        .reverse()
        .flat();
    },
    'rules.try': ({ sessionId, kind, rule, line }) =>
      tryRule(engine.session(sessionId), ruleSchemas[kind].parse(rule), line),
    'rules.rehearse': ({ sessionId, lines }) => lines.map((line) => engine.session(sessionId).triggers.rehearse(line)),
    'rules.why': ({ sessionId, line }) => engine.session(sessionId).output.why(line),
  };
}

/** The owners of removed rules, so that undoing does not turn a script's rule into one of the world's. */
const removed = new WeakMap<RuleList<Rule>, Map<string, Parameters<RuleList<Rule>['add']>[1]>>();

/** Gives the edits that undo this one. A rule that a script has removed meanwhile is passed over. */
function apply(list: RuleList<Rule>, edit: RuleEdit): RuleEdit[] {
  const id = edit.type === 'put' ? String(edit.rule.id) : edit.id;
  const live = list.get(id);
  if (!live) {
    if (edit.type !== 'put') return [];
    list.add(edit.rule as Rule, removed.get(list)?.get(id), edit.index);
    return [{ type: 'remove', id }];
  }
  const restore: RuleEdit = { type: 'put', rule: live.rule, index: list.indexOf(live) };
  if (edit.type === 'remove') {
    if (live.owner.type !== 'world') removed.set(list, (removed.get(list) ?? new Map()).set(id, live.owner));
    list.remove(live);
    return [restore];
  }
  if (edit.type === 'put') list.replace(live, editedRule(edit.rule as Rule, live.rule));
  if (edit.index !== undefined && edit.index !== restore.index) list.move(live, edit.index);
  return [restore];
}

function tryRule(session: Session, rule: Trigger | Alias, line: string): RuleTrial {
  try {
    const match = findMatch(session, rule, line);
    if (!match) return { names: {}, commands: [] };
    return {
      offsets: [...match.offsets],
      names: Object.fromEntries(match.names),
      commands: commandsOf(session, rule, line, match),
    };
  } catch (error) {
    return {
      error: { message: messageOf(error), offset: error instanceof PatternError ? error.offset : 0 },
      names: {},
      commands: [],
    };
  }
}

function findMatch(session: Session, rule: Trigger | Alias, line: string): Match | null {
  if (rule.syntax === 'tintin') return session.tintin.tryRule(rule, line);
  return compilePattern(session, rule)?.exec(line) ?? null;
}

function commandsOf(session: Session, rule: Trigger | Alias, line: string, match: Match): string[] {
  const captured = { captures: capturesOf(match, line), match };
  const call = 'gag' in rule ? undefined : plainAliasCall(rule, line);
  if (call) return session.commands.preview({ ...rule, action: call.action }, call);
  if ('gag' in rule || rule.language !== 'commands') return session.commands.preview(rule, captured);
  const text = line.slice(0, match.start) + session.commands.aliases.preview(rule, captured) + line.slice(match.end);
  return splitCommands(text, session.settings.commands);
}

function reportChanges(engine: Engine, session: Session): void {
  const waiting = new Set<RuleKind>();
  session.on('rules', (kind) => {
    if (waiting.has(kind)) return;
    waiting.add(kind);
    setTimeout(() => {
      waiting.delete(kind);
      if (!session.closed) engine.publish('rules.changed', { sessionId: session.id, kind });
    }, REPORT_MS).unref();
  });
}
