// What goes into the line store, and in which order.
import type { Firing } from '../../shared/protocol/rules';
import { unshield } from '../../shared/text/shield';
import { PLAIN, RESET, type Style, sameStyle, toSgr } from '../../shared/text/style';
import { cleanAnsi, stripAnsi, styleAfter } from '../../shared/text/styled-line';
import type { Block } from '../net/text/line-run';
import type { GameLine } from './game-line';
import { LineStore } from './line-store';
import type { Session } from './session';

type LineKind = Parameters<LineStore['append']>[2];

const ECHO_STYLE = '\x1b[0;33m';
const NOTICE_STYLE = '\x1b[0;36m';
const ERROR_STYLE = '\x1b[0;91m';
/** How many lines remember what rules did to them. */
const EXPLAINED_LINES = 10_000;

export class Output {
  readonly store: LineStore;
  /** Told of finished lines at once, however small the store is. Several are joined by line feeds. */
  onLines: ((text: string, ansi: string) => void) | undefined;
  /** The start of the last line, which triggers have seen or a script has written. */
  private open = '';
  private openKind: LineKind = 'server';
  /** The server's unfinished text, which triggers have not seen yet. */
  private partial = '';
  private scriptStyle: Style = PLAIN;
  private holding = false;
  private readonly heldEchoes: string[] = [];
  private readonly firings = new Map<number, Firing[]>();
  private time = Date.now();
  private announced = true;

  constructor(private readonly session: Session) {
    this.store = new LineStore(session.settings.display.scrollback);
  }

  /** The part of the last line that will not change any more. */
  get settledTail(): string {
    return this.open;
  }

  /** A script's text, which may hold colour codes and line feeds. What follows the last line feed stays open. */
  write(text: string): void {
    if (this.openKind === 'server') this.endLine();
    this.touch();
    const lines = cleanAnsi(unshield(text)).split('\n');
    for (const [index, line] of lines.entries()) {
      if (line) this.open += (this.open || sameStyle(this.scriptStyle, PLAIN) ? '' : toSgr(this.scriptStyle)) + line;
      this.openKind = 'notice';
      this.scriptStyle = styleAfter(line, this.scriptStyle);
      if (index < lines.length - 1) this.commitOpen();
    }
  }

  /** A script's whole line. */
  print(text: string): void {
    this.write(`${text}\n`);
  }

  /** Kiln's own word to the player. */
  notice(text: string): void {
    this.message(text, NOTICE_STYLE, 'notice');
  }

  error(text: string): void {
    this.message(text, ERROR_STYLE, 'error');
  }

  /** Shows a command that was sent: after the prompt, or after the line whose trigger sent it. */
  echo(command: string, style = ECHO_STYLE): void {
    const ansi = style + cleanAnsi(command).replaceAll('\n', ' ') + RESET;
    if (this.holding) this.heldEchoes.push(ansi);
    else this.showEcho(ansi);
  }

  private showEcho(ansi: string): void {
    this.touch();
    // After a prompt it is part of the server's line, which keeps its own look.
    if (!this.open) this.openKind = 'echo';
    this.open += ansi;
    this.commitOpen();
  }

  /** Until `releaseEchoes`, commands wait for the line that causes them. */
  holdEchoes(): void {
    this.holding = true;
  }

  releaseEchoes(): void {
    this.holding = false;
    if (this.heldEchoes.length > 0) for (const ansi of this.heldEchoes.splice(0)) this.showEcho(ansi);
  }

  /** The server's text after its triggers. A prompt stays open. */
  show(line: GameLine): void {
    if (this.announced) this.touch();
    this.partial = '';
    if (line.gag) return;
    if (line.firings) this.explain(line.firings);
    const ansi = line.carry + line.ansi;
    if (!this.open && !line.isPrompt) {
      this.append(line.text, ansi, 'server');
      return;
    }
    this.open = joinAnsi(this.open, ansi);
    this.openKind = 'server';
    if (!line.isPrompt) this.commitOpen();
  }

  /** Lines from the server that no trigger has touched. There must be no open line. */
  showBlock({ text, ansi, count }: Block): void {
    this.touch();
    this.partial = '';
    this.store.appendBlock(ansi, count, this.time, 'server');
    this.onLines?.(text, ansi);
  }

  showPartial(ansi: string): void {
    if (ansi === this.partial) return;
    this.touch();
    this.partial = ansi;
  }

  get hasOpenPrompt(): boolean {
    return this.open !== '' && this.openKind === 'server';
  }

  /** Takes back the open prompt, which a trigger on the whole line has gagged or changed. */
  retractPrompt(): void {
    if (this.openKind === 'server') this.open = '';
  }

  /** Finishes the open line, if there is one. */
  endLine(): void {
    if (!this.open) return;
    this.touch();
    this.commitOpen();
  }

  /** Clears a screen of this many rows as a terminal does, with the text kept above it. */
  pushOutOfSight(rows: number): void {
    const { store } = this;
    this.endLine();
    let blank = 0;
    while (blank < rows && !store.get(store.end - 1 - blank)?.text) blank += 1;
    if (blank < rows && this.session.host.hasWindow) this.write('\n'.repeat(rows - blank));
  }

  why(lineNumber: number): Firing[] {
    return this.firings.get(lineNumber) ?? [];
  }

  clear(): void {
    this.touch();
    this.open = '';
    this.store.clear();
  }

  /** Tells the hosts of what has changed. Follows by itself at the end of the present task. */
  announce(): void {
    if (this.announced) return;
    this.announced = true;
    this.store.tail = joinAnsi(this.open, this.partial);
    this.session.log.flush();
    this.session.emit('output');
  }

  private touch(): void {
    if (!this.announced) return;
    this.announced = false;
    this.time = Date.now();
    queueMicrotask(() => this.announce());
  }

  private message(text: string, style: string, kind: LineKind): void {
    this.endLine();
    this.touch();
    for (const line of stripAnsi(cleanAnsi(unshield(text)))
      .trimEnd()
      .split('\n')) {
      this.append(line, style + line + RESET, kind);
    }
  }

  private commitOpen(): void {
    const ansi = this.open;
    this.open = '';
    this.append(stripAnsi(ansi), ansi, this.openKind);
  }

  private append(text: string, ansi: string, kind: LineKind): void {
    this.store.append(ansi, this.time, kind);
    this.onLines?.(text, ansi);
  }

  private explain(firings: Firing[]): void {
    const number = this.store.end;
    this.firings.set(number, this.firings.get(number)?.concat(firings) ?? firings);
    if (this.firings.size < 2 * EXPLAINED_LINES) return;
    for (const old of [...this.firings.keys()].slice(0, EXPLAINED_LINES)) this.firings.delete(old);
  }
}

/** Each of the two starts from the default style. */
function joinAnsi(head: string, rest: string): string {
  return head.includes('\x1b') && rest && !head.endsWith(RESET) ? head + RESET + rest : head + rest;
}
