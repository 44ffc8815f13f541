// Text as the literal scanner sees it: one byte a character, with no case. Two characters that differ may look the same
// here. That can only add a false find, which matching the pattern weeds out.

/** The two characters beyond ASCII whose case folds to an ASCII letter. */
const FOLDS_TO_ASCII = /[\u017f\u212a]/;
const CASE_BITS = 0x20202020;
/** A word may be read at the last byte. */
const SPARE_BYTES = 8;

let bytes = Buffer.alloc(0);
let aligned = new Int32Array(0);
/** The bytes of the text that was folded last. */
export let words = new DataView(aligned.buffer);

/** Keeps each character's low byte, with its case bit set. Offsets stay the same. */
export function fold(text: string): string {
  const { length } = text;
  if (length + SPARE_BYTES > bytes.length) {
    aligned = new Int32Array((length >> 1) + SPARE_BYTES);
    bytes = Buffer.from(aligned.buffer);
    words = new DataView(aligned.buffer);
  }
  bytes.write(FOLDS_TO_ASCII.test(text) ? text.replaceAll('\u017f', 's').replaceAll('\u212a', 'k') : text, 'latin1');
  setCaseBits(aligned, (length + 3) >> 2);
  return bytes.toString('latin1', 0, length);
}

function setCaseBits(target: Int32Array, count: number): void {
  for (let index = 0; index < count; index += 1) target[index]! |= CASE_BITS;
}
