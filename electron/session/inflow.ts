// The way from the link to the store: each piece of text goes through the triggers, then to the output and the log.
import type { LiveRule } from '../automation/live-rule';
import type { Piece } from '../net/text/line-builder';
import type { LineRun } from '../net/text/line-run';
import { GameLine } from './game-line';
import { QuietLines } from './quiet-lines';
import type { Session } from './session';

/** The start of a line whose end has not come. */
interface Head {
  piece: Piece;
  fired: Set<LiveRule>;
  /** The player has answered it, so what comes next is most likely a reply and not the rest. */
  answered: boolean;
}

/** A slice of lines shares one time limit, so it has to be short beside that limit. */
const SLICE_MS = 50;
/** A line that trickles in for ever is not joined for ever. */
const MAX_JOINED = 65_536;
const PROMPT_END = /[>:?\]#$] ?$/;

export class Inflow {
  private head: Head | undefined;
  private waiting: ((() => void) | { run: LineRun; quiet: QuietLines })[] = [];
  private next = 0;
  private draining = false;

  constructor(private readonly session: Session) {}

  receive(piece: Piece): void {
    this.inTurn(() => this.take(piece));
  }

  receiveRun(run: LineRun): void {
    const quiet = new QuietLines(this.session.rules.trigger, run);
    while (!run.isOver && !this.session.startedPerl) this.takeSome(run, quiet);
    // Setting Perl's time limit takes longer than most packets do, and quiet lines need none.
    if (!run.isOver && this.waiting.length === 0) this.passQuiet(run, quiet);
    if (!run.isOver) this.waiting.push({ run, quiet });
  }

  /**
   * Runs in its turn among the pieces. For anything from the server that scripts see. Perl's time limit can cut short
   * whatever runs under it, which must not be the link's parsers. So once Perl has started, tasks wait for `flush`.
   */
  inTurn(task: () => void): void {
    if (this.session.startedPerl) this.waiting.push(task);
    else task();
  }

  /** Ends a batch. `partial` is the unfinished line, if it has changed. */
  flush(partial?: string): void {
    const { output, startedPerl } = this.session;
    if (startedPerl && !this.draining) {
      this.draining = true;
      try {
        while (this.next < this.waiting.length) {
          if (!startedPerl.guard(() => this.takeSlice())) output.releaseEchoes();
        }
      } finally {
        this.draining = false;
        this.waiting = [];
        this.next = 0;
      }
    }
    if (partial !== undefined) output.showPartial(partial);
    output.announce();
  }

  playerAnswered(): void {
    if (this.head) this.head.answered = true;
  }

  /** The connection has ended, and so has its last line. */
  reset(): void {
    this.head = undefined;
    this.session.output.showPartial('');
    this.session.output.endLine();
  }

  private takeSlice(): void {
    const until = performance.now() + SLICE_MS;
    while (this.next < this.waiting.length && performance.now() < until) {
      const item = this.waiting[this.next]!;
      if (typeof item === 'function' || item.run.isOver) this.next += 1;
      if (typeof item === 'function') item();
      else if (!item.run.isOver) this.takeSome(item.run, item.quiet);
    }
  }

  private takeSome(run: LineRun, quiet: QuietLines): void {
    this.passQuiet(run, quiet);
    if (!run.isOver) this.take(run.takeLine());
  }

  /** Passes on as one block the next lines that nothing would act on. */
  private passQuiet(run: LineRun, quiet: QuietLines): void {
    if (this.wantsEveryLine) return;
    const { output, log, triggers, settings } = this.session;
    const end = settings.switches.trigger ? quiet.end() : run.text.length;
    if (end === run.position) return;
    const block = run.takeBlock(end);
    triggers.remember(block.text);
    output.showBlock(block);
    log.lines(block.ansi);
  }

  private get wantsEveryLine(): boolean {
    const { output, hooks, startedTintin } = this.session;
    if (this.head || output.settledTail || hooks.watchesText || startedTintin?.wantsEveryLine) return true;
    return this.session.listenerCount('received') > 0;
  }

  private take(piece: Piece): void {
    const { output } = this.session;
    const { head } = this;
    this.head = undefined;
    if (head && piece.text === '') {
      this.closeHead(head, piece);
      return;
    }
    const continues = head?.piece.end === 'wait';
    if (head && !continues) output.endLine();
    const line = continues ? this.takeRest(head, piece) : this.takeStart(piece);
    output.releaseEchoes();
    this.session.hooks.textReceived(line);
    this.session.emit('received', piece);
  }

  /** Nothing but the end has come, and triggers have seen all the rest. */
  private closeHead(head: Head, piece: Piece): void {
    if (piece.end === 'line' && head.piece.end === 'wait') this.session.triggers.remember(head.piece.text);
    if (piece.end === 'line') this.session.output.endLine();
    else this.head = { ...head, piece: { ...head.piece, end: piece.end === 'prompt' ? 'prompt' : head.piece.end } };
  }

  private takeStart(piece: Piece): GameLine {
    const fired = piece.end === 'line' ? undefined : new Set<LiveRule>();
    if (fired) this.head = { piece, fired, answered: false };
    const line = this.offer(piece, fired, false);
    if (!fired) this.session.triggers.remember(piece.text);
    this.emit(line);
    return line;
  }

  private takeRest(head: Head, piece: Piece): GameLine {
    const { output } = this.session;
    const start = head.piece;
    const whole = { text: start.text + piece.text, ansi: start.ansi + piece.ansi, carry: start.carry, end: piece.end };
    const firedAlone = head.answered ? new Set<LiveRule>() : head.fired;
    // The first offer spends the triggers that match both. After a prompt the new text is most likely a line of its
    // own, and otherwise the whole has the right captures.
    const joinedFirst = head.answered || PROMPT_END.test(start.text) ? undefined : this.offer(whole, head.fired, true);
    const alone = this.offer(piece, firedAlone, false);
    const fired = new Set([...head.fired, ...firedAlone]);
    const joined = joinedFirst ?? this.offer(whole, fired, true);
    if (piece.end === 'line') this.session.triggers.remember(joinedFirst ? whole.text : piece.text);
    if (piece.end !== 'line') {
      this.head =
        head.answered || whole.text.length > MAX_JOINED
          ? { piece, fired: firedAlone, answered: false }
          : { piece: whole, fired, answered: false };
    }
    alone.gagLog ||= joined.gagLog;
    if (joined.firings) alone.firings = [...(alone.firings ?? []), ...joined.firings];
    const onlyJoinedChanged = joined.ansi !== whole.ansi && alone.ansi === piece.ansi && !alone.gag;
    if (joined.gag || (onlyJoinedChanged && output.hasOpenPrompt)) {
      output.retractPrompt();
      joined.firings = alone.firings;
      output.show(joined);
      this.log(alone);
    } else this.emit(alone);
    return alone;
  }

  private offer(piece: Piece, fired: Set<LiveRule> | undefined, joined: boolean): GameLine {
    const line = new GameLine(piece.text, piece.ansi, piece.carry, piece.end !== 'line');
    line.joined = joined;
    this.session.triggers.offer(line, fired);
    return line;
  }

  private emit(line: GameLine): void {
    this.session.output.show(line);
    this.log(line);
  }

  private log(line: GameLine): void {
    if (!line.gagLog) this.session.log.line(line.carry + line.ansi);
  }
}
