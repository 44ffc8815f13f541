// TinTin++ as one of a session's languages.
import { unshield } from '../../shared/text/shield';
import type { Alias, Trigger } from '../../shared/world/rules';
import type { LiveRule } from '../automation/live-rule';
import type { Match } from '../pcre';
import type { GameLine } from '../session/game-line';
import type { Cause, TintinLanguage } from '../session/languages';
import type { Session } from '../session/session';
import { families } from './command-table';
import { readScript, runScriptText } from './commands/files';
import { textOf } from './data/table';
import { commandOf } from './rules/rule-form';
import { bodyOfRule, originOf } from './rules/rule-index';
import { RulePattern } from './rules/rule-pattern';
import { bodyOf } from './run/body';
import { exec, Flow } from './run/execution';
import { scriptOf } from './run/script';
import { interpreters } from './session/interpreters';
import { watchTyping } from './session/typing';
import { applyEscapes } from './syntax/escapes';
import { joinLines } from './syntax/script-file';
import { Tintin } from './tintin';

const LINK_EVENTS = { connected: 'CONNECTED', closed: 'DISCONNECTED', failed: 'TIMED OUT' };

class Language implements TintinLanguage {
  private readonly tt: Tintin;
  /** Tells a typed `#command` from one that Perl runs. */
  private justTyped = false;

  constructor(private readonly session: Session) {
    const { parent } = session.options;
    this.tt = new Tintin(session, parent && interpreters.get(parent));
    interpreters.set(session, this.tt);
    this.tt.rules.follow();
  }

  start(): void {
    const { tt, session } = this;
    const { sessions, events } = tt;
    session.on('connected', () => sessions.connected(tt));
    session.on('disconnected', () => sessions.end(tt, 'SESSION DISCONNECTED'));
    session.link.on('failed', () => sessions.failed(tt));
    session.on('activated', (active) => events.raise(active ? 'SESSION ACTIVATED' : 'SESSION DEACTIVATED', tt.name));
    session.on('closing', () => sessions.isLive(tt) && events.raise('PROGRAM TERMINATION', ''));
    session.on('output', () => events.outputChanged());
    session.on('typed', () => {
      this.justTyped = true;
      queueMicrotask(() => {
        this.justTyped = false;
      });
    });
    session.link.gagsNotice = (what) => events.raise(`GAG SESSION ${LINK_EVENTS[what]}`, ...sessions.describe(tt));
    watchTyping(tt);
    if (tt !== sessions.root) return;
    for (const family of families()) family.start?.(tt, undefined);
    const { tintinSource, tintinFile } = session.settings.scripts;
    if (tintinSource) tt.enter(() => runScriptText(tt, tintinSource, 'the world’s script'), undefined, true);
    tt.enter(() => this.readFirstFile(tintinFile), undefined, true);
  }

  type(line: string): void {
    const { tt } = this;
    if (!tt.sessions.holdsTyping(tt, line)) tt.enter(() => tt.input.type(line), undefined, true);
  }

  run(commands: string, { rule: live, captures, line }: Cause): void {
    const { tt } = this;
    const kind = live && ('interval' in live.rule ? 'timer' : 'key' in live.rule ? 'macro' : undefined);
    const command = kind && commandOf(kind, live.rule);
    if (command && (tt.ignores(command) || (kind === 'timer' && !tt.sessions.isLive(tt)))) return;
    // The start-up session only hands its tickers down.
    if (command === 'ticker' && tt.sessions.isStartup(tt)) return;
    const work = () => {
      if (command === 'macro') tt.rules.of(command).spendShot(live!);
      if (line && captures) exec.heard = captures;
      if (command) tt.messages.debug(command, commands);
      exec.typed = this.justTyped && !live && !this.session.actions.running;
      const text = live?.owner.type === 'script' ? commands : joinLines(commands);
      return captures ? bodyOf(text).run(captures) : scriptOf(text).run();
    };
    tt.enter(work, live && originOf(live), true);
  }

  tryAlias(command: string): boolean {
    const { tt } = this;
    let flow: Flow | undefined = Flow.Next;
    const work = () => {
      flow =
        tt.aliases.run(command) ??
        (families().some((family) => family.outgoing?.(tt, command)) ? Flow.Next : undefined);
      return flow;
    };
    tt.enter(work, undefined, true);
    return flow !== undefined;
  }

  compilePattern(rule: Trigger | Alias) {
    const pattern = RulePattern.of(rule);
    pattern.validate();
    return pattern.forIndex(this.tt);
  }

  prepare(live: LiveRule): void {
    bodyOfRule(live).script.prepare(this.tt);
  }

  get wantsEveryLine(): boolean {
    return this.tt.lines.wantsEveryLine;
  }

  receive(line: GameLine, candidates: readonly LiveRule<Trigger>[]): void {
    this.tt.lines.receive(line, candidates);
  }

  tryRule(rule: Trigger | Alias, text: string): Match | null {
    const match = RulePattern.of(rule).withoutCalls(this.tt).pcre.exec(text);
    const cutsWord = match && !('gag' in rule) && text.startsWith(rule.pattern) && /\S/.test(text[match.end] ?? ' ');
    return cutsWord ? null : match;
  }

  tabWords(): string[] {
    return this.tt.tabs.entries().map(({ args }) => unshield(applyEscapes(args[0]!)));
  }

  getVariable(name: string): string | undefined {
    const value = this.tt.variables.get(name);
    return value === undefined ? undefined : textOf(value);
  }

  setVariable(name: string, value: string): void {
    this.tt.enter(() => void this.tt.variables.set(name, value), undefined, true);
  }

  dispose(): void {
    const { tt } = this;
    tt.events.dispose();
    tt.sessions.closed(tt);
    for (const family of families()) family.dispose?.(tt);
  }

  private readFirstFile(file: string): Flow {
    const started = () => {
      this.tt.events.raise('PROGRAM START', file);
      return Flow.Next;
    };
    if (!file || readScript(this.tt, file) !== Flow.Wait) return started();
    exec.putOff(started);
    return Flow.Wait;
  }
}

export const createTintin = (session: Session): TintinLanguage => new Language(session);
