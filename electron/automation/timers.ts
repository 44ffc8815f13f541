import type { Timer } from '../../shared/world/rules';
import type { LiveRule } from './live-rule';
import type { RuleList } from './rule-list';

/** setTimeout fires at once for a longer wait. */
const LONGEST_WAIT_MS = 2 ** 31 - 1;

/** Timers that each make more timers would soon leave no time for anything else. */
const MAX_CLOCKS = 20_000;

/** Keeps a clock going for each enabled timer. */
export class Timers {
  private readonly clocks = new Map<LiveRule<Timer>, NodeJS.Timeout>();
  private running = false;

  constructor(
    private readonly list: RuleList<Timer>,
    private readonly fire: (live: LiveRule<Timer>) => void,
    private readonly complain: (live: LiveRule<Timer>, message: string) => void,
  ) {
    list.watch((live, before) => {
      if (live.removed || !live.rule.enabled) this.stop(live);
      else if (!before?.enabled || before.interval !== live.rule.interval) this.restart(live);
      if (!before && this.clocks.size > MAX_CLOCKS) queueMicrotask(() => this.stopBreeding(live));
    });
  }

  setRunning(running: boolean): void {
    if (running === this.running) return;
    this.running = running;
    for (const live of this.list.all) this.restart(live);
  }

  /** Begins a whole interval from now. */
  restart(live: LiveRule<Timer>): void {
    this.stop(live);
    if (this.running && live.rule.enabled) this.schedule(live, performance.now() + live.rule.interval * 1000);
  }

  /** Runs once the action that made the timer is over, so that none of its kind is left to start again. */
  private stopBreeding(newest: LiveRule<Timer>): void {
    if (newest.removed) return;
    const { action } = newest.rule;
    const brood = this.list.all.filter(({ rule }) => rule.action === action || rule.temporary);
    for (const live of brood.reverse()) this.list.remove(live);
    this.complain(
      newest,
      `there were more than ${MAX_CLOCKS} timers, so those like it and the temporary ones were deleted`,
    );
  }

  private stop(live: LiveRule<Timer>): void {
    clearTimeout(this.clocks.get(live));
    this.clocks.delete(live);
  }

  private schedule(live: LiveRule<Timer>, due: number): void {
    const wait = Math.max(0, Math.ceil(due - performance.now()));
    const ring = () => (wait > LONGEST_WAIT_MS ? this.schedule(live, due) : this.ring(live, due));
    this.clocks.set(live, setTimeout(ring, Math.min(wait, LONGEST_WAIT_MS)));
  }

  /** The next run is settled first, so that the action can change it. */
  private ring(live: LiveRule<Timer>, due: number): void {
    const { count, interval, temporary } = live.rule;
    if (count < 0 || count > 1) {
      // Counting from the due time avoids drift. Runs that were missed, as in sleep, are not made up for.
      const next = due + interval * 1000;
      this.schedule(live, next > performance.now() ? next : performance.now() + interval * 1000);
      if (count > 1) this.list.update(live, { count: count - 1 });
    } else if (temporary) this.list.remove(live);
    else this.list.update(live, { count: 0, enabled: false });
    this.fire(live);
  }
}
