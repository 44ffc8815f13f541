import type { Match } from '../pcre';
import type { LiveRule } from './live-rule';
import type { Matcher } from './pattern-syntax';

/** Reading the clock costs more than most matches, so one in this many is timed and counted for all. */
const TIMED_ONE_IN = 61;

let untilTimed = TIMED_ONE_IN;

/** Runs a rule's pattern, and adds the time to the rule's cost. */
export function timedMatch(live: LiveRule, matcher: Pick<Matcher, 'exec'>, text: string, start: number): Match | null {
  untilTimed -= 1;
  if (untilTimed > 0) return matcher.exec(text, start);
  untilTimed = TIMED_ONE_IN;
  const began = performance.now();
  const match = matcher.exec(text, start);
  live.costMs += (performance.now() - began) * (live.warm ? TIMED_ONE_IN : 1);
  live.warm = true;
  return match;
}
