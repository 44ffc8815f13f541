// What a session asks of its two languages. Each is made on first use, and calls the session back.
// A language reports a script's errors itself, with `session.output.error`, and does not throw them.
import type { Alias, HookEvent, Rule, Trigger } from '../../shared/world/rules';
import type { LiveRule } from '../automation/live-rule';
import type { Matcher } from '../automation/pattern-syntax';
import type { Match } from '../pcre';
import type { GameLine } from './game-line';
import type { Session } from './session';

/** Why an action runs. */
export interface Cause {
  rule?: LiveRule<Rule>;
  /**
   * For a trigger or an alias: the whole line, then each group. What came from the server is shielded.
   * A group that is not set is undefined.
   */
  captures?: (string | undefined)[];
  /** The offsets in `captures[0]`. Its own text is not shielded. */
  match?: Match;
  /** The line that fired a trigger. A rewriter changes it with `line.rewrite`. */
  line?: GameLine;
  /** For a hook. The text is not shielded; `OnServerData` gives what the link reported. */
  hook?: { event: HookEvent; data?: unknown };
}

export interface PerlLanguage {
  /** Loads the permanent variables, the script file and the plugins. */
  start(): void;
  /**
   * Runs an action or a typed `/code`. `$1` in the code is still unexpanded. Shielded text stands in the code
   * itself only where an alias put it there, and has to stay data.
   */
  run(code: string, cause: Cause): void;
  /** The text that a Perl alias puts in the place of its match, with the server's text shielded. Undefined on an error. */
  evaluate(code: string, cause: Cause): string | undefined;
  /** An alias's text that names Perl variables, read as the right side of s///. The server's text is shielded. */
  interpolate(text: string, cause: Cause): string;
  /** A pattern that names Perl variables, with their values now. */
  interpolatePattern(pattern: string): string;
  /** For a pattern that only Perl can match, such as one with `(?{ })`. Throws if Perl refuses it too. */
  compilePattern(source: string, ignoreCase: boolean): Matcher;
  /**
   * Is put round each batch of lines once Perl has started. All other calls into Perl guard themselves. When the
   * time limit cuts either short, Perl calls `session.actions.stopped()` and recovers; `guard` then gives false.
   */
  guard(run: () => void): boolean;
  /** Saves the permanent variables, with `session.configure`. Called before each save and on closing. */
  persist(): void;
  /** Writes the `.wrl.var` of a `.wrl` that is played in its place. Throws if that fails. */
  saveBesideWorld(): void;
  dispose(): void;
}

export interface TintinLanguage {
  /** Runs the world's `tintinSource` and `tintinFile`. */
  start(): void;
  /** A line that the player typed in a world of the `tintin` dialect: history, verbatim, speedwalk and all. */
  type(line: string): void;
  /** Runs commands, with `%0` to `%99` from the cause. Text for the server goes to `session.send`. */
  run(commands: string, cause: Cause): void;
  /** In other dialects: runs the TinTin++ alias that takes this command, if there is one. */
  tryAlias(command: string): boolean;
  /** Undefined for a pattern that has to be tried on every line, such as one with a variable or a colour in it. */
  compilePattern(rule: Trigger | Alias): Matcher | undefined;
  /**
   * Sees every line, after the other triggers, once the language has started. `candidates` are the enabled
   * triggers in its syntax that may match `line.text`, in no useful order. After changing the text, ask
   * `session.rules.trigger.candidates` again. Each rule that matches goes through `session.triggers.fire`.
   */
  receive(line: GameLine, candidates: readonly LiveRule<Trigger>[]): void;
  /** Parses the action of a rule in this language ahead of its first hit. */
  prepare(live: LiveRule): void;
  /** Whether `receive` may have work for a line with no candidates. */
  readonly wantsEveryLine: boolean;
  /** Tries a rule without running it, for the editors. */
  tryRule(rule: Trigger | Alias, text: string): Match | null;
  /** Values are as the language keeps them, so the server's text is shielded. */
  getVariable(name: string): string | undefined;
  setVariable(name: string, value: string): void;
  /** The words of `#tab`, for completion. */
  tabWords?(): string[];
  dispose(): void;
}

/** The engine hands these to each session, which so imports neither language. */
export interface LanguageMakers {
  perl(session: Session): PerlLanguage;
  tintin(session: Session): TintinLanguage;
}
