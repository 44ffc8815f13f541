// A line's way through TinTin++'s triggers: events, the first action that matches, then prompts, gags,
// substitutes and highlights.
import { messageOf } from '../../../shared/problem';
import type { Firing } from '../../../shared/protocol/rules';
import { shield, shieldEach } from '../../../shared/text/shield';
import { cleanAnsi, stripAnsi } from '../../../shared/text/styled-line';
import type { Alias, Trigger } from '../../../shared/world/rules';
import { describeRule, type LiveRule } from '../../automation/live-rule';
import { timedMatch } from '../../automation/timed-match';
import { type Match, MatchLimitError, type Pattern, PatternError } from '../../pcre';
import { GameLine } from '../../session/game-line';
import { families } from '../command-table';
import { expand } from '../run/template';
import { coloursByName, forDisplay } from '../syntax/colours';
import { pasteArguments } from '../syntax/slots';
import type { Tintin } from '../tintin';
import { ansiRanges, splice, styleCode } from './line-edit';
import { Packets } from './packets';
import { byPriority, commandOf, type RuleCommand } from './rule-form';
import { originOf, patternOfRule } from './rule-index';

type Live = LiveRule<Trigger>;

const STAGES = ['action', 'prompt', 'gag', 'substitute', 'highlight'] as const;

const stageOf = ({ rule }: Live) => commandOf('trigger', rule);

function ofStage(candidates: readonly Live[], stage: RuleCommand): Live[] {
  const rules = candidates.filter((live) => stageOf(live) === stage);
  return rules.length > 1 ? rules.sort(byPriority) : rules;
}

export class Lines {
  /** How many of the next lines `#line gag` hides. */
  gags = 0;
  /** What `#line log` does with the next line. */
  onNextLine: ((ansi: string) => void)[] = [];
  /** The sessions that show this one's lines. */
  readonly snoopers = new Set<Tintin>();
  /** The line that the triggers are looking at. */
  current: GameLine | undefined;
  private readonly packets: Packets;
  /** Counts changes to the triggers: one that an action defines applies to the action's own line. */
  private changes = 0;
  /** The match that made a line worth a script, which the script need not find again. */
  private foreseen: { pcre: Pattern; match: Match } | undefined;

  constructor(private readonly tt: Tintin) {
    this.packets = new Packets(tt);
  }

  changed(live: Live): void {
    this.changes++;
    this.packets.note(live);
  }

  watchPackets(): void {
    this.packets.watch();
  }

  get wantsEveryLine(): boolean {
    const awaited = this.gags > 0 || this.onNextLine.length > 0 || this.packets.hasEdits;
    return awaited || this.snoopers.size > 0 || this.tt.events.watchesLines;
  }

  /** A line from the server. */
  receive(line: GameLine, candidates: readonly Live[]): void {
    const { events } = this.tt;
    if (!this.wantsEveryLine && !this.mayMatch(line, candidates)) return;
    this.tt.enter(() => {
      const announces = events.watchesLines && !line.joined;
      if (announces && this.announce(line)) line.gag = line.gagLog = true;
      else this.process(line, candidates, true);
      if (line.gag || line.joined) return undefined;
      if (announces && events.caught('PROCESSED LINE', shield(line.ansi), shield(line.text), line.isPrompt ? '1' : '0'))
        line.gag = true;
      for (const other of this.snoopers)
        other.session.output.print(`[${this.tt.name}] ${line.carry}${line.ansi}\x1b[0m`);
      return undefined;
    });
  }

  /** A script's own text, as from #showme. Gives what is left to show, or undefined if it is gagged. */
  offer(ansi: string): string | undefined {
    const { session } = this.tt;
    const line = new GameLine(stripAnsi(ansi), ansi, '', false);
    const on = session.settings.switches.trigger;
    if (on && ansi.includes('\n')) this.packets.runActions(ansi);
    this.process(line, on ? session.rules.trigger.candidates(line.text) : [], false);
    return line.gag ? undefined : line.ansi;
  }

  /** A pattern that is broken or too slow does not match, and is named to the player once. */
  match(live: LiveRule<Trigger | Alias>, subject: string, start = 0): Match | null {
    try {
      const { pcre } = patternOfRule(live).now(this.tt);
      if (start === 0 && this.foreseen?.pcre === pcre && this.foreseen.match.subject === subject)
        return this.foreseen.match;
      return timedMatch(live, pcre, subject, start);
    } catch (error) {
      if (!(error instanceof PatternError || error instanceof MatchLimitError)) throw error;
      if (!live.error)
        this.tt.session.output.error(`${describeRule(live)}: its pattern cannot be matched: ${messageOf(error)}`);
      live.error = messageOf(error);
      return null;
    }
  }

  /** The first match and those after it, up to an empty one. */
  matchAll(live: Live, subject: string, first: Match): Match[] {
    const matches = [first];
    for (let last = first; last.end > last.start && last.end < subject.length; ) {
      const next = this.match(live, subject, last.end);
      if (!next || next.end === next.start) break;
      matches.push(next);
      last = next;
    }
    return matches;
  }

  /** A substitute's or a prompt's text for one match. `before` is the colour that `<900>` goes back to. */
  replacement(live: Live, captures: string[], before: string): string {
    return cleanAnsi(forDisplay(expand(this.tt, pasteArguments(live.rule.action, '%', captures)), before));
  }

  /** Most lines match none of their candidates, and need no script to be started. */
  private mayMatch(line: GameLine, candidates: readonly Live[]): boolean {
    for (const live of candidates) {
      const pattern = patternOfRule(live);
      if (pattern.hasVariables) return true;
      const match = this.match(live, pattern.seesColour ? line.ansi : line.text);
      if (!match) continue;
      this.foreseen = { pcre: pattern.now(this.tt).pcre, match };
      return true;
    }
    return false;
  }

