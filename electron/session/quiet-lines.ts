// Finds the lines of a run on which no trigger can fire, with one scan of the whole run.
import type { Trigger } from '../../shared/world/rules';
import type { LiveRule } from '../automation/live-rule';
import type { MatchingRules } from '../automation/matching-rules';
import type { LineRun } from '../net/text/line-run';

/** Whether its matcher and the one line are enough to tell that it does not fire. */
const isSelfContained = ({ matcher, rule }: LiveRule<Trigger>) => matcher && !matcher.scripted && rule.lines <= 1;

export class QuietLines {
  private places: Int32Array | undefined = undefined;
  private nextPlace = 0;
  private additions = 0;

  constructor(
    private readonly triggers: MatchingRules<Trigger>,
    private readonly run: LineRun,
  ) {}

  /** Where in the run's text the first line starts that has to be offered to the triggers. */
  end(): number {
    const { run, triggers } = this;
    const { index } = triggers;
    const { unfiltered } = index;
    if (!unfiltered.every(isSelfContained)) return run.position;
    if (!this.places) {
      this.places = index.wakingPlaces(run.text);
      this.additions = index.additions;
    }
    // Scanning again for each new trigger could take a scan for each line, so the rest goes line by line.
    if (index.additions !== this.additions) return run.position;
    const { places } = this;
    while (this.nextPlace < places.length && places[this.nextPlace]! < run.position) this.nextPlace += 1;
    return this.firstMatch(unfiltered, this.nextPlace < places.length ? places[this.nextPlace]! : run.text.length);
  }

  /** The start of the first line that one of the rules matches, or else of the line that `limit` lies in. */
  private firstMatch(rules: readonly LiveRule<Trigger>[], limit: number): number {
    const { text } = this.run;
    let start = this.run.position;
    for (let end = text.indexOf('\n', start); end >= 0 && end < limit; end = text.indexOf('\n', start)) {
      const line = text.slice(start, end);
      for (let index = 0; index < rules.length; index += 1) {
        if (this.triggers.mayMatch(rules[index]!, line)) return start;
      }
      start = end + 1;
    }
    return start;
  }
}
