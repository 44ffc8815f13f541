// The mouse over the output: selecting, scrolling, links, and the events that scripts are offered.
import { createStore } from 'zustand';
import { runCommand } from '../app/commands';
import { type Hit, hitTest, type Point } from './hit-test';
import { LONGEST_SHOWN_TARGET, linkChoices } from './links';
import { type CellMouseEvent, offerCellMouse } from './regions';
import type { Screen } from './screen';
import { type SelectionUnit, type Stretch, spanning, stretchAround, wordAround } from './selection';

export interface Hover {
  /** What a click would do. */
  link?: string;
  time?: number;
  /** The row of the grid. */
  row: number;
}

const UNITS: SelectionUnit[] = ['character', 'word', 'line'];
const DRAG_SCROLL_MS = 50;
/** Under one notch of a wheel, and several events of a pinch. */
const ZOOM_STEP_PIXELS = 40;

export class Pointer {
  readonly state = createStore<Hover>(() => ({ row: 0 }));
  /** Where the context menu was opened. */
  menuHit: Hit | undefined;
  private point: Point | undefined;
  /** The link that the player pointed at, as opposed to one that scrolled in under the pointer. */
  private chosenUri: string | undefined;
  private origin: Stretch | undefined;
  private wheelRows = 0;
  private zoomPixels = 0;
  private scriptTookPress = false;
  private endDrag = () => {};

  constructor(private readonly screen: Screen) {}

  /** Gives the function that detaches it. */
  attach(area: HTMLElement): () => void {
    const stop = new AbortController();
    const options = { signal: stop.signal, passive: false };
    area.addEventListener('mousedown', (event) => this.press(event, area), options);
    area.addEventListener('mouseup', (event) => this.offer('release', event), options);
    area.addEventListener('mousemove', (event) => this.move(event), options);
    area.addEventListener('mouseleave', () => this.hover(undefined), options);
    area.addEventListener('wheel', (event) => this.turnWheel(event), options);
    area.addEventListener('contextmenu', (event) => this.openMenu(event), options);
    const unsubscribe = this.screen.state.subscribe(() => this.point && this.hover(this.point));
    return () => {
      stop.abort();
      unsubscribe();
      this.endDrag();
    };
  }

  private hover(point: Point | undefined): Hit | undefined {
    this.point = point;
    const hit = point && hitTest(this.screen, point);
    const labels = this.choicesAt(hit).map(({ label }) => label);
    const time = this.screen.look.display.timeTooltips ? hit?.over?.line.stored.time : undefined;
    if (hit?.link?.uri !== this.chosenUri) this.chosenUri = undefined;
    this.state.setState({ link: labels.join('\n') || undefined, time, row: hit?.row ?? 0 });
    return hit;
  }

  private choicesAt(hit: Hit | undefined) {
    return hit?.link ? linkChoices(this.screen.source.sessionId, hit.link.uri) : [];
  }

  private move(event: MouseEvent): void {
    // The browser also reports a move after the page has changed under a pointer at rest.
    if (event.clientX === this.point?.clientX && event.clientY === this.point.clientY) return;
    this.offer('move', event);
    this.chosenUri = this.hover(event)?.link?.uri;
  }

  private press(event: MouseEvent, area: HTMLElement): void {
    // The caret stays in the input line.
    if (this.screen.isLive) event.preventDefault();
    this.scriptTookPress = this.offer('press', event);
    if (this.scriptTookPress) return;
    if (event.button === 1) this.screen.scrollToFraction(1);
    if (event.button !== 0) return;
    const unit = UNITS[Math.min(event.detail, UNITS.length) - 1] ?? 'character';
    if (!event.shiftKey || !this.origin) this.origin = this.stretchAt(event, unit);
    this.extend(event, unit);
    this.drag(event, unit, area);
  }

