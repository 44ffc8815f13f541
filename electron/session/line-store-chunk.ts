// A run of finished lines, packed as UTF-8 outside the JavaScript heap. Only the styled form is kept:
// the plain text is derived from it when someone reads or searches.

/** Small enough that unpacking one for a single line is cheap, and large enough to hide the cost of a chunk. */
export const CHUNK_LINES = 512;

const ESC = 0x1b;
const BEL = 0x07;
const LINE_FEED = 0x0a;
const CSI_OPENER = 0x5b;
const OSC_OPENER = 0x5d;
/** Room to spare, so that a recycled buffer usually fits the next chunk too. */
const HEADROOM = 1.06;
/** A recycled buffer that would stay emptier than this is given up for a smaller one. */
const LEAST_FILL = 0.75;

let scratch = Buffer.alloc(0);

export class Chunk {
  readonly times = new Float64Array(CHUNK_LINES);
  readonly kinds = new Uint8Array(CHUNK_LINES);
  private bytes = Buffer.alloc(0);
  size = 0;

  /** `lines` are joined by line feeds. */
  pack(lines: Buffer): void {
    this.size = lines.length;
    if (this.size > this.bytes.length || this.size < this.bytes.length * LEAST_FILL) {
      this.bytes = Buffer.allocUnsafeSlow(Math.ceil(this.size * HEADROOM));
    }
    lines.copy(this.bytes);
  }

  /** The styled lines, joined by line feeds. */
  ansi(): string {
    return this.bytes.toString('utf8', 0, this.size);
  }

  /** The plain lines, joined by line feeds. */
  text(): string {
    const { bytes, size } = this;
    if (!bytes.subarray(0, size).includes(ESC)) return this.ansi();
    if (scratch.length < size) scratch = Buffer.allocUnsafeSlow(size);
    const plain = scratch;
    let length = 0;
    for (let at = 0; at < size; at++) {
      const byte = bytes[at]!;
      if (byte === ESC) at = lastByteOfEscape(bytes, at, size);
      else plain[length++] = byte;
    }
    return plain.toString('utf8', 0, length);
  }
}

/** An escape that is cut short ends with its line, so that it cannot swallow the next. */
function lastByteOfEscape(bytes: Buffer, start: number, size: number): number {
  const opener = start + 1 < size ? bytes[start + 1] : 0;
  if (opener !== CSI_OPENER && opener !== OSC_OPENER) return start;
  for (let at = start + 2; at < size; at++) {
    const byte = bytes[at]!;
    if (byte === LINE_FEED) return at - 1;
    if (opener === CSI_OPENER ? byte >= 0x40 : byte === BEL || (byte === 0x5c && bytes[at - 1] === ESC)) return at;
  }
  return size;
}
