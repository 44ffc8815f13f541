// One view of a line store: it keeps the lines near the screen, and redraws the grid when anything changes.
import { createStore } from 'zustand';
import type { LineRange, OutputSource } from '../../shared/protocol/output';
import type { Line } from '../app/feature';
import { call, tell } from '../bridge/engine';
import { compose, type Layout, layOut } from './compose';
import { Finder } from './finder';
import type { Grid } from './grid';
import { LineCache } from './line-cache';
import type { Look } from './look';
import type { Mark } from './paint-row';
import { NO_REGIONS, type Regions } from './regions';
import { partInLine, type Stretch } from './selection';
import { type Place, type ScreenRow, Viewport } from './viewport';

/** What the controls around the grid show. Lengths are in pixels. */
export interface ScreenState {
  divider?: { top: number; height: number };
  /** Lines that have come since the player began to read back. */
  newLines: number;
  /** Each from 0 to 1. Undefined when all the text is on screen. */
  thumb?: { position: number; size: number };
  drawings: number;
}

/** Lines fetched beyond each edge of the screen. */
const READ_AHEAD = 120;

export class Screen {
  readonly cache = new LineCache();
  readonly viewport: Viewport;
  readonly finder: Finder = new Finder(this);
  readonly state = createStore<ScreenState>(() => ({ newLines: 0, drawings: 0 }));
  selection: Stretch | undefined;
  layout: Layout = layOut(80, 24, NO_REGIONS, false);
  /** The rows of text as last drawn. */
  rows: (ScreenRow | undefined)[] = [];
  grid: Grid | undefined;
  private regions = NO_REGIONS;
  private endWhenLive = 0;
  private reportedSize = '';
  private drawPending = false;
  private fetching = false;

  constructor(
    readonly source: OutputSource,
    public look: Look,
  ) {
    this.viewport = new Viewport(this.cache, this.isLive);
  }

  get isLive(): boolean {
    return this.source.log === undefined;
  }

  async load(): Promise<void> {
    this.take(await call('output.lines', { ...this.source, count: READ_AHEAD }));
  }

  take(range: LineRange): void {
    const wasCleared = range.first === range.end;
    if (wasCleared) this.viewport.top = this.selection = undefined;
    this.cache.take(range, this.viewport.top?.line);
    this.redraw();
  }

  setLook(look: Look): void {
    this.look = look;
    this.grid?.setLook(look);
    this.fit();
  }

  setRegions(regions: Regions = NO_REGIONS): void {
    this.regions = regions;
    this.layOut();
  }

  fit(): void {
    this.grid?.fit();
    this.layOut();
  }

  select(selection: Stretch | undefined): void {
    if (selection === this.selection) return;
    this.selection = selection;
    this.redraw();
  }

  /** The line that is selected or under review, or else the latest that the game has finished. */
  currentLine(): Line | undefined {
    const { cache, selection } = this;
    for (let number = selection?.from.line ?? cache.end - 1; cache.get(number); number--) {
      const { text, stored } = cache.get(number)!;
      if (selection || (stored.kind === 'server' && text.trim())) return { number, text };
    }
    return undefined;
  }

  scrollBy(rows: number): void {
    this.viewport.scrollBy(rows);
    this.redraw();
  }

  /** One row of the old page stays, to read on from. */
  scrollPages(pages: number): void {
    this.scrollBy(pages * Math.max(1, this.viewport.pageHeight - 1));
  }

  /** 0 is the oldest line, and 1 follows the game. */
  scrollToFraction(fraction: number): void {
    const { first } = this.cache;
    const line = first + Math.round(Math.max(0, fraction) * (this.viewport.liveTop().line - first));
    this.viewport.scrollTo(fraction >= 1 ? undefined : { line, offset: 0 });
    this.redraw();
  }

  /** Splits the view where it stands, so that new text does not move it. */
  hold(): void {
    this.viewport.top ??= this.viewport.liveTop();
    this.redraw();
  }

