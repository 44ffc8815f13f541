// Writes the answers to a server's text with few system calls, and none of them late.
import type { Writable } from 'node:stream';

/** A packet this large has more behind it, so that an answer to it is already far from prompt. */
const FLOOD_BYTES = 32 * 1024;
const FLOOD_HOLD_MS = 10;

export class SendBatch {
  /** Undefined while what is written leaves at once. */
  private held: Buffer[] | undefined;
  private reading = false;
  private heldSince = 0;

  constructor(private readonly stream: Writable) {}

  write(bytes: Buffer): void {
    if (this.held) this.held.push(bytes);
    else this.stream.write(bytes);
    // The first answer to a packet has left at once. Any more leave together.
    if (this.reading) this.held ??= [];
  }

  /** Runs `work`, which deals with a packet of this size. */
  whileReading(size: number, work: () => void): void {
    const inFlood = size >= FLOOD_BYTES;
    if (inFlood && !this.held) {
      this.held = [];
      this.heldSince = performance.now();
      setImmediate(() => this.flush());
    }
    this.reading = true;
    try {
      work();
    } finally {
      this.reading = false;
      if (!inFlood || performance.now() - this.heldSince >= FLOOD_HOLD_MS) this.flush();
    }
  }

  flush(): void {
    const { held } = this;
    this.held = undefined;
    if (held?.length && this.stream.writable) this.stream.write(Buffer.concat(held));
  }
}