  private drag(press: MouseEvent, unit: SelectionUnit, area: HTMLElement): void {
    this.endDrag();
    const stop = new AbortController();
    const pressedUri = this.hover(press)?.link?.uri;
    let point: Point = press;
    const scrolling = setInterval(() => {
      const { top, bottom } = area.getBoundingClientRect();
      const beyond = Math.min(0, point.clientY - top) + Math.max(0, point.clientY - bottom);
      if (beyond === 0) return;
      this.screen.scrollBy(Math.sign(beyond) * Math.ceil(Math.abs(beyond) / 10));
      this.extend(point, unit);
    }, DRAG_SCROLL_MS);
    this.endDrag = () => {
      stop.abort();
      clearInterval(scrolling);
    };
    const move = (event: MouseEvent) => {
      if (event.clientX === point.clientX && event.clientY === point.clientY) return;
      point = event;
      this.extend(point, unit);
    };
    const release = (event: MouseEvent) => {
      this.endDrag();
      if (!this.screen.selection && pressedUri) this.click(event, pressedUri, area);
    };
    window.addEventListener('mousemove', move, { signal: stop.signal });
    window.addEventListener('mouseup', release, { signal: stop.signal });
  }

  private click({ clientX, clientY }: Point, pressedUri: string, area: HTMLElement): void {
    const hit = this.hover({ clientX, clientY });
    const [choice, ...others] = this.choicesAt(hit);
    if (!choice || hit?.link?.uri !== pressedUri) return;
    const wasSeen = this.chosenUri === pressedUri && choice.label.length <= LONGEST_SHOWN_TARGET;
    if (wasSeen && others.length === 0) choice.follow();
    else area.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }));
  }

  private stretchAt(point: Point, unit: SelectionUnit): Stretch | undefined {
    const { gap, over } = hitTest(this.screen, point);
    if (!gap) return undefined;
    const place = unit === 'word' && over?.offset !== undefined ? { ...gap, offset: over.offset } : gap;
    return stretchAround(place, this.screen.cache.get(gap.line)?.text ?? '', unit);
  }

  private extend(point: Point, unit: SelectionUnit): void {
    const reached = this.stretchAt(point, unit);
    this.screen.select(this.origin && reached && spanning(this.origin, reached));
  }

  private turnWheel(event: WheelEvent): void {
    event.preventDefault();
    if (this.offer('wheel', event)) return;
    if (event.ctrlKey && this.screen.isLive) this.zoom(event.deltaY);
    else this.scroll(event);
  }

  private zoom(pixels: number): void {
    this.zoomPixels += pixels;
    if (Math.abs(this.zoomPixels) < ZOOM_STEP_PIXELS) return;
    void runCommand(this.zoomPixels < 0 ? 'output.zoomIn' : 'output.zoomOut', this.screen.source.sessionId);
    this.zoomPixels = 0;
  }

  private scroll(event: WheelEvent): void {
    const rowsPerUnit = [1 / (this.screen.grid?.cellHeight || 1), 1, this.screen.viewport.pageHeight];
    this.wheelRows += event.deltaY * (rowsPerUnit[event.deltaMode] ?? 1);
    const rows = Math.trunc(this.wheelRows);
    this.wheelRows -= rows;
    if (rows !== 0) this.screen.scrollBy(rows);
  }

  private openMenu(event: MouseEvent): void {
    if (this.scriptTookPress) event.preventDefault();
    this.menuHit = hitTest(this.screen, event);
  }

  /** Shift keeps the mouse for selecting, as in a terminal. */
  private offer(type: CellMouseEvent['type'], event: MouseEvent): boolean {
    if (!this.screen.isLive) return false;
    const { row, column, over } = hitTest(this.screen, event);
    const line = over?.line.text ?? '';
    const { start, end } = wordAround(line, over?.offset ?? line.length);
    const { button, detail: clicks, ctrlKey: ctrl, altKey: alt, shiftKey: shift } = event;
    const wheel = event instanceof WheelEvent ? Math.sign(event.deltaY) : 0;
    const cellEvent = {
      type,
      row,
      column,
      button,
      clicks,
      wheel,
      ctrl,
      alt,
      shift,
      line,
      word: line.slice(start, end).trim(),
    };
    return offerCellMouse(this.screen.source.sessionId, cellEvent) && !shift;
  }
}
