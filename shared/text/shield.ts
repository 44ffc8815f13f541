// Text from a server must never be read as syntax. ASCII has 32 punctuation marks and Unicode has a block of
// 32 noncharacters for a program's internal use, so shielded text holds those in their place. No parser gives
// them a meaning, they travel through aliases and variables like letters, and offsets stay the same.

const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';
const FIRST_STAND_IN = 0xfdd0;
const ANY_MARK = /[!-/:-@[-`{-~]/g;
const ANY_STAND_IN = /[\ufdd0-\ufdef]/g;
const ONE_STAND_IN = /[\ufdd0-\ufdef]/;

const toStandIn = (mark: string) => String.fromCharCode(FIRST_STAND_IN + PUNCTUATION.indexOf(mark));
const toMark = (standIn: string) => PUNCTUATION.charAt(standIn.charCodeAt(0) - FIRST_STAND_IN);

export function shield(text: string): string {
  return text.replace(ANY_MARK, toStandIn);
}

/** A capture with no marks stays at one byte a character, which a cut of a shielded line would not. */
export function shieldEach<Capture extends string | undefined>(captures: Capture[]): Capture[] {
  return captures.map((capture) => (capture && shield(capture)) as Capture);
}

export function unshield(text: string): string {
  return isShielded(text) ? text.replace(ANY_STAND_IN, toMark) : text;
}

export function isShielded(text: string): boolean {
  return ONE_STAND_IN.test(text);
}
