// One world's Perl: it starts the interpreter, keeps it within its limits, and starts it again when it has been stopped.
import { isUtf8 } from 'node:buffer';
import { messageOf } from '../../shared/problem';
import type { Matcher } from '../automation/pattern-syntax';
import { Runaway } from '../session/actions';
import type { Cause, PerlLanguage } from '../session/languages';
import type { Session } from '../session/session';
import { PerlActions } from './actions';
import { answer, scriptFunctions } from './api/dispatch';
import { perlPattern, quoteWith } from './patterns';
import { PermanentVariables } from './permanent';
import { startRuntime, tidyError } from './runtime';
import { Scripts } from './scripts';
import { ServerText } from './server-text';
import { withinTimeLimit } from './time-limit';
import { type FromPerl, type Interpreter, PerlCrash, type ToPerl } from './wasm/interpreter';

/** For reading the permanent variables out of an interpreter that was stopped. */
const RESCUE_SECONDS = 3;

/** The Perls that are in the middle of a call. One world's script can call into another world. */
const entered = new Set<Perl>();

export class Perl implements PerlLanguage {
  readonly serverText = new ServerText(() => this.session.settings.commands.separator);
  readonly scripts: Scripts;
  readonly permanent: PermanentVariables;
  /** The names of the panes that scripts have opened. */
  readonly panes = new Set<string>();
  /** Counts the restarts. */
  generation = 0;
  readonly actions = new PerlActions(this);
  private interpreter: Interpreter | undefined;
  private depth = 0;
  private runaway: Runaway | undefined;
  private warnings = '';

  constructor(readonly session: Session) {
    this.scripts = new Scripts(this, session);
    this.permanent = new PermanentVariables(this, session);
    session.on('closing', () => this.scripts.tellUnload());
  }

  get isRunning(): boolean {
    return this.depth > 0;
  }

  start(earlier: Scripts['plugins'] = []): void {
    const { session, generation } = this;
    const { sandbox } = session;
    this.interpreter = startRuntime({
      worldId: session.id,
      functions: scriptFunctions(),
      files: {
        folder: session.options.folder,
        allows: (path, access) => sandbox.tryResolve(path, access) !== undefined,
        refused: (path, access) => this.explainRefusal(() => sandbox.resolve(path, access)),
        source: (path) => this.scripts.sourceOf(path),
      },
      host: (args) => this.answer(args),
      print: (stream, bytes) => {
        // Perl prints text that fits in Latin-1 as Latin-1.
        const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
        if (stream === 'stdout') session.output.write(text);
        else if (!text.startsWith('Wide character in print')) this.warn(text);
      },
    });
    this.permanent.load();
    if (generation !== this.generation) return;
    if (session.dormant) this.loadOnceOpened();
    else this.scripts.loadAll(earlier);
    this.actions.compileAhead();
  }

  /** The editor starts Perl to show the variables of a world that is not being played. */
  private loadOnceOpened(): void {
    const { session, generation } = this;
    session.once('changed', () => {
      if (generation !== this.generation) return;
      if (session.dormant) this.loadOnceOpened();
      else this.scripts.loadAll();
    });
  }

  run(code: string, cause: Cause): void {
    this.actions.run(code, cause);
  }

  evaluate(code: string, cause: Cause): string | undefined {
    const value = this.actions.value(code, cause);
    return value && this.serverText.shield(value);
  }

  interpolate(text: string, cause: Cause): string {
    return this.evaluate(quoteWith('qq', text), cause) ?? cause.match?.group(0) ?? text;
  }

