// Text that is gathered as UTF-8. Joining strings would cost more: one character beyond Latin-1 makes the whole take two
// bytes a character, and the collector has to move every string that waits.

const FIRST_SIZE = 1024;
/** A buffer that one burst has grown past this is not kept. */
const KEPT_SIZE = 256 * 1024;
const MOST_BYTES_PER_UNIT = 3;
const LINE_FEED = 0x0a;

export class TextBytes {
  size = 0;
  private buffer = Buffer.alloc(0);

  /** Valid until the next change. */
  get bytes(): Buffer {
    return this.buffer.subarray(0, this.size);
  }

  add(text: string): void {
    const needed = this.size + text.length * MOST_BYTES_PER_UNIT + 1;
    if (needed > this.buffer.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(FIRST_SIZE, needed, this.buffer.length * 2));
      this.buffer.copy(larger, 0, 0, this.size);
      this.buffer = larger;
    }
    this.size += this.buffer.write(text, this.size);
  }

  addLine(text: string): void {
    this.add(text);
    this.buffer[this.size++] = LINE_FEED;
  }

  clear(): void {
    this.size = 0;
    if (this.buffer.length > KEPT_SIZE) this.buffer = Buffer.alloc(0);
  }
}
