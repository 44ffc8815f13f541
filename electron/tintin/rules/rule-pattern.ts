// The pattern of a trigger or an alias, which may see colour codes, span lines, or hold variables.
import type { Alias, Trigger } from '../../../shared/world/rules';
import type { Matcher } from '../../automation/pattern-syntax';
import { compileTemplate, type Expand, parseParts } from '../run/template';
import { isMultiLine, TintinPattern } from '../syntax/pattern';
import type { Tintin } from '../tintin';

export const namesVariable = (pattern: string) => /[$&][{A-Za-z_]|@[\w.]+\{/.test(pattern);
const known = new WeakMap<Trigger | Alias, RulePattern>();

export class RulePattern {
  /** It starts with `~`, and is matched against the line with its colour codes. */
  readonly seesColour: boolean;
  readonly multiLine: boolean;
  private readonly text: string;
  private readonly reach: 'start' | 'lines' | 'part';
  private readonly expand: Expand | undefined;
  private latest: { text: string; pattern: TintinPattern } | undefined;

  static of(rule: Trigger | Alias): RulePattern {
    let pattern = known.get(rule);
    if (!pattern) {
      pattern = new RulePattern(rule.pattern, 'gag' in rule, rule.ignoreCase);
      known.set(rule, pattern);
    }
    return pattern;
  }

  constructor(text: string, isTrigger: boolean, ignoreCase = false) {
    this.seesColour = isTrigger && text[0] === '~';
    this.multiLine = isTrigger && isMultiLine(text);
    this.text = this.seesColour ? text.slice(1) : text;
    if (ignoreCase) this.text = this.text.replace(/^\^?/, '$&%i');
    this.reach = isTrigger ? (this.multiLine ? 'lines' : 'part') : 'start';
    this.expand = namesVariable(text) ? compileTemplate(this.text) : undefined;
  }

  /** It can be read only inside a script. */
  get hasVariables(): boolean {
    return this.expand !== undefined;
  }

  /** With the present values of its variables. */
  now(tt: Tintin): TintinPattern {
    return this.translated(this.expand ? this.expand(tt) : this.text);
  }

  /** For trying a rule out, which must run no script. */
  withoutCalls(tt: Tintin): TintinPattern {
    return new TintinPattern(compileTemplate(this.text, { variables: true, functions: false })(tt), this.reach);
  }

  /** Throws a PatternError if what is written can never compile. */
  validate(): void {
    if (!this.expand && /[{\\]/.test(this.text)) void this.translated(this.text).pcre;
  }

  /** What the session's index needs. The pattern itself is compiled only when a line holds its literals. */
  forIndex(tt: Tintin): Matcher | undefined {
    if (this.seesColour) return undefined;
    if (!this.expand && !this.multiLine && this.text.includes('{')) return this.translated(this.text).pcre;
    const standIn = this.expand && parseParts(this.text).map((part) => (typeof part === 'string' ? part : '%!*'));
    const { literals, numbers } = standIn ? new TintinPattern(standIn.join('')) : this.translated(this.text);
    // The index ignores the case of ASCII letters only.
    const caseless = this.expand !== undefined || /%i|\?\w*i/.test(this.text);
    const usable = caseless ? literals.flatMap((literal) => literal.split(/[^\0-\x7f]+/)) : literals;
    return {
      exec: (subject, start) => this.now(tt).pcre.exec(subject, start),
      prepare: () => this.expand || this.translated(this.text).pcre.prepare(),
      scripted: this.expand !== undefined,
      // No line holds a line feed, so a pattern that spans lines is never a candidate for one.
      requiredLiterals: this.multiLine ? [['\n\n\n']] : usable.map((literal) => [literal]),
      captureCount: numbers.length,
      names: NO_NAMES,
    };
  }

  private translated(text: string): TintinPattern {
    if (this.latest?.text !== text) this.latest = { text, pattern: new TintinPattern(text, this.reach) };
    return this.latest.pattern;
  }
}

const NO_NAMES: Matcher['names'] = new Map();
