// Cuts decoded text into pieces. Whole lines with nothing but text and colour codes are handed on as a run.
// All else goes through the escape parser and MXP, and gives the same result.
import { UNDERLINE } from '../../../shared/text/style';
import { LINE_LIMIT, type Warn } from '../limits';
import { mslpUri, serverUri } from '../protocols/links';
import { Mxp, type MxpSink } from '../protocols/mxp/mxp';
import { EscapeParser } from './escapes';
import { LineBuilder, type Piece, type Unfinished } from './line-builder';
import { LineRun } from './line-run';

export interface CutterSink {
  piece(piece: Piece): void;
  run(run: LineRun): void;
  bell(): void;
  warn: Warn;
}

const UNUSUAL =
  /[\0-\x08\x0b\x0c\x0e-\x1a\x1c-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffe\uffff]|\x1b(?!\[[\d;:]{0,64}m)|\r(?!\n)(?<!\n\r)/g;
const UNUSUAL_IN_MXP = new RegExp(`[<&]|${UNUSUAL.source}`, 'g');
const SGR_PARAMETERS = /^[\d;:]*$/;
const BEL = 7;

export class LineCutter {
  private readonly line: LineBuilder;
  private readonly escapes: EscapeParser;
  private mxp: Mxp | undefined;
  /** An MSLP link covers the underlined text that follows it. */
  private mslp: { uri: string; open: boolean } | undefined;

  constructor(private readonly sink: CutterSink) {
    this.line = new LineBuilder((piece) => sink.piece(piece), sink.warn);
    this.escapes = new EscapeParser({
      text: (run) => (this.mxp ? this.mxp.text(run) : this.line.addText(run)),
      lineEnd: () => this.endLine(),
      control: (code) => code === BEL && sink.bell(),
      csi: (parameters, final) => this.csi(parameters, final),
      osc: (body) => this.osc(body),
      warn: sink.warn,
    });
  }

  get unfinished(): Unfinished {
    return this.line.unfinished;
  }

  get hasText(): boolean {
    return this.line.text !== '';
  }

  /** Whether the text so far ends inside an escape sequence, a tag or an MXP link. */
  get midSequence(): boolean {
    return this.escapes.midSequence || (this.mxp?.midMarkup ?? false);
  }

  startMxp(sink: MxpSink): void {
    this.mxp ??= new Mxp(this.line, sink);
  }

  stopMxp(): void {
    this.mxp?.reset();
    this.mxp = undefined;
  }

  push(text: string): void {
    let at = 0;
    while (at < text.length) {
      if (this.atRest) at = this.cutUsualLines(text, at);
      const next = text.indexOf('\n', at) + 1 || text.length;
      if (next > at) this.escapes.push(text.slice(at, next));
      at = next;
    }
  }

  /** GA or EOR, or the end of the connection. */
  endPrompt(end: 'prompt' | 'line'): void {
    this.escapes.endString();
    this.mxp?.endPrompt();
    this.mslp = undefined;
    if (this.line.isStarted) this.line.finish(end);
  }

  endWait(): void {
    this.line.finish('wait');
  }

  private get atRest(): boolean {
    return this.line.isBlank && this.escapes.atRest && !this.mslp && (this.mxp?.atRest ?? true);
  }

  /** Delivers whole lines up to the first unusual character, and returns where it stopped. */
  private cutUsualLines(text: string, from: number): number {
    const pattern = this.mxp ? UNUSUAL_IN_MXP : UNUSUAL;
    pattern.lastIndex = from;
    const limit = pattern.test(text) ? pattern.lastIndex - 1 : text.length;
    const firstEnd = text.indexOf('\n', from);
    // No line of a run can be over the limit.
    const last = Math.min(limit, from + LINE_LIMIT) - 1;
    if (firstEnd < 0 || firstEnd > last) return from;
    const end = text.lastIndexOf('\n', last) + 1;
    const run = new LineRun(text.slice(from, end), this.line.pen);
    this.line.resumeWith(run.pen);
    this.escapes.skippedLines();
    this.sink.run(run);
    return end;
  }

  private endLine(): void {
    this.mslp = undefined;
    if (this.mxp) this.mxp.endLine();
    else this.line.finish('line');
  }

  private csi(parameters: string, final: string): void {
    if (!SGR_PARAMETERS.test(parameters)) return;
    if (final === 'z') this.mxp?.setMode(Number(parameters));
    if (final !== 'm') return;
    this.mxp?.dropMarkup();
    this.line.addSgr(parameters);
    if (this.mslp) this.followUnderline(this.mslp);
  }

  private followUnderline(mslp: { uri: string; open: boolean }): void {
    const underlined = (this.line.pen.style.flags & UNDERLINE) !== 0;
    if (underlined === mslp.open) return;
    mslp.open = underlined;
    if (underlined) this.line.openLink(() => mslp.uri);
    else {
      this.line.closeLink();
      this.mslp = undefined;
    }
  }

  private osc(body: string): void {
    if (body.startsWith('8;')) {
      this.mxp?.dropMarkup();
      const uri = serverUri(body.slice(body.indexOf(';', 2) + 1));
      if (uri) this.line.openLink(() => uri);
      else this.line.closeLink();
    } else if (body.startsWith('68;')) {
      const uri = mslpUri(body);
      if (this.mslp?.open) this.line.closeLink();
      this.mslp = uri ? { uri, open: false } : undefined;
    }
  }
}
