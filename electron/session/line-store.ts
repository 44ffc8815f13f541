// The scrollback of one world or pane. Lines keep their numbers for good, while the oldest fall off the front.
import { stripAnsi } from '../../shared/text/styled-line';
import { CHUNK_LINES, Chunk } from './line-store-chunk';
import { TextBytes } from './text-bytes';

export type LineKind = 'server' | 'echo' | 'notice' | 'error';

export interface StoredLine {
  text: string;
  ansi: string;
  time: number;
  kind: LineKind;
}

/** Consecutive plain lines joined by line feeds, the first of which has the number `start`. */
export interface TextBlock {
  start: number;
  text: string;
}

interface Lines {
  text: string[];
  ansi: string[];
}

const KINDS: readonly LineKind[] = ['server', 'echo', 'notice', 'error'];
/** A server that sends enormous lines shortens the scrollback instead of filling the memory. */
const MOST_BYTES = 512 * 1024 * 1024;
/** A screen, the live tail and a script can each read a different place without unpacking again. */
const UNPACKED_CHUNKS = 4;

export class LineStore {
  /** The number of the oldest line that is kept. */
  first = 0;
  /** The number that the next line will get. */
  end = 0;
  /** The unfinished last line as ANSI, or '' for none. */
  tail = '';

  private sealed: Chunk[] = [];
  private sealedBytes = 0;
  private open = new Chunk();
  private openStart = 0;
  /** The lines of the open chunk, each with its line feed. */
  private readonly openBytes = new TextBytes();
  /** The lines of as many of those bytes as have been read. */
  private openLines: Lines & { size: number } = { text: [], ansi: [], size: 0 };
  private readonly unpacked = new Map<Chunk, Lines>();

  constructor(private capacity: number) {}

  /** Adds one line, which starts from the default style. */
  append(ansi: string, time: number, kind: LineKind): void {
    this.fill(onOneLine(ansi), 1, time, kind);
  }

  /** Adds `count` lines that are joined by line feeds. */
  appendBlock(ansi: string, count: number, time: number, kind: LineKind): void {
    let start = 0;
    for (let left = count; left > 0; ) {
      const fitting = Math.min(left, this.openStart + CHUNK_LINES - this.end);
      const end = fitting === left ? ansi.length : endOfLines(ansi, start, fitting);
      this.fill(ansi.slice(start, end), fitting, time, kind);
      start = end + 1;
      left -= fitting;
    }
  }

  get(number: number): StoredLine | undefined {
    if (!(number >= this.first && number < this.end && Number.isInteger(number))) return undefined;
    const offset = number - this.sealedStart;
    const slot = offset % CHUNK_LINES;
    const sealed = this.sealed[Math.floor(offset / CHUNK_LINES)];
    const { text, ansi } = sealed ? this.unpack(sealed) : this.unpackOpen();
    const { times, kinds } = sealed ?? this.open;
    return { text: text[slot]!, ansi: ansi[slot]!, time: times[slot]!, kind: KINDS[kinds[slot]!]! };
  }

  /** The block that holds a kept line, for scans that cannot afford a call per line. It may begin before `first`. */
  textBlock(number: number): TextBlock {
    const index = Math.floor((number - this.sealedStart) / CHUNK_LINES);
    const sealed = this.sealed[index];
    if (sealed) return { start: this.sealedStart + index * CHUNK_LINES, text: sealed.text() };
    return { start: this.openStart, text: this.unpackOpen().text.join('\n') };
  }

  setCapacity(capacity: number): void {
    this.capacity = capacity;
    this.first = Math.max(this.first, this.end - capacity);
    this.dropOldChunks();
  }

  /** Forgets the finished lines. Numbering goes on, so an old number never names a new line. */
  clear(): void {
    this.first = this.openStart = this.end;
    this.sealed = [];
    this.sealedBytes = 0;
    this.unpacked.clear();
    this.emptyOpenChunk();
  }

  private get sealedStart(): number {
    return this.openStart - this.sealed.length * CHUNK_LINES;
  }

  /** The lines must fit into the open chunk. */
  private fill(ansi: string, count: number, time: number, kind: LineKind): void {
    const { times, kinds } = this.open;
    const code = KINDS.indexOf(kind);
    const from = this.end - this.openStart;
    for (let slot = from; slot < from + count; slot++) {
      times[slot] = time;
      kinds[slot] = code;
    }
    this.openBytes.addLine(ansi);
    this.end += count;
    this.first = Math.max(this.first, this.end - this.capacity);
    if (from + count === CHUNK_LINES) this.seal();
  }

  private seal(): void {
    this.open.pack(this.openBytes.bytes.subarray(0, -1));
    this.emptyOpenChunk();
    this.sealed.push(this.open);
    this.sealedBytes += this.open.size;
    this.openStart = this.end;
    // Recycling the chunk that fell off keeps memory level in a flood, with no work for the collector.
    this.open = this.dropOldChunks() ?? new Chunk();
  }

  private dropOldChunks(): Chunk | undefined {
    let dropped: Chunk | undefined;
    while (this.sealed.length > 0 && (this.sealedStart + CHUNK_LINES <= this.first || this.sealedBytes > MOST_BYTES)) {
      dropped = this.sealed.shift()!;
      this.sealedBytes -= dropped.size;
      this.unpacked.delete(dropped);
    }
    this.first = Math.max(this.first, this.sealedStart);
    return dropped;
  }

  private emptyOpenChunk(): void {
    this.openBytes.clear();
    this.openLines = { text: [], ansi: [], size: 0 };
  }

  private unpackOpen(): Lines {
    const lines = this.openLines;
    const { size } = this.openBytes;
    if (lines.size === size) return lines;
    for (const ansi of this.openBytes.bytes.toString('utf8', lines.size, size - 1).split('\n')) {
      lines.ansi.push(ansi);
      lines.text.push(stripAnsi(ansi));
    }
    lines.size = size;
    return lines;
  }

  private unpack(chunk: Chunk): Lines {
    let lines = this.unpacked.get(chunk);
    if (lines) return lines;
    lines = { text: chunk.text().split('\n'), ansi: chunk.ansi().split('\n') };
    if (this.unpacked.size === UNPACKED_CHUNKS) this.unpacked.delete(this.unpacked.keys().next().value!);
    this.unpacked.set(chunk, lines);
    return lines;
  }
}

/** Line feeds separate packed lines, so a stray one inside a line would shift all that follow. */
function onOneLine(line: string): string {
  return line.includes('\n') ? line.replaceAll('\n', ' ') : line;
}

function endOfLines(block: string, start: number, count: number): number {
  let end = start - 1;
  for (let line = 0; line < count; line++) end = block.indexOf('\n', end + 1);
  return end;
}
