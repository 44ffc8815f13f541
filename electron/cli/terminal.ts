// Shows the active session on standard output, and reads typed lines from standard input.
import { clearLine, createInterface, cursorTo, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import { RESET } from '../../shared/text/style';
import { stripAnsi } from '../../shared/text/styled-line';
import type { Session } from '../session/session';
import { TextBytes } from '../session/text-bytes';

const { stdin, stdout, env } = process;
/** What a session that comes to the front shows of the lines that it got meanwhile. */
const MAX_BACKLOG = 1000;
/** With more than this waiting for a slow reader, the server is held back. */
const MAX_UNWRITTEN = 4 * 1024 * 1024;

export class Terminal {
  readonly input: Interface;
  private readonly interactive = Boolean(stdin.isTTY && stdout.isTTY);
  private readonly coloured = env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : Boolean(stdout.isTTY) && !env.NO_COLOR;
  private readonly shownUpTo = new WeakMap<Session, number>();
  private session: Session | undefined;
  private lines = new TextBytes();
  /** The start of the last line, which a pipe has been given already. */
  private written = '';
  private muted = false;
  private holdsBack = false;

  constructor() {
    const output = new Writable({
      write: (chunk, _encoding, done) => {
        if (!this.muted) stdout.write(chunk);
        done();
      },
    });
    Object.defineProperty(output, 'columns', { get: () => stdout.columns });
    this.input = createInterface({ input: stdin, output, terminal: this.interactive, prompt: '', crlfDelay: Infinity });
    this.input.on('history', (history) => this.muted && history.shift());
    // The session echoes a command itself, in its place among the output.
    this.input.on('line', () => this.interactive && !this.muted && stdout.write('\x1b[A\x1b[2K'));
    stdout.on('resize', () => this.resize());
  }

  show(session: Session): void {
    const previous = this.session;
    if (previous) {
      previous.output.onLines = undefined;
      previous.off('output', this.paint).off('changed', this.paint);
      this.shownUpTo.set(previous, previous.output.store.end);
    }
    this.session = session;
    const { store } = session.output;
    const from = Math.max(store.first, this.shownUpTo.get(session) ?? 0, previous ? store.end - MAX_BACKLOG : 0);
    for (let number = from; number < store.end; number += 1) this.add(store.get(number)!.text, store.get(number)!.ansi);
    session.output.onLines = this.add;
    session.on('output', this.paint).on('changed', this.paint);
    this.resize();
    this.paint();
  }

  readonly paint = (): void => {
    if (!this.session) return;
    if (this.interactive) this.paintAbovePrompt(this.session);
    else this.paintStream(this.session);
    if (stdout.writableLength > MAX_UNWRITTEN && !this.holdsBack) this.holdBack(this.session);
  };

  private holdBack({ link }: Session): void {
    this.holdsBack = true;
    stdout.once('drain', () => {
      this.holdsBack = false;
      link.resume();
    });
    link.pause();
  }

  private readonly add = (text: string, ansi: string): void => {
    const line = this.coloured ? ansi : text;
    const rest = this.written ? this.afterWritten(line) : line;
    this.lines.addLine(this.coloured ? rest.replaceAll('\n', `${RESET}\n`) + RESET : rest);
    this.written = '';
  };

  private writeLines(unfinished: string): void {
    this.lines.add(unfinished);
    if (this.lines.size > 0) stdout.write(this.lines.bytes);
    // Bytes that wait to be written must not be overwritten.
    if (stdout.writableLength > 0) this.lines = new TextBytes();
    else this.lines.clear();
  }

  private afterWritten(line: string): string {
    return line.startsWith(this.written) ? line.slice(this.written.length) : `\n${line}`;
  }

  /** A pipe cannot take text back, so it gets an unfinished line once the triggers have seen it. */
  private paintStream({ output }: Session): void {
    const tail = this.coloured ? output.settledTail : stripAnsi(output.settledTail);
    this.writeLines(tail && this.afterWritten(tail));
    if (tail) this.written = tail;
  }

  private paintAbovePrompt({ output, masked }: Session): void {
    const prompt = this.coloured ? output.store.tail + RESET : stripAnsi(output.store.tail);
    clearLine(stdout, 0);
    cursorTo(stdout, 0);
    this.writeLines('');
    this.muted = masked;
    this.input.setPrompt(prompt);
    if (masked) stdout.write(prompt);
    else this.input.prompt(true);
  }

  private resize(): void {
    if (stdout.columns && stdout.rows) this.session?.resize(stdout.columns, stdout.rows);
  }
}
