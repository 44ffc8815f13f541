// The two forms of a run of lines, made in one pass over its bytes. Replacing by pattern would do the same, but leaves
// the collector several strings for each line.

export interface RunForms {
  /** With no carriage returns. */
  ansi: string;
  /** With no colour codes either. */
  text: string;
  /** Whether the last code of any line is other than a plain reset. */
  leavesStyleOn: boolean;
}

const LF = 0x0a;
const CR = 0x0d;
const ESC = 0x1b;
const ZERO = 0x30;
const FINAL = 0x6d;
const MOST_BYTES_PER_UNIT = 3;

let styled = Buffer.alloc(0);
let plain = Buffer.alloc(0);
let styledSize = 0;
let plainSize = 0;

/** `source` has no escape sequence but whole SGR codes. */
export function formsOf(source: string): RunForms {
  if (styled.length < source.length * MOST_BYTES_PER_UNIT) {
    styled = Buffer.allocUnsafeSlow(source.length * MOST_BYTES_PER_UNIT * 2);
    plain = Buffer.allocUnsafeSlow(styled.length);
  }
  const leavesStyleOn = separate(styled, styled.write(source), plain);
  const ansi = styled.toString('utf8', 0, styledSize);
  return { ansi, text: plainSize === styledSize ? ansi : plain.toString('utf8', 0, plainSize), leavesStyleOn };
}

/** Closes `bytes` up over their carriage returns, and copies their text to `texts`. */
function separate(bytes: Buffer, size: number, texts: Buffer): boolean {
  let kept = 0;
  let copied = 0;
  let styleIsOn = false;
  let leavesStyleOn = false;
  for (let at = 0; at < size; at++) {
    let byte = bytes[at]!;
    if (byte > ESC) texts[copied++] = byte;
    else if (byte === CR) continue;
    else if (byte === ESC) {
      const start = kept;
      for (; byte !== FINAL; byte = bytes[++at]!) bytes[kept++] = byte;
      styleIsOn = kept - start > 3 || (kept - start === 3 && bytes[kept - 1] !== ZERO);
    } else {
      texts[copied++] = byte;
      leavesStyleOn ||= styleIsOn && byte === LF;
    }
    bytes[kept++] = byte;
  }
  styledSize = kept;
  plainSize = copied;
  return leavesStyleOn;
}
