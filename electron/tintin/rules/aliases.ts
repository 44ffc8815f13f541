// Finds and runs the alias that takes a command. One with a plain name is found by the command's first word.
import { unshield } from '../../../shared/text/shield';
import type { Alias } from '../../../shared/world/rules';
import type { LiveRule } from '../../automation/live-rule';
import { type Body, bodyOf } from '../run/body';
import { exec, Flow } from '../run/execution';
import { splitWords } from '../syntax/arguments';
import { pasteArguments } from '../syntax/slots';
import type { Tintin } from '../tintin';
import { byPriority } from './rule-form';
import { bodyOfRule, originOf, patternOfRule } from './rule-index';

type Live = LiveRule<Alias>;

const isPlainName = ({ pattern, ignoreCase }: Alias) => !ignoreCase && !/[%{\\$@]|^\^|&[{A-Za-z_]/.test(pattern);
const firstWord = (text: string) => (text.includes(' ') ? text.slice(0, text.indexOf(' ')) : text);

const without = (list: Live[], live: Live) => (list.includes(live) ? list.filter((other) => other !== live) : list);

/** The arguments of an alias with a plain name: all that follows it, and then each word of that. */
function wordsAfter(name: string, command: string): string[] {
  const rest = command.slice(name.length + 1);
  const captures = splitWords(rest);
  captures.unshift(rest);
  return captures;
}

/** An alias with a plain name that uses no arguments has them appended. */
const getsAppended = (body: Body, captures: string[]) =>
  !body.takesArguments && captures[0] !== '' && !body.text.includes('%%');

/** What an alias with a plain name would run for a command that it takes. Undefined for any other alias. */
export function plainAliasCall(alias: Alias, command: string): { action: string; captures: string[] } | undefined {
  if (alias.syntax !== 'tintin' || !isPlainName(alias)) return undefined;
  const captures = wordsAfter(alias.pattern, command);
  const appends = alias.language === 'tintin' && getsAppended(bodyOf(alias.action), captures);
  return { action: appends ? `${alias.action} %0` : alias.action, captures };
}

function withRule(list: Live[], live: Live): Live[] {
  const later = list.findIndex((other) => byPriority(other, live) > 0);
  return later < 0 ? [...list, live] : [...list.slice(0, later), live, ...list.slice(later)];
}

/** As `kill %0` does for `kill`. TinTin++ goes round until it gives up, and then sends the command. */
const givesItself = (body: string, captures: string[], command: string) =>
  pasteArguments(body, '%', captures).trimEnd() === command.trimEnd();

export class Aliases {
  private readonly byWord = new Map<string, Live[]>();
  /** Those with no pattern in their name, and that name. */
  private readonly plain = new Map<Live, string>();
  private patterned: Live[] = [];

  constructor(private readonly tt: Tintin) {}

  /** Undefined if no alias takes the command. */
  run(command: string): Flow | undefined {
    const { tt } = this;
    if (tt.rules.of('alias').byKey.size === 0 || !tt.session.settings.switches.alias || tt.ignores('alias'))
      return undefined;
    const plain = unshield(command);
    for (const live of this.candidates(plain)) {
      const captures = this.match(live, command, plain);
      if (captures) return this.perform(live, captures, command);
    }
    return undefined;
  }

  /** A rule has been added, changed or removed. A list is never changed in place, as an alias may be running from it. */
  changed(live: Live): void {
    const oldName = this.plain.get(live);
    if (oldName === undefined) this.patterned = without(this.patterned, live);
    else this.byWord.set(firstWord(oldName), without(this.byWord.get(firstWord(oldName))!, live));
    this.plain.delete(live);
    if (live.removed || !live.rule.enabled || live.rule.syntax !== 'tintin') return;
    const name = unshield(live.rule.pattern);
    if (isPlainName(live.rule)) {
      this.plain.set(live, name);
      this.byWord.set(firstWord(name), withRule(this.byWord.get(firstWord(name)) ?? [], live));
    } else this.patterned = withRule(this.patterned, live);
  }

  private candidates(command: string): Live[] {
    const named = this.byWord.get(firstWord(command));
    if (!named || this.patterned.length === 0) return named ?? this.patterned;
    return named.reduce(withRule, this.patterned);
  }

  private match(live: Live, command: string, plain: string): string[] | undefined {
    if (!this.plain.has(live)) {
      const found = this.tt.lines.match(live, plain);
      return found ? patternOfRule(live).now(this.tt).captures(found, command) : undefined;
    }
    const name = this.plain.get(live)!;
    // A name of one word has been found by that word.
    if (name.includes(' ') && !`${plain} `.startsWith(`${name} `)) return undefined;
    return wordsAfter(name, command);
  }

  private perform(live: Live, captures: string[], command: string): Flow {
    const { tt } = this;
    const { rule } = live;
    const body = rule.language === 'tintin' ? bodyOfRule(live) : undefined;
    const appends = body && getsAppended(body, captures) && this.plain.has(live);
    if (body?.text === rule.pattern) return tt.input.toServer(appends ? command : body.text);
    if (body?.takesArguments && body.text.startsWith(rule.pattern) && givesItself(body.text, captures, command))
      return tt.input.toServer(command);
    const { origin, typed } = exec;
    let flow: Flow | undefined;
    exec.origin = originOf(live) ?? origin;
    exec.typed = false;
    exec.enterScope();
    tt.session.actions.account(live, () => {
      if (appends) tt.rules.of('alias').spendShot(live);
      flow = appends ? bodyOf(`${body.text} %0`).run(captures) : tt.rules.perform('alias', live, captures);
    });
    exec.leaveScope();
    exec.origin = origin;
    exec.typed = typed;
    return flow === Flow.Wait ? flow : Flow.Next;
  }
}
