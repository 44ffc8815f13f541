// Runs a line through the triggers: first those in list order, as KildClient does, then TinTin++'s.
import type { Firing } from '../../shared/protocol/rules';
import { shieldEach } from '../../shared/text/shield';
import { MAX_TRIGGER_LINES, type Trigger } from '../../shared/world/rules';
import { capturesOf } from '../automation/captures';
import { hasColourAt } from '../automation/highlight';
import type { LiveRule } from '../automation/live-rule';
import type { Match } from '../pcre';
import { GameLine } from './game-line';
import type { Cause } from './languages';
import type { Session } from './session';
import { applyEffects, changeLine } from './trigger-effects';

type Live = LiveRule<Trigger>;

const isTintin = (live: Live) => live.rule.syntax === 'tintin';
const NONE: readonly Live[] = [];

export class Triggers {
  /** The rules that have fired for the line being offered, if it came in pieces. */
  private fired: Set<LiveRule> | undefined;
  /** The latest lines as a ring, for triggers that match across several. */
  private readonly recent = Array<string>(MAX_TRIGGER_LINES).fill('');
  private lineCount = 0;
  private hasRewriters = false;
  /** Whether there has been a trigger in a syntax other than TinTin++'s. */
  private hasOwn = false;

  constructor(private readonly session: Session) {
    session.rules.trigger.watch(({ rule }) => {
      this.hasRewriters ||= rule.rewriter;
      if (rule.syntax === 'tintin') session.needTintin();
      else this.hasOwn = true;
    });
  }

  offer(line: GameLine, fired?: Set<LiveRule>): void {
    const { session } = this;
    const on = session.settings.switches.trigger;
    this.fired = fired;
    let candidates = on ? session.rules.trigger.candidates(line.text) : NONE;
    if (candidates.length > 0 && this.hasOwn) {
      if (this.hasRewriters) candidates = this.pass(line, candidates, true, this.fireOwn);
      candidates = this.pass(line, candidates, false, this.fireOwn);
    }
    const tintin = session.startedTintin;
    if (tintin) {
      session.output.holdEchoes();
      tintin.receive(line, this.hasOwn ? candidates.filter(isTintin) : candidates);
    }
    this.fired = undefined;
  }

  /** Keeps a finished line, or a block of them, for the triggers that match across several. */
  remember(text: string): void {
    this.lineCount += 1;
    this.recent[this.lineCount % MAX_TRIGGER_LINES] = text;
  }

  /**
   * Runs `work` as this trigger's answer to the line, unless it has answered an earlier piece of the line.
   * `captures` are not shielded. `work` may add to the firing's `changes`.
   */
  fire(live: Live, line: GameLine, captures: Cause['captures'] & {}, work: (firing: Firing) => void): boolean {
    if (this.fired?.has(live)) return false;
    this.fired?.add(live);
    const { actions, output } = this.session;
    const firing = newFiring(live, captures);
    line.firings = line.firings ? [...line.firings, firing] : [firing];
    this.session.emit('fired', firing);
    const outer = { firing: actions.firing, fired: this.fired };
    actions.firing = firing;
    // A script may offer lines of its own meanwhile, as #showme does.
    this.fired = undefined;
    output.holdEchoes();
    try {
      actions.account(live, () => work(firing));
    } finally {
      actions.firing = outer.firing;
      this.fired = outer.fired;
    }
    return true;
  }