  private announce(line: GameLine): boolean {
    const { events } = this.tt;
    const args = [shield(line.ansi), shield(line.text)];
    for (const name of line.isPrompt ? ['RECEIVED LINE', 'RECEIVED PROMPT'] : ['RECEIVED LINE']) {
      if (events.caught(name, ...args)) return true;
      if (events.raise(`GAG ${name}`, ...args)) line.gag = true;
    }
    return false;
  }

  private process(line: GameLine, given: readonly Live[], fromServer: boolean): void {
    const outer = this.current;
    this.current = line;
    let candidates = given;
    let stages = candidates.map(stageOf);
    for (const stage of STAGES) {
      if (stage === 'prompt' && fromServer && this.packets.hasEdits) this.packets.edit(line);
      if (!stages.includes(stage)) continue;
      const after = this.runStage(stage, line, candidates, fromServer);
      if (after !== candidates) stages = after.map(stageOf);
      candidates = after;
    }
    this.current = outer;
    if (line.joined && this.gags === 0) return;
    if (this.onNextLine.length > 0) for (const take of this.onNextLine.splice(0)) take(line.carry + line.ansi);
    if (this.gags > 0) {
      this.gags--;
      line.gag = true;
    }
    line.gagLog ||= line.gag && this.tt.config.get('log level') !== 'LOW';
    if (fromServer && !line.gag && line.ansi.includes('\n')) this.showAllButLast(line);
  }

  private showAllButLast(line: GameLine): void {
    const shown = line.carry + line.ansi;
    const end = shown.lastIndexOf('\n');
    this.tt.session.output.print(`${shown.slice(0, end)}\x1b[0m`);
    line.carry = styleCode(shown.slice(0, end));
    line.rewrite(shown.slice(end + 1));
  }

  /** Gives the candidates for the stages that follow. */
  private runStage(stage: RuleCommand, line: GameLine, given: readonly Live[], fromServer: boolean): readonly Live[] {
    const { session } = this.tt;
    let candidates = given;
    let rules = ofStage(candidates, stage);
    if (rules.length === 0 || this.tt.ignores(stage)) return candidates;
    for (let live = rules.shift(); live; live = rules.shift()) {
      const pattern = patternOfRule(live);
      if (live.removed || pattern.multiLine || (live.rule.promptOnly && !line.isPrompt)) continue;
      const { text } = line;
      const { changes } = this;
      const subject = pattern.seesColour ? line.ansi : text;
      const match = this.match(live, subject);
      if (!match) continue;
      const captures = pattern.now(this.tt).captures(match, subject);
      const work = (firing?: Firing) => this.apply(stage, live, line, match, shieldEach(captures), firing);
      if (!fromServer) session.actions.account(live, work);
      else if (!session.triggers.fire(live, line, captures, work)) continue;
      if (line.text !== text || this.changes !== changes) {
        const done = live;
        candidates = session.rules.trigger.candidates(line.text);
        rules = ofStage(candidates, stage).filter((other) => byPriority(other, done) > 0);
      }
      if (stage === 'gag' || (stage === 'action' && !live.rule.keepExecuting)) break;
    }
    return candidates;
  }

  private apply(
    stage: RuleCommand,
    live: Live,
    line: GameLine,
    match: Match,
    captures: string[],
    firing?: Firing,
  ): void {
    const { rules } = this.tt;
    if (stage === 'action') {
      line.gag ||= live.rule.gag;
      this.tt.enter(() => rules.perform(stage, live, captures), originOf(live));
      return;
    }
    firing?.changes.push(`#${stage}`);
    this.tt.messages.debug(stage, live.rule.pattern);
    if (stage === 'gag') line.gag = true;
    else if (stage === 'prompt') this.prompt(live, line, match);
    else this.rewrite(live, line, match, stage === 'highlight');
    rules.of(stage).spendShot(live);
  }

  private prompt(live: Live, line: GameLine, match: Match): void {
    const { tt } = this;
    const screen = families().find((family) => family.isSplit?.(tt));
    if (!screen) return;
    const [row = '', column = ''] = (live.rule.tintin?.extra ?? []).map((text) => expand(tt, text));
    if (row === '0') {
      this.rewrite(live, line, match, false);
      return;
    }
    const pattern = patternOfRule(live);
    const captures = pattern.now(tt).captures(match, shield(match.subject));
    screen.place?.(tt, live.rule.action ? this.replacement(live, captures, '') : line.carry + line.ansi, row, column);
    line.gag = true;
  }

  private rewrite(live: Live, line: GameLine, first: Match, highlights: boolean): void {
    const { ansi, carry } = line;
    const { subject } = first;
    const pattern = patternOfRule(live);
    const matches = this.matchAll(live, subject, first);
    const found = matches.map(({ start, end }): [number, number] => [start, end]);
    const ranges = pattern.seesColour ? found : ansiRanges(ansi, found);
    const colours = highlights ? (coloursByName(expand(this.tt, live.rule.action)) ?? '') : '';
    const shielded = highlights ? '' : shield(subject);
    const changed = splice(ansi, ranges, (index) => {
      const [start, end] = ranges[index]!;
      if (highlights) return colours + stripAnsi(ansi.slice(start, end)) + styleCode(carry + ansi.slice(0, end));
      const before = live.rule.action.includes('<900>') ? styleCode(carry + ansi.slice(0, start)) : '';
      return this.replacement(live, pattern.now(this.tt).captures(matches[index]!, shielded), before);
    });
    line.rewrite(cleanAnsi(changed));
  }
}
