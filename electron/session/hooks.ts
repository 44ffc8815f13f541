import { HOOK_EVENTS, type Hook, type HookEvent } from '../../shared/world/rules';
import type { LiveRule } from '../automation/live-rule';
import type { GameLine } from './game-line';
import type { Session } from './session';

/** Runs the hooks on KildClient's eight events. TinTin++ raises its own events. */
export class Hooks {
  private byEvent: Map<string, LiveRule<Hook>[]> | undefined;
  /** Whether there has been a hook on every line. */
  watchesText = false;

  constructor(private readonly session: Session) {
    session.rules.hook.watch(({ rule }) => {
      this.byEvent = undefined;
      this.watchesText ||= rule.event === 'OnReceivedText';
      if (!HOOK_EVENTS.includes(rule.event as HookEvent)) session.needTintin();
    });
  }

  run(event: HookEvent, data?: unknown): void {
    const { actions, settings } = this.session;
    const hooks = this.enabled(event);
    if (!hooks || !settings.switches.hook) return;
    actions.nested(() => {
      for (const live of hooks) {
        if (!live.removed) actions.run(live, { hook: { event, data } });
      }
    });
  }

  textReceived({ source, isPrompt }: GameLine): void {
    if (this.watchesText) this.run('OnReceivedText', isPrompt ? source : `${source}\n`);
  }

  private enabled(event: HookEvent): LiveRule<Hook>[] | undefined {
    if (!this.byEvent) {
      this.byEvent = new Map();
      for (const live of this.session.rules.hook.all) {
        const { event: own, enabled } = live.rule;
        if (enabled) this.byEvent.set(own, [...(this.byEvent.get(own) ?? []), live]);
      }
    }
    return this.byEvent.get(event);
  }
}