  async reveal(place: Place): Promise<void> {
    const missing = this.cache.missing(place.line - READ_AHEAD, place.line + READ_AHEAD);
    if (missing) this.cache.take(await call('output.lines', { ...this.source, ...missing }), place.line);
    this.viewport.reveal(place);
    this.redraw();
  }

  redraw(): void {
    if (this.drawPending) return;
    this.drawPending = true;
    queueMicrotask(() => {
      this.drawPending = false;
      this.draw();
    });
  }

  private layOut(): void {
    if (!this.grid) return;
    const { showTimes, wrap, wrapColumn, wrapIndent } = this.look.display;
    this.layout = layOut(this.grid.columns, this.grid.rows, this.regions, showTimes);
    const { text, columns, gutter, rows } = this.layout;
    this.viewport.height = text.rows;
    this.viewport.wrap = {
      columns: Math.min(text.columns, (wrap && wrapColumn) || columns),
      indent: wrapIndent,
      words: wrap,
    };
    this.reportSize(columns - gutter, rows);
    this.redraw();
  }

  private reportSize(columns: number, rows: number): void {
    if (!this.isLive || this.reportedSize === `${columns}x${rows}`) return;
    this.reportedSize = `${columns}x${rows}`;
    tell('session.resize', { sessionId: this.source.sessionId, columns, rows });
  }

  private draw(): void {
    if (!this.viewport.top) this.endWhenLive = this.cache.end;
    if (!this.grid?.isShown) return;
    const { top } = this.viewport;
    // A line that left the store before it was fetched will never come, so the view moves on to the oldest.
    if (top && top.line < this.cache.first && !this.cache.get(top.line)) this.viewport.scrollTo(top);
    const rows = this.viewport.rows();
    this.fetchMissing();
    // The old picture stays for the moment that the lines take to come, which is calmer than a blank one.
    if (this.fetching && rows.some((row) => row && !row.line)) return;
    this.rows = rows;
    this.finder.markLines(rows.flatMap((row) => (row?.line ? [row.number] : [])));
    this.grid.paint(compose(rows, this.layout, this.regions, this.look, (line) => this.marksOf(line)));
    this.publish(this.grid.cellHeight);
  }

  private marksOf(line: number): Mark[] {
    const selected = this.selection && partInLine(this.selection, line);
    const found = this.finder.marksOf(line);
    return selected ? [{ ...selected, background: this.look.marks.selected }, ...found] : found;
  }

  private fetchMissing(): void {
    if (this.fetching) return;
    const { cache, viewport } = this;
    const around = (line: number, margin: number) => cache.missing(line - margin, line + viewport.height + margin);
    const top = viewport.top?.line;
    const nearTop = top !== undefined && around(top, READ_AHEAD / 2) && around(top, READ_AHEAD);
    const missing = nearTop || cache.missing(cache.end - viewport.height, cache.end);
    if (!missing) return;
    this.fetching = true;
    call('output.lines', { ...this.source, ...missing }).then(
      (range) => {
        this.fetching = false;
        this.take(range);
      },
      // The world has closed, or its log is gone. Asking again at once would only spin.
      () => {
        this.fetching = false;
      },
    );
  }

  private publish(cellHeight: number): void {
    const { cache, viewport } = this;
    const { divider, top, height } = viewport;
    const liveTop = viewport.liveTop();
    const above = liveTop.line - cache.first;
    const position = top ? Math.max(0, top.line - cache.first) / Math.max(1, above) : 1;
    this.state.setState(({ drawings }) => ({
      divider:
        divider === undefined ? undefined : { top: (this.layout.text.top + divider) * cellHeight, height: cellHeight },
      newLines: cache.end - this.endWhenLive,
      thumb: above > 0 || liveTop.offset > 0 ? { position, size: height / (above + height) } : undefined,
      drawings: drawings + 1,
    }));
  }
}
