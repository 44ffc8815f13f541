// What the interpreter says to the player: confirmations, errors with their place, and debugging lines.
import { messageOf } from '../../../shared/problem';
import { shield, unshield } from '../../../shared/text/shield';
import { RESET } from '../../../shared/text/style';
import { Runaway } from '../../session/actions';
import { ScriptEnded, ScriptStopped } from '../run/errors';
import { exec } from '../run/execution';
import { spellControls } from '../syntax/escapes';
import type { Tintin } from '../tintin';

const stopsScript = (error: unknown) =>
  error instanceof ScriptStopped ||
  error instanceof Runaway ||
  (error instanceof RangeError && /call stack|string length/.test(error.message));

export class Messages {
  /** The lists whose confirmations #message has switched off. */
  readonly silenced = new Set<string>();
  readonly debugged = new Set<string>();
  private reporting = false;
  /** The rule that was running when a script was stopped, noted before the stack unwinds. */
  private culprit: string | undefined;

  constructor(private readonly tt: Tintin) {}

  /** A script's text, which may hold colour codes. It sets off no triggers. */
  show(ansi: string, endsLine = true): void {
    const { capture, convert } = exec.modes;
    const { output, log } = this.tt.session;
    const text = convert ? spellControls(ansi) : ansi;
    if (capture) capture.push(...text.split('\n'));
    if (capture && exec.modes.quiet) return;
    output.write(endsLine ? `${text}${RESET}\n` : text);
    if (log.path) log.write(text);
  }

  /** An answer to a command that asked for one. */
  tell(text: string): void {
    exec.modes.capture?.push(...text.split('\n'));
    if (!exec.modes.quiet) this.tt.session.output.notice(text);
  }

  /** Scripts have actions on a few of TinTin++'s messages, which are offered in its words. False if one is gagged. */
  offer(message: string): boolean {
    return this.tt.lines.offer(unshield(message)) !== undefined;
  }

  /** Whether `confirm` may have something to say. */
  get confirms(): boolean {
    return exec.typed || exec.modes.verbose === true || (this.tt.config.verbose && exec.origin !== undefined);
  }

  /** Says what a typed command did. `list` is the one whose #message setting counts, such as `action`. */
  confirm(list: string, text: () => string): void {
    if (this.confirms && !this.silenced.has(list)) this.tell(text());
  }

  debug(list: string, text: string): void {
    if (exec.modes.debug || (this.debugged.size > 0 && this.debugged.has(list))) this.tell(`#debug ${list}: ${text}`);
  }

  /** Names the file and the line. */
  error(message: string): void {
    const text = exec.origin ? `${exec.origin.file}:${exec.origin.line}: ${message}` : message;
    if (exec.modes.quiet || this.reporting) return;
    exec.modes.capture?.push(text);
    this.visible.output.error(text);
    this.reporting = true;
    try {
      this.tt.events.raise('RECEIVED ERROR', shield(text));
    } finally {
      this.reporting = false;
    }
  }

  /** A command has thrown. What stops the whole script is thrown on. */
  failed(command: string, error: unknown): void {
    if (stopsScript(error)) {
      this.culprit ??= this.tt.session.actions.culprit();
      throw error;
    }
    this.error(`${command ? `#${command}: ` : ''}${messageOf(error)}`);
  }

  stopped(error: unknown): void {
    const place = exec.origin ? `${exec.origin.file}:${exec.origin.line}: ` : '';
    const culprit = this.culprit ?? this.tt.session.actions.culprit();
    this.culprit = undefined;
    if (error instanceof ScriptEnded) return;
    const reason =
      error instanceof RangeError && /call stack/.test(error.message)
        ? 'it called itself too deeply'
        : messageOf(error);
    const text = error instanceof Runaway ? reason : `${culprit} was stopped: ${reason}.`;
    this.visible.output.error(place + text);
  }

  /** Nobody looks at the start-up session once a game is open, so its errors go to the game's tab. */
  private get visible() {
    const { sessions, session } = this.tt;
    return sessions.isStartup(this.tt) || session.closed ? sessions.active.session : session;
  }
}