  /** The triggers that would fire for this line, in order. Nothing is sent, and no code runs. */
  rehearse(text: string): Firing[] {
    const { session } = this;
    const line = new GameLine(text, text, '', false);
    const firings: Firing[] = [];
    const note = (live: Live, _line: GameLine, match: Match, subject: string) => {
      const captures = capturesOf(match, subject);
      const cause = { captures: shieldEach(captures), match };
      const firing = newFiring(live, captures);
      if (isTintin(live)) firing.changes.push(`#${live.rule.tintin?.command ?? 'action'}`);
      else firing.changes = changeLine(session, live, line, match, subject);
      firing.sent = session.commands.preview(live.rule, cause);
      firings.push(firing);
    };
    const rewritten = this.pass(line, session.rules.trigger.candidates(text), true, note);
    const rest = this.pass(line, rewritten, false, note).filter(isTintin);
    let acted = false;
    for (const live of rest.sort((a, b) => priority(a) - priority(b))) {
      // Of TinTin++'s actions only the first runs, but all its other triggers do.
      const isAction = (live.rule.tintin?.command ?? 'action') === 'action';
      const match: Match | null = isAction && acted ? null : session.tintin.tryRule(live.rule, line.text);
      if (match) note(live, line, match, line.text);
      acted ||= isAction && match !== null;
    }
    return firings;
  }

  /** Tries the rewriters or the ordinary triggers. Gives the candidates for the line as it is afterwards. */
  private pass(
    line: GameLine,
    all: readonly Live[],
    rewriters: boolean,
    matched: (live: Live, line: GameLine, match: Match, subject: string) => void,
  ): readonly Live[] {
    const list = this.session.rules.trigger;
    let candidates = all;
    for (let index = 0; index < candidates.length; index += 1) {
      const live = candidates[index]!;
      const { rule } = live;
      if (rule.rewriter !== rewriters || rule.syntax === 'tintin' || live.removed) continue;
      if (rule.promptOnly && !line.isPrompt) continue;
      const { text } = line;
      const subject = rule.lines > 1 ? this.withEarlierLines(line, rule.lines) : text;
      const match = rule.lines > 1 ? this.matchToLastLine(live, subject, text) : list.match(live, text);
      if (!match || !fitsColour(rule, line, match, subject)) continue;
      matched(live, line, match, subject);
      if (line.text !== text) {
        candidates = list.candidates(line.text);
        index = candidates.findLastIndex((other) => other.rank <= live.rank);
      }
      if (!rewriters && !rule.keepExecuting) break;
    }
    return candidates;
  }

  private readonly fireOwn = (live: Live, line: GameLine, match: Match, subject: string): void => {
    const { session } = this;
    const captures = capturesOf(match, subject);
    const cause = { rule: live, captures: shieldEach(captures), match, line };
    this.fire(live, line, captures, (firing) => {
      firing.changes = changeLine(session, live, line, match, subject);
      if (live.rule.effects) firing.changes.push(...applyEffects(session, live.rule.effects, line, cause));
      const before = line.ansi;
      session.actions.perform(live, cause);
      if (line.ansi !== before) firing.changes.push('rewrote the line');
    });
  };

  private withEarlierLines(line: GameLine, count: number): string {
    const lines = [line.text];
    for (let number = this.lineCount; number > 0 && lines.length < count; number -= 1) {
      lines.unshift(...this.recent[number % MAX_TRIGGER_LINES]!.split('\n').slice(lines.length - count));
    }
    return lines.join('\n');
  }

  /** A match that ends before the newest line has had its turn already. */
  private matchToLastLine(live: Live, subject: string, lastLine: string): Match | null {
    const list = this.session.rules.trigger;
    const first = list.match(live, subject);
    const reaches = (match: Match) => match.end >= subject.length - lastLine.length;
    return (first && list.matchAll(live, subject, first).find(reaches)) ?? null;
  }
}

const priority = (live: Live) => live.rule.tintin?.priority ?? 5;

function fitsColour({ onColour }: Trigger, line: GameLine, match: Match, subject: string): boolean {
  if (onColour === undefined) return true;
  const offset = Math.max(0, match.start - (subject.length - line.text.length));
  return hasColourAt(line.carry + line.ansi, offset, onColour);
}

function newFiring({ rule }: Live, captures: readonly (string | undefined)[]): Firing {
  return {
    kind: 'trigger',
    ruleId: rule.id,
    name: rule.name,
    pattern: rule.pattern,
    captures: captures.map((capture) => capture ?? ''),
    changes: [],
    sent: [],
  };
}
