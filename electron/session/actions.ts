// Runs a rule's action in its language, and keeps account of it.
import { messageOf } from '../../shared/problem';
import type { Firing } from '../../shared/protocol/rules';
import { describeRule, type LiveRule } from '../automation/live-rule';
import type { Cause } from './languages';
import type { Session } from './session';

/** How deep rules may set off rules. It leaves room on the stack for the languages' own calls. */
const MAX_RULE_DEPTH = 100;

/** Unwinds a chain of rules that would not end, up to its first. */
export class Runaway extends Error {}

export class Actions {
  /** The innermost rule that is running. */
  running: LiveRule | undefined;
  /** Where commands that are sent now are noted, for "Why did this happen?". */
  firing: Firing | undefined;
  private depth = 0;

  constructor(private readonly session: Session) {}

  run(live: LiveRule, cause: Cause = {}): void {
    this.account(live, () => this.perform(live, cause));
  }

  /** Runs the action without counting a hit. */
  perform(live: LiveRule, cause: Cause): void {
    const { action, language } = live.rule;
    if (!action) return;
    cause.rule = live;
    if (language === 'perl') this.session.perl.run(action, cause);
    else if (language === 'tintin') this.session.tintin.run(action, cause);
    else this.session.commands.run(action, cause);
  }

  /** Counts a hit and the time that `work` takes. */
  account(live: LiveRule, work: () => void): void {
    const outer = this.running;
    const began = performance.now();
    live.hits += 1;
    this.running = live;
    try {
      work();
    } finally {
      this.running = outer;
      live.costMs += performance.now() - began;
    }
    if (!outer) this.session.commands.runQueued();
  }

  /** For work that can set itself off again, such as a hook that sends. A chain too deep is stopped and named. */
  nested(work: () => void): void {
    if (this.depth >= MAX_RULE_DEPTH) {
      throw new Runaway(`${this.culprit()} was stopped: it sets itself off again and again.`);
    }
    const { depth } = this;
    this.depth += 1;
    try {
      work();
    } catch (error) {
      if (depth > 0 || !(error instanceof Runaway)) throw error;
      this.session.output.error(messageOf(error));
    } finally {
      this.depth = depth;
    }
  }

  /** Names the running rule to the player. */
  culprit(): string {
    return this.running ? describeRule(this.running) : 'A script';
  }

  /** The time limit has cut a script short, with no `finally` block run on the way out. */
  stopped(): void {
    const limit = this.session.settings.scripts.timeLimitSeconds;
    this.session.output.error(`${this.culprit()} was stopped after running for ${limit} s.`);
    this.running = undefined;
    this.firing = undefined;
    this.depth = 0;
    this.session.commands.forget();
  }
}
