// The session's rules that TinTin++ runs, by command and key. It follows the rule lists, so an edit in a dialog
// counts just as a command does.
import { unshield } from '../../../shared/text/shield';
import {
  type Alias,
  RULE_KINDS,
  type Rule,
  type RuleKind,
  type RuleOwner,
  type Trigger,
  WORLD_OWNER,
} from '../../../shared/world/rules';
import type { LiveRule } from '../../automation/live-rule';
import { Body } from '../run/body';
import { exec, type Flow, type Origin } from '../run/execution';
import { joinLines } from '../syntax/script-file';
import type { Tintin } from '../tintin';
import type { Definition, DefinitionList } from './definitions';
import { byPriority, commandOf, KIND_OF, keyOf, type RuleCommand, toDefinition, toRule } from './rule-form';
import { RulePattern } from './rule-pattern';

const SERVER_EVENT = /\b(?:IAC|(?:RECEIVED|PROCESSED) (?:LINE|PROMPT|OUTPUT))\b/;

/** What is kept in `LiveRule.compiled`. */
interface Compiled {
  body?: Body;
  pattern?: RulePattern;
}

function compiledOf(live: LiveRule): Compiled {
  live.compiled ??= {};
  return live.compiled as Compiled;
}

/** An action written in the editor may span lines, as in a file. */
export function bodyOfRule(live: LiveRule): Body {
  const compiled = compiledOf(live);
  compiled.body ??= new Body(live.owner.type === 'world' ? joinLines(live.rule.action) : live.rule.action);
  return compiled.body;
}

export function patternOfRule(live: LiveRule<Extract<Rule, { pattern: string }>>): RulePattern {
  const compiled = compiledOf(live);
  compiled.pattern ??= RulePattern.of(live.rule);
  return compiled.pattern;
}

export function originOf({ owner }: LiveRule): Origin | undefined {
  return owner.type === 'script' && owner.line ? { file: owner.file, line: owner.line } : undefined;
}

class CommandRules implements DefinitionList {
  readonly byKey = new Map<string, LiveRule>();

  constructor(
    private readonly tt: Tintin,
    private readonly command: RuleCommand,
  ) {}

  private get list() {
    return this.tt.session.ruleList(KIND_OF[this.command]);
  }

  /** The enabled rules, in the order in which they are tried. */
  inOrder(className?: string): LiveRule[] {
    const wanted = ({ rule }: LiveRule) => rule.enabled && (className === undefined || rule.name === className);
    return [...this.byKey.values()].filter(wanted).sort(byPriority);
  }

  has(key: string): boolean {
    return this.byKey.get(unshield(key))?.rule.enabled === true;
  }

  keys(): string[] {
    return [...this.byKey.keys()].filter((key) => this.has(key));
  }

  entries(className?: string): Definition[] {
    return this.inOrder(className).map((live) => ({
      ...toDefinition(this.command, live.rule),
      origin: originOf(live),
    }));
  }

  /** What the player types belongs to the world and is saved in it. One that is defined again keeps its class. */
  add(definition: Definition): void {
    const rule = toRule(this.command, definition);
    const old = this.byKey.get(unshield(definition.args[0]!));
    const lasting = exec.typed && !definition.origin && this.command !== 'delay';
    const { file = 'a command', line } = definition.origin ?? {};
    const owner: RuleOwner = lasting ? WORLD_OWNER : { type: 'script', file, line };
    if (!old) {
      this.list.add(rule, owner);
      return;
    }
    if (old.owner.type !== 'world') old.owner = owner;
    this.list.replace(old, { ...rule, id: old.rule.id, name: old.rule.name });
    if ('interval' in rule) this.tt.session.timers.restart(old as LiveRule<typeof rule>);
  }

  /** A script only switches the world's own rules off, as it would otherwise delete them from the saved world. */
  remove(key: string): void {
    const live = this.byKey.get(unshield(key));
    if (!live) return;
    if (live.owner.type === 'world' && !exec.typed && this.tt.session.options.save)
      this.list.update(live, { enabled: false });
    else this.list.remove(live);
  }

  /** Counts one firing of a rule made under `#line oneshot` or `#line multishot`. */
  spendShot(live: LiveRule): void {
    const { tintin } = live.rule;
    if (!tintin?.shots) return;
    if (tintin.shots === 1) this.list.remove(live);
    else this.list.update(live, { tintin: { ...tintin, shots: tintin.shots - 1 } });
  }
}

export class RuleIndex {
  readonly lists = new Map<RuleCommand, CommandRules>();

  constructor(private readonly tt: Tintin) {
    for (const command of Object.keys(KIND_OF) as RuleCommand[]) this.lists.set(command, new CommandRules(tt, command));
  }

  /** Takes in the rules that there are, and follows them from now on. */
  follow(): void {
    for (const kind of RULE_KINDS) {
      const list = this.tt.session.ruleList(kind);
      for (const live of list.all) this.note(kind, live, undefined);
      list.watch((live, before) => this.note(kind, live, before));
    }
  }

  of(command: RuleCommand): CommandRules {
    return this.lists.get(command)!;
  }

  /** Runs a rule's action, in whichever language it is, as part of the running script. */
  perform(command: RuleCommand, live: LiveRule, captures: readonly (string | undefined)[]): Flow | undefined {
    const body = live.rule.language === 'tintin' ? bodyOfRule(live) : undefined;
    this.tt.messages.debug(command, live.rule.action);
    this.of(command).spendShot(live);
    if (command === 'action' || (command === 'event' && SERVER_EVENT.test(keyOf(live.rule))))
      exec.heard = exec.heard.concat(captures);
    if (body) return body.run(captures);
    this.tt.session.actions.perform(live, { captures: [...captures] });
    return undefined;
  }

  private note(kind: RuleKind, live: LiveRule, before: Rule | undefined): void {
    const oldCommand = before && commandOf(kind, before);
    if (oldCommand) {
      const { byKey } = this.of(oldCommand);
      if (byKey.get(unshield(keyOf(before))) === live) byKey.delete(unshield(keyOf(before)));
    }
    const command = commandOf(kind, live.rule);
    if (command && !live.removed) this.of(command).byKey.set(unshield(keyOf(live.rule)), live);
    if (!command && !oldCommand) return;
    if (kind === 'hook') this.tt.events.changed();
    else if (kind === 'alias') this.tt.aliases.changed(live as LiveRule<Alias>);
    else if (kind === 'trigger') this.tt.lines.changed(live as LiveRule<Trigger>);
  }
}