  /** Perl refuses code in a pattern that comes from a variable's value. */
  interpolatePattern(pattern: string): string {
    const source = this.actions.value(`Kiln::pattern_source(${quoteWith('qr', pattern)})`, {});
    // PCRE has no `u` flag, which Perl puts on each qr// that holds decoded text.
    return source === undefined ? pattern : this.serverText.escape(source).replace(/\(\?\^u/g, '(?^');
  }

  compilePattern(source: string, ignoreCase: boolean): Matcher {
    return perlPattern(this, source, ignoreCase);
  }

  guard(run: () => void): boolean {
    const { actions, output, settings } = this.session;
    if (withinTimeLimit(settings.scripts.timeLimitSeconds, run)) return true;
    const file = this.scripts.loadingFile;
    if (file) output.error(`${file} did not finish loading.`);
    actions.stopped();
    for (const perl of [...entered]) {
      if (perl !== this) perl.session.actions.stopped();
      perl.recover();
    }
    return false;
  }

  /** Calls a sub of the prelude. Gives undefined if Perl had to be stopped, which the player has then been told. */
  call(sub: string, args: readonly ToPerl[]): FromPerl {
    const { interpreter } = this;
    if (!interpreter) return undefined;
    let result: FromPerl;
    try {
      this.guard(() => {
        result = this.enter(interpreter, sub, args);
      });
    } catch (error) {
      if (!(error instanceof PerlCrash)) this.session.output.error(tidyError(messageOf(error)));
      else if (this.depth === 0) this.crashed();
    }
    const { runaway } = this;
    this.runaway = undefined;
    if (runaway) throw runaway;
    return result;
  }

  /** Calls one of a script's subs, and gives its value as text. */
  callSub(name: string, args: readonly ToPerl[]): string | undefined {
    const result = this.call('Kiln::call_sub', [name, ...args]);
    return result === undefined || this.report(result, name) ? undefined : String(result);
  }

  /** The prelude gives an error as a list of one message. Shows it, and says whether there was one. */
  report(result: FromPerl, culprit = 'Perl'): boolean {
    if (!Array.isArray(result) || result.length === 0) return false;
    this.session.output.error(`${culprit}: ${tidyError(String(result[0]))}`);
    return true;
  }

  /** For a player who has changed a script. Only the plugins of the world's list come back. */
  reload(): void {
    this.scripts.tellUnload();
    this.persist();
    this.dispose();
    this.scripts.unloadAll(false);
    this.start();
  }

  persist(): void {
    const values = this.interpreter && this.permanent.dump();
    if (values !== undefined) this.permanent.save(values);
  }

  saveBesideWorld(): void {
    this.permanent.saveBesideWorld();
  }

  dispose(): void {
    this.permanent.release();
    this.call('Kiln::flush_files', []);
    this.discard();
  }

  private discard(): void {
    for (const name of this.panes) this.session.panes.remove(name);
    this.panes.clear();
    this.interpreter?.dispose();
    this.interpreter = undefined;
    this.depth = 0;
    this.generation += 1;
    this.actions.forget();
    entered.delete(this);
  }

  private enter(interpreter: Interpreter, sub: string, args: readonly ToPerl[]): FromPerl {
    this.depth += 1;
    entered.add(this);
    try {
      return interpreter.call(sub, args);
    } finally {
      this.depth = Math.max(0, this.depth - 1);
      if (this.depth === 0) entered.delete(this);
    }
  }

  private answer(args: FromPerl[]): ToPerl {
    try {
      return answer(this, args);
    } catch (error) {
      if (!(error instanceof Runaway)) return messageOf(error).replace(/\.$/, '');
      // It cannot be thrown through Perl's frames, so Perl dies of it and it is thrown again behind them.
      this.runaway = error;
      throw error;
    }
  }

  private crashed(): void {
    const { actions, output } = this.session;
    const culprit = this.scripts.loadingFile ?? actions.culprit();
    output.error(
      `${culprit} was stopped: it used up Perl's memory or stack, or ended Perl. Endless recursion does that.`,
    );
    this.recover();
  }

  /** A new interpreter, with the permanent variables of the stopped one and its scripts loaded again. */
  private recover(): void {
    const { interpreter, session } = this;
    if (!interpreter) return;
    const values = this.rescueVariables(interpreter);
    if (values !== undefined) this.permanent.save(values);
    this.discard();
    if (session.closed) return;
    session.output.notice('Perl starts again. Rules and permanent variables are kept.');
    this.start(this.scripts.unloadAll(true));
  }

  private rescueVariables(interpreter: Interpreter): string | undefined {
    const { names } = this.permanent;
    let values: FromPerl = '';
    try {
      interpreter.revive();
      const finished = withinTimeLimit(RESCUE_SECONDS, () => {
        if (names.length > 0) values = interpreter.call('Kiln::dump_variables', names);
        interpreter.call('Kiln::flush_files', []);
      });
      return finished ? String(values) : undefined;
    } catch {
      // The values of the last save stand.
      return undefined;
    }
  }

  private warn(text: string): void {
    this.warnings += text;
    if (!this.warnings.endsWith('\n')) return;
    const { actions, output } = this.session;
    output.error(`${actions.running ? actions.culprit() : 'Perl'}: ${tidyError(this.warnings)}`);
    this.warnings = '';
  }

  /** Perl's own error would only say "Permission denied". */
  private explainRefusal(resolve: () => void): void {
    try {
      resolve();
    } catch (error) {
      this.session.output.error(messageOf(error));
    }
  }
}
